// Pages in which other code moves, replaces and wraps our nodes: translators, widgets, host frameworks, other bundles.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { ENGINE } from '../support/engines.js';

const open = useBrowser();

const PRELUDE = `
  import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
  const settle = () => new Promise((resolve) => setTimeout(resolve));

  @CustomElement('x-card') @Properties({ open: true })
  class Card extends BaseComponent {
    render() {
      return <article n-if={this.data.open}><h2><slot name="title">Untitled</slot></h2>|<main><slot>Empty</slot></main></article>;
    }
  }

  @CustomElement('x-view')
  class View extends BaseComponent {
    constructor(view, value, parent = document.body) {
      super();
      this.data = { view, value };
      parent.append(this);
    }

    render() { return this.data.view(this.data.value); }

    /** Renders again, into the same nodes, and gives the text. */
    async show(value) {
      const element = this.querySelector(':not(font)');
      this.data.value = value;
      await settle();
      return this.contains(element) ? this.textContent : 'new nodes';
    }
  }
  GlobalProvider.bootstrap({ components: [Card, View] });

  /** Replaces each text node, as a page translator does. */
  function translate(root) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) text.parentNode.replaceChild(<font><font>{text.data}</font></font>, text);
  }`;

/** Each scenario is the body of an async function in the page, and the value that it must give. They share one page. */
function scenarios(title, table, { before = '', ...options } = {}) {
  const names = Object.keys(table);
  const source = `${PRELUDE}\n${before}\nexport const all = [${names.map((name) => `async () => { ${table[name][0]} }`).join(',\n')}];`;
  test(title, async () => {
    const { page } = await open(source, options);
    for (const [index, name] of names.entries()) expect.soft(await page.evaluate((at) => globalThis.app.all[at](), index), name).toEqual(table[name][1]);
  });
}

describe('after a translator has replaced each text', () => {
  const translated = (jsx) => `
    const view = new View((n) => ${jsx}, 1);
    const seen = [];
    for (const n of [2, 3]) {
      translate(view);
      await settle();
      seen.push(await view.show(n));
    }
    return seen;`;
  scenarios('the page still follows the data', {
    'static and dynamic text stay in order': [translated('<p>Total {n} items<i n-if={n > 1}>!</i></p>'), ['Total 2 items!', 'Total 3 items!']],
    'rows update': [translated('<ul>{[1, 2].map((id) => <li key={id}><b>{n}</b> of {id * n}.</li>)}</ul>'), ['2 of 2.2 of 4.', '3 of 3.3 of 6.']],
    'fragments update': [translated('<>a{n}<b />c</>'), ['a2c', 'a3c']],
    'slotted text shows once': [translated('<x-card>Total {n}<b slot="title">T</b></x-card>'), ['T|Total 2', 'T|Total 3']],
    'static slotted text stays': [translated('<x-card open={n > 0 ? n : 0}>Static</x-card>'), ['Untitled|Static', 'Untitled|Static']],
    'merged texts update': ["const view = new View((n) => <p>a{n}b{n}</p>, 1); view.normalize(); return view.show(2);", 'a2b2'],
  });
});

describe('nodes that other code has taken', () => {
  scenarios('the page still follows the data', {
    'a neighbour may be wrapped or replaced': [
      `const view = new View((n) => <p><i />{n}<input />end</p>, 1);
       view.querySelector('i').replaceWith(<u>icon</u>);
       const input = view.querySelector('input');
       input.parentNode.insertBefore(<span />, input).append(input);
       return [await view.show(2), input.isConnected];`,
      ['icon2end', true],
    ],
    'the icon of a row may be replaced': [
      "const view = new View((n) => <ul>{[1].map((id) => <li key={id}><i />{n}</li>)}</ul>, 1); view.querySelector('i').replaceWith(<u>icon</u>); return view.show(2);",
      'icon2',
    ],
    'a node of another window is a node': [
      `const other = document.body.appendChild(<iframe />).contentDocument;
       const fragment = other.createDocumentFragment();
       fragment.append('b');
       const nodes = [Object.assign(other.createElement('b'), { textContent: 'a' }), fragment];
       return new View((n) => <p>{nodes}{n}</p>, 1).show(2);`,
      'ab2',
    ],
    'a component works in another document, and a row that moves there keeps its caret': [
      `const other = document.body.appendChild(<iframe />).contentDocument;
       const view = new View((ids) => <ul>{ids.map((id) => <li key={id} contenteditable>{'row' + id}</li>)}</ul>, [1, 2, 3], other.body);
       const row = view.querySelector('li');
       row.focus();
       other.getSelection().collapse(row.firstChild, 2);
       return [await view.show([2, 3, 1]), other.activeElement === row, other.getSelection().anchorOffset];`,
      ['row2row3row1', true, 2],
    ],
    "n-ready's clean-up runs in a shadow root": [
      `const log = [];
       const element = document.body.appendChild(<div />).attachShadow({ mode: 'open' }).appendChild(<p n-ready={() => () => log.push('left')} />);
       await settle();
       element.remove();
       await settle();
       return log;`,
      ['left'],
    ],
  });
});

