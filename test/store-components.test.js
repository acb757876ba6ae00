import { expect, test } from 'vitest';
import { runInDom } from './support/dom.js';

function start(decorators, jsx) {
  return runInDom(
    `import { BaseComponent, CustomElement, Effects, EffectsBinder, GlobalProvider, ProvideStore, ShadowDOM, Store, Updates, UpdatesBinder } from 'enbind';
    export { EffectsBinder, UpdatesBinder };
    export const store = new Store({
      actions: { add: () => 1, push: () => '', name: () => '', fail: () => 0 },
      reducer: {
        add: (state, by) => ({ ...state, count: state.count + by }),
        push: (state, item) => (state.items.push(item), state),
        name: (state, name) => ({ name }),
        fail() { throw Error('refused'); },
      },
      state: { count: 0, items: [], name: '' },
    });
    @CustomElement('x-view') ${decorators}
    class View extends BaseComponent {
      store;
      renders = 0;
      render() { this.renders++; return ${jsx}; }
    }
    GlobalProvider.bootstrap({ components: [View] });`,
    { html: '<x-view></x-view>' },
  ).then((dom) => ({ ...dom, view: dom.$('x-view'), store: dom.app.store }));
}

test('a render follows the keys that it read, and lets go on removal', async () => {
  const { view, store, document, settle } = await start('', '<p>{store.state.items.map((item) => <b>{item}</b>)}</p>');
  await Promise.all([store.dispatch('push', 'a'), store.dispatch('push', 'b')]);
  await store.dispatch('add');
  await settle();
  expect([view.textContent, view.renders]).toEqual(['ab', 2]);
  view.remove();
  await store.dispatch('push', 'c');
  await settle();
  expect(view.renders).toBe(2);
  document.body.append(view);
  expect(view.textContent).toBe('abc');
});

test.each(['', '@ShadowDOM()'])('@Effects serve elements that appear later, once, also after a move %s', async (shadow) => {
  const { view, store, document, settle } = await start(
    `@ProvideStore(store) @Effects([{ selector: '.add', trigger: 'click', action: 'add' }]) ${shadow}`,
    `<div><button n-if={this.data.kind} class={this.data.kind}><b /></button></div>`,
  );
  const click = () => (view.shadowRoot ?? view).querySelector('b').click();
  view.setData('kind', 'add');
  await settle();
  click();
  document.body.append(view);
  click();
  view.setData('kind', 'other');
  await settle();
  click();
  expect([store.state.count, view.store == store]).toEqual([2, true]);
});

test('@Effects make the payload from the target, hear events that do not bubble, and report a rejection', async () => {
  const { $, store, fire, settle, takeErrors } = await start(
    `@Effects([{ selector: 'input', trigger: 'blur', action: 'name', parameter: (input) => input.value }, { selector: 'input', trigger: 'click', action: 'fail' }]) @ProvideStore(store)`,
    '<input value="typed" />',
  );
  fire($('input'), 'blur', { bubbles: false });
  $('input').click();
  await settle();
  expect([store.state.name, takeErrors()]).toEqual(['typed', ['refused']]);
});

test('@Updates write to data and to elements, with one render for each change, while connected', async () => {
  const { $, view, store, document, settle } = await start(
    `@ProvideStore(store) @Updates([{ store: 'count', property: 'total' }, { store: 'count', selector: 'input', target: 'value' }])`,
    '<p>{this.data.total}<input /></p>',
  );
  document.body.append(view);
  view.renders = 0;
  for (const expected of [1, 2, 3]) {
    await store.dispatch('add');
    await settle();
    expect([view.textContent, $('input').value, view.renders]).toEqual([`${expected}`, `${expected}`, expected]);
  }
  view.remove();
  await store.dispatch('add');
  expect(view.data.total).toBe(3);
});

test('@Updates without a store say what is missing', async () => {
  const { takeErrors } = await start(`@Updates([{ store: 'count', property: 'total' }])`, '<p />');
  expect(takeErrors()).toEqual([expect.stringContaining('<x-view> has @Updates, but no @ProvideStore')]);
});

test('the binders serve a component that is already connected', async () => {
  const { app, $, view } = await start('@ProvideStore(store)', '<button />');
  app.EffectsBinder.initialize(view, [{ selector: 'button', trigger: 'click', action: 'add' }]);
  app.UpdatesBinder.initialize(view, [{ store: 'count', property: 'total' }]);
  $('button').click();
  expect(view.data.total).toBe(1);
});
