/* global app */
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

const CYCLES = 1000;
/** The browser and the runtime keep a few things for good after their first use, such as a parsed template. */
const WARM_UP = 10;

/** `cycle` is the body of an async function that shows and removes something, and hands its nodes to `watch`. */
const appOf = (declarations, cycle) => `
  import {
    BaseComponent, CustomElement, GlobalProvider, Properties, ProvideStore, Required, ShadowDOM, Store, UseParentStyles, ViewModel,
  } from 'enbind';

  export const store = new Store({ actions: { COUNT: () => 1 }, reducer: { COUNT: (state) => ({ count: state.count + 1 }) }, state: { count: 0 } });
  export const calls = { renders: 0, entered: 0, left: 0 };
  export const watched = [];
  const shared = { name: 'shared' };

  const watch = (...nodes) => nodes.forEach((node) => watched.push(new WeakRef(node)));
  const mount = (tag, props) => document.body.appendChild(Object.assign(document.createElement(tag), props));
  const follow = () => (calls.renders++, store.state.count);
  const ready = () => (calls.entered++, () => calls.left++);
  const type = (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input', { bubbles: true }));

  class Person {
    @Required() name = '';
    agreed = false;
    size = 'small';
    topics = [];
  }

  ${declarations}

  export async function run(times) {
    for (let turn = 0; turn < times; turn++) { ${cycle} }
  }`;

function trackTimers() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const timers = (window.timers = new Set());
  window.setTimeout = (callback, delay) => {
    const timer = set(() => timers.delete(timer) && callback(), delay);
    return timers.add(timer) && timer;
  };
  window.clearTimeout = (timer) => timers.delete(timer) && clear(timer);
}

/** What the cycles leave behind. */
async function leftBy(declarations, cycle) {
  const { page, settle } = await open(appOf(declarations, cycle), { head: '<style>p { margin: 0 }</style>' });
  await page.evaluate(trackTimers);
  const devTools = await page.context().newCDPSession(page);

  const measureAfter = async (times) => {
    await page.evaluate((count) => app.run(count), times);
    // Layout holds on to removed nodes until the next frame, and the DOM's heap lets go one collection after the script's.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    for (let round = 0; round < 3; round++) {
      await settle();
      await devTools.send('HeapProfiler.collectGarbage');
    }
    const { nodes, jsEventListeners: listeners } = await devTools.send('Memory.getDOMCounters');
    const counts = await page.evaluate(async () => {
      const { calls, store, watched } = app;
      const alive = watched.filter((reference) => reference.deref()).length;
      const { renders } = calls;
      await store.dispatch('COUNT');
      await new Promise((resolve) => setTimeout(resolve));
      return { watched: watched.length, alive, timers: window.timers.size, subscriptions: calls.renders - renders, cleanUps: calls.entered - calls.left };
    });
    return { nodes, listeners, ...counts };
  };

  const before = await measureAfter(WARM_UP);
  const after = await measureAfter(CYCLES);
  const { watched, ...left } = Object.fromEntries(Object.keys(after).map((name) => [name, Math.max(0, after[name] - before[name])]));
  expect(watched).toBeGreaterThanOrEqual(CYCLES);
  return left;
}

const NOTHING = { alive: 0, nodes: 0, listeners: 0, timers: 0, subscriptions: 0, cleanUps: 0 };

const FIELDS = `
  <input n-bind="name" n-debounce="600000" n-ready={ready} n-on-input={() => {}} /> <small n-error="name" />
  <input type="checkbox" n-bind="agreed" />
  <input type="checkbox" value={shared} n-bind="topics" />
  <input type="radio" value="small" n-bind="size" />
  <select n-bind="size"><option>small</option><option>large</option></select>
  <output n-bind="name" />`;

const LEAF = `
  @CustomElement('x-leaf')
  @Properties({ owner: null })
  class Leaf extends BaseComponent {
    render() {
      return <p n-on-click={() => {}}>{follow()} {this.data.owner?.name} <slot /></p>;
    }
  }`;

test('the measurement sees each kind of leak', async () => {
  const left = await leftBy(
    'const kept = [];',
    `const node = <p n-on-click={() => {}} />;
    kept.push(node);
    watch(node);
    ready();
    setTimeout(() => {}, 600000);
    store.subscribe('count', () => follow());`,
  );
  expect(left).toEqual({ alive: CYCLES, nodes: CYCLES, listeners: CYCLES, timers: CYCLES, subscriptions: CYCLES, cleanUps: CYCLES });
});