describe('the children of a light DOM component', () => {
  const steps = (changes) => `
    const [a, b, c] = ['a', 'b', 'c'].map((text) => <b>{text}</b>);
    const card = document.createElement('x-card');
    card.append(a, b);
    document.body.append(card);
    const seen = [];
    for (const change of [${changes.map((change) => `() => { ${change} }`).join()}]) {
      change();
      await settle();
      card.refresh();
      await settle();
      seen.push(card.textContent.replace('Untitled|', ''));
    }
    return seen;`;
  scenarios('behave as under a shadow root', {
    "follow the element's methods": [
      steps(['card.insertBefore(c, b)', 'card.appendChild(a)', 'card.removeChild(b)', 'card.replaceChild(b, c)', 'card.prepend(c)', 'card.textContent = "t"', 'card.replaceChildren(a)', 'card.textContent = ""']),
      ['acb', 'cba', 'ca', 'ba', 'cba', 't', 'a', 'Empty'],
    ],
    'follow their own methods': [steps(['a.after(c)', 'b.after(a)', 'c.slot = "title"', 'b.remove()', 'a.replaceWith(b)', 'b.remove()']), ['acb', 'cba', 'c|ba', 'c|a', 'c|b', 'c|Empty']],
    'change while no slot shows them': [steps(['card.open = false', 'card.insertBefore(c, a)', 'b.remove()', 'card.open = true']), ['', '', '', 'ca']],
    'are on the page straight after their insertion': [steps(['const input = card.appendChild(<input />); input.focus()', 'a.textContent = document.activeElement.localName']), ['ab', 'inputb']],
    'are still checked': ["try { document.body.appendChild(<x-card />).removeChild(<b />); } catch (error) { return error.name; }", 'NotFoundError'],
  });
});

describe('a host framework', () => {
  // Each state is shown by the framework twice: in a light DOM card, and in a plain element with the same slots.
  const compare = (framework) => `
    const container = document.body.appendChild(<div />);
    const show = ${framework}(container);
    const differences = [];
    let seed = 1;
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let step = 0; step < 150; step++) {
      const items = ['a', 'b', 'c', 'd'].filter(() => random(3)).map((item) => [random(9), item]).sort().map(([, item]) => item);
      const state = { open: step > 1 && random(4) > 0, titled: !random(2), first: !random(2), text: ['', 'x', 'y'][random(3)], items, plain: random(8) == 0 };
      show(state);
      await settle();
      const body = state.plain ? state.text : (state.first ? 'first' : '') + items.join('') + state.text;
      const expected = state.open ? (state.titled && !state.plain ? 'Title' : 'Untitled') + '|' + (body || 'Empty') : '';
      if (container.textContent != expected) differences.push([step, expected, container.textContent]);
    }
    return differences.slice(0, 3);`;
  scenarios(
    'may own the children of a light DOM component',
    { 'React owns the children': [compare('react'), []], "Vue's templates own them": [compare('vueTemplate'), []], "Vue's render functions own them": [compare('vueRender'), []] },
    {
      policy: '',
      before: `
        import { createElement } from 'react';
        import { flushSync } from 'react-dom';
        import { createRoot } from 'react-dom/client';
        import { compile, h, render } from 'vue/dist/vue.esm-browser.prod.js';

        function react(container) {
          const root = createRoot(container);
          return ({ open, titled, first, text, items, plain }) => {
            const children = [first && createElement('p', null, 'first'), titled && createElement('i', { slot: 'title' }, 'Title'), items.map((item) => createElement('b', { key: item }, item)), text];
            flushSync(() => root.render(createElement('x-card', { open }, ...(plain ? [text] : children))));
          };
        }
        function vueTemplate(container) {
          const template = '<x-card :open.prop="open"><p v-if="first && !plain">first</p><i v-if="titled && !plain" slot="title">Title</i><b v-for="item in plain ? [] : items" :key="item">{{ item }}</b>{{ text }}</x-card>';
          const component = { props: ['open', 'titled', 'first', 'text', 'items', 'plain'], render: compile(template, { isCustomElement: (tag) => tag == 'x-card' }) };
          return (state) => render(h(component, state), container);
        }
        function vueRender(container) {
          return ({ open, titled, first, text, items, plain }) => {
            const children = [first && h('p', 'first'), titled && h('i', { slot: 'title' }, 'Title'), items.map((item) => h('b', { key: item }, item)), text];
            render(h('x-card', { '.open': open }, plain ? text : children), container);
          };
        }`,
    },
  );
});

test("a second bundle's conditional children show in the first bundle's slots", async () => {
  const { page } = await open(PRELUDE, { policy: '' });
  const second = `${PRELUDE.replaceAll('x-view', 'x-second')}
    export async function run() {
      const view = new View((on) => <x-card><i n-if={on} slot="title">Title</i>{on && <b>child</b>}</x-card>, false);
      return [view.textContent, await view.show(true), await view.show(false), await view.show(true)];
    }`;
  await page.evaluate((script) => void Function(script)(), await bundle(second));
  expect(await page.evaluate(() => globalThis.app.run())).toEqual(['Untitled|Empty', 'Title|child', 'Untitled|Empty', 'Title|child']);
});

describe('what the browser changes because another attribute did', () => {
  const both = (tag, attributes, children, body) =>
    `const results = [];
     for (const make of [(v) => <${tag} ${attributes.map(([name, value]) => `${name}={${value}}`).join(' ')}>${children}</${tag}>, (v) => <${tag} {...{ ${attributes.map((pair) => pair.join(': ')).join()} }}>${children}</${tag}>]) {
       results.push(await (async () => { ${body} })());
     }
     return results;`;
  const shown = (first, rest, read, between = '') => `
    const view = new View(make, ${first});
    const control = view.firstChild;
    const seen = [${read}];
    ${between}
    for (const next of ${rest}) seen.push((await view.show(next), ${read}));
    return seen.join(' ');`;
  const twice = (value) => [value, value];
  const options = '<option>a</option><option selected>b</option><option selected>c</option>';
  const selected = "[...control.selectedOptions].map((option) => option.text).join('')";
  const type = (text) => `control.value = '${text}'; control.dispatchEvent(new Event('input'));`;
  scenarios('is put right, written out and in a spread', {
    'a clamped value comes back': [both('input', [['value', 150], ['type', "'range'"], ['max', 'v']], '', shown(100, '[200, 120, 200]', 'control.value')), twice('100 150 120 150')],
    'an emptied value comes back': [both('input', [['value', "String('a')"], ['type', 'v']], '', shown("'number'", "['text']", 'control.value')), twice(' a')],
    'what the user has typed stays': [both('input', [['value', "String('a')"], ['type', 'v']], '', shown("'password'", "['text']", 'control.value', type('b'))), twice('a b')],
    'a select with multiple has all its selected options': [both('select', [['multiple', 'v']], options, shown(true, '[false, true]', selected)), twice('bc c bc')],
    "the user's choice stays": [both('select', [['multiple', 'v']], options, shown(false, '[true]', selected, type('a'))), twice('c a')],
  });
});

describe('the URL of a frame', () => {
  scenarios(
    'does not become code',
    {
      'is no document from data, unless there is a sandbox': [
        `const views = [(url) => <iframe src={url} />, (url) => <object data={url} />, (url) => <embed src={url} />, (url) => <iframe {...{ src: url }} />];
         const sandboxed = [(url) => <iframe src={url} sandbox={url && ''} />, (url) => <iframe {...{ src: url, sandbox: '' }} />];
         const isSet = (url) => (view) => view(url).matches('[src], [data]');
         const active = ['data:text/html,a', ' DA\\tTA: Text/HTML ;base64,YQ==', 'data:image/svg+xml,a', 'data:application/xhtml+xml,a'];
         return [active.some((url) => views.some(isSet(url))), active.every((url) => sandboxed.every(isSet(url))), ['data:application/pdf,html,', 'data:,a', '/a'].every((url) => views.every(isSet(url)))];`,
        [false, true, true],
      ],
    },
    { policy: '' },
  );
  scenarios(
    'under Trusted Types',
    {
      'is reported once by its name where Trusted Types refuse it, and the rest renders': [
        `const errors = [];
         globalThis.reportError = (error) => errors.push(error.message.split('.')[0]);
         const view = new View((n) => <p><object data={'/a'.trim()} />{n}</p>, 1);
         return [await view.show(2), view.querySelector('object').getAttribute('data'), errors];`,
        // Only Chromium counts this attribute among the sinks.
        ENGINE === 'chromium' ? ['2', null, ['enbind: the browser refused data of <object>']] : ['2', '/a', []],
      ],
      'may be a TrustedScriptURL': ["return (<object data={trustedTypes.createPolicy('own', { createScriptURL: (url) => url }).createScriptURL('/a')} />).getAttribute('data');", '/a'],
    },
    { policy: "require-trusted-types-for 'script'; trusted-types enbind own" },
  );
});