test('a removed component is not kept by a store, a prop or the model that it was given', async () => {
  const left = await leftBy(
    `${LEAF}
    const person = new Person();
    @CustomElement('x-form')
    @ViewModel(Person)
    @ProvideStore(store)
    class Form extends BaseComponent {
      constructor() {
        super();
        this.model.scope = person;
        this.store.subscribe('count', () => follow(), this);
      }
      dispose() {
        this.store.dispose('count', this);
      }
      render() {
        return <form n-submit={() => {}}>${FIELDS}<x-leaf owner={shared}>{follow()}</x-leaf></form>;
      }
    }
    GlobalProvider.bootstrap({ components: [Leaf, Form] });`,
    `const element = mount('x-form');
    type(element.querySelector('input'), 'text ' + turn);
    await element.updateComplete;
    watch(element, element.querySelector('input'), element.querySelector('x-leaf'));
    element.remove();
    await element.updateComplete;`,
  );
  expect(left).toEqual(NOTHING);
});

test('a removed component with a shadow root, shared styles and an async render is let go', async () => {
  const left = await leftBy(
    `@CustomElement('x-late')
    @ShadowDOM()
    @UseParentStyles()
    class Late extends BaseComponent {
      async render() {
        await null;
        return <p n-ready={ready}>{follow()}<slot /></p>;
      }
    }
    GlobalProvider.bootstrap({ components: [Late] });`,
    `const element = mount('x-late');
    if (turn % 2) await element.updateComplete;
    watch(element);
    element.remove();
    await element.updateComplete;`,
  );
  expect(left).toEqual(NOTHING);
});

test('the bound controls of a closed n-if are not kept by the view model', async () => {
  const left = await leftBy(
    `${LEAF}
    @CustomElement('x-form')
    @ViewModel(Person)
    class Form extends BaseComponent {
      render() {
        return <form n-submit={() => {}}><fieldset n-if={this.data.isOpen}>${FIELDS}<x-leaf owner={this.model.scope}>{this.data.isOpen}</x-leaf></fieldset></form>;
      }
    }
    GlobalProvider.bootstrap({ components: [Leaf, Form] });
    const element = mount('x-form');`,
    `element.data.isOpen = true;
    await element.updateComplete;
    type(element.querySelector('input'), 'text ' + turn);
    watch(...element.querySelectorAll('form *'));
    element.data.isOpen = false;
    await element.updateComplete;`,
  );
  expect(left).toEqual(NOTHING);
});

test.each([
  ['are cleared', '[]'],
  ['are replaced, beside one that stays', '[{ id: -1, text: "" }]'],
])('the rows of a list are let go when they %s', async (_, rest) => {
  const left = await leftBy(
    `${LEAF}
    const items = [1, 2, 3].map((id) => ({ id, text: '' }));
    @CustomElement('x-list')
    class List extends BaseComponent {
      render() {
        const row = (item) => <li key={item.id} n-on-click={() => {}} n-ready={ready}><input n-bind={item.text} /><x-leaf owner={item} /></li>;
        return <ul>{this.data.items?.map(row)}</ul>;
      }
    }
    GlobalProvider.bootstrap({ components: [Leaf, List] });
    const element = mount('x-list');`,
    `for (const next of [items, items.toReversed()]) {
      element.data.items = next;
      await element.updateComplete;
    }
    element.querySelector('li').click();
    watch(...element.querySelectorAll('li'));
    element.data.items = ${rest};
    await element.updateComplete;`,
  );
  expect(left).toEqual(NOTHING);
});

test('children that a slot no longer shows are let go', async () => {
  const left = await leftBy(
    `${LEAF}
    @CustomElement('x-parent')
    class Parent extends BaseComponent {
      render() {
        return <x-leaf><b key={this.data.turn}>{this.data.turn}</b></x-leaf>;
      }
    }
    GlobalProvider.bootstrap({ components: [Leaf, Parent] });
    const element = mount('x-parent');`,
    `element.data.turn = turn;
    await element.updateComplete;
    watch(element.querySelector('b'));`,
  );
  expect(left).toEqual(NOTHING);
});

test('the views, links and outlets of routes that were left are let go', async () => {
  const left = await leftBy(
    `${LEAF}
    @CustomElement('x-page')
    @ViewModel(Person)
    class Page extends BaseComponent {
      render() {
        return <form>{GlobalProvider.route.path}<a href="#/" n-link="active" />${FIELDS}<div n-router-outlet="inner" /></form>;
      }
    }
    @CustomElement('x-shell')
    class Shell extends BaseComponent {
      render() {
        return <><a href="#/page" n-link="active" /><main n-router-outlet /></>;
      }
    }
    GlobalProvider.bootstrap({
      components: [Shell],
      routes: { '/': { component: Leaf }, '/page': { component: Page }, '/page/:owner': { component: Leaf, outlet: 'inner' } },
    });
    const element = mount('x-shell');
    const visit = async (path) => {
      await GlobalProvider.navigateRoute(path);
      await element.updateComplete;
    };`,
    `await visit('/page/' + turn);
    watch(...['x-page', 'x-page a', 'x-page x-leaf'].map((selector) => element.querySelector(selector)));
    await visit('/');`,
  );
  expect(left).toEqual(NOTHING);
});
