import { expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { mountForm } from '../support/forms.js';

const noting = `const noting = (name, more) => ({ react: (binding) => log.push(name + ' ' + binding.value), ...more });`;

test.each(['upper: name', 'name: upper'])('"%s" goes through the handler, which reacts once to each change', async (binding) => {
  const { input, host, log, state, type, settle } = await mountForm({
    data: `{ name: 'a' }`,
    before: `registerHandler('upper', {
      react({ el, prop, value, oldValue }) { log.push([prop, value, oldValue]); el.value = value.toUpperCase(); },
      listener(binding) { binding.value = binding.el.value.toLowerCase(); },
    });`,
    jsx: `<input n-bind="${binding}" n-on-input={() => log.push(this.data.name)} />`,
  });
  type(input, 'Ab');
  await settle();
  host.refresh();
  await settle();
  expect([state.name, input.value]).toEqual(['ab', 'AB']);
  expect(log).toEqual([['name', 'a', undefined], 'ab', ['name', 'ab', 'a']]);
});

test('only the first handler that matches runs: local, then global in order, then the built-in one', async () => {
  const { $$, log } = await mountForm({
    model: `a = 'a'; b = 'b'; c = 'c';`,
    before: `${noting}
      registerHandler('first', noting('first', { matches: (el) => el.matches('.a, .b') }));
      registerHandler('second', noting('second', { matches: (el) => el.matches('.a, .b') }));`,
    options: `{ handlers: { own: noting('own', { matches: (el) => el.matches('.a') }) } }`,
    jsx: '<input class="a" n-bind="a" /><input class="b" n-bind="b" /><input n-bind="c" />',
  });
  expect(log).toEqual(['own a', 'first b']);
  expect($$('input').map(({ value }) => value)).toEqual(['', '', 'c']);
});

test('a local handler matches in an app that registers none, and wins over a built-in name', async () => {
  const matching = await mountForm({ model: `a = 'a';`, before: noting, options: `{ handlers: { own: noting('own', { matches: () => true }) } }`, jsx: '<input n-bind="a" />' });
  const named = await mountForm({ model: `a = 'a';`, before: noting, options: `{ handler: { value: noting('own') } }`, jsx: '<input n-bind="value: a" />' });
  expect([matching.log, named.log, named.input.value]).toEqual([['own a'], ['own a'], '']);
});

test('a handler that is added to model.handlers in the constructor is found', async () => {
  const { log } = await mountForm({ model: `a = 'a';`, before: noting, members: `constructor() { super(); this.model.handlers.own = noting('own'); }`, jsx: '<p n-bind="own: a" />' });
  expect(log).toEqual(['own a']);
});

test('each binding has a cache of its own, and shares another with its component', async () => {
  const { log, mount } = await mountForm({
    data: '{ a: 1 }',
    before: `registerHandler('count', { react: ({ cache, sharedCache }) => log.push([cache.n = (cache.n ?? 0) + 1, sharedCache.n = (sharedCache.n ?? 0) + 1]) });`,
    jsx: '<p n-bind="count: a" /><p n-bind="count: a" />',
  });
  mount('x-form');
  expect(log).toEqual([[1, 1], [1, 2], [1, 1], [1, 2]]);
});

test('a handler is bound once, disposed with its element or component, and bound again on return', async () => {
  const { host, document, log, set } = await mountForm({
    data: '{ a: 1, open: true }',
    before: `${noting} registerHandler('life', noting('react', { bind: () => log.push('bind'), dispose: () => log.push('dispose') }));`,
    jsx: '<p n-if={this.data.open} n-bind="life: a" />',
  });
  await set({ a: 2 });
  host.remove();
  document.body.append(host);
  await set({ open: false });
  await set({ a: 3 });
  expect(log).toEqual(['bind', 'react 1', 'react 2', 'dispose', 'bind', 'react 2', 'dispose']);
});

test('a handler reacts to a change inside the value that it has read', async () => {
  const { $, state, settle } = await mountForm({
    model: `tags = ['a'];`,
    before: `registerHandler('join', { react: ({ el, value }) => (el.title = value.join()) });`,
    jsx: '<p n-bind="join: tags" />',
  });
  state.tags.push('b');
  await settle();
  expect($('p').title).toBe('a,b');
});

test('a handler shows the model again when n-change refuses its value', async () => {
  const { input, type, settle } = await mountForm({
    data: `{ a: 'a' }`,
    before: `registerHandler('plain', { react: ({ el, value }) => (el.value = value), listener: (binding) => (binding.value = binding.el.value) });`,
    jsx: '<input n-bind="plain: a" n-change={() => false} />',
  });
  type(input, 'b');
  await settle();
  expect(input.value).toBe('a');
});

test('a handler shows the model again after a reset', async () => {
  const { $, input, settle } = await mountForm({
    data: `{ a: 'a' }`,
    before: `registerHandler('plain', { react: ({ el, value }) => (el.value = value), listener() {} });`,
    jsx: '<form><input n-bind="plain: a" /></form>',
  });
  $('form').reset();
  await settle(5);
  expect(input.value).toBe('a');
});

test('a handler that throws is reported, and stops no other', async () => {
  const { input, takeErrors } = await mountForm({
    data: `{ a: 'a' }`,
    before: `registerHandler('bad', { react() { throw Error('broken'); } });`,
    jsx: '<p n-bind="bad: a" /><input n-bind="a" />',
  });
  expect([takeErrors(), input.value]).toEqual([['broken'], 'a']);
});

test('excludeHandlers turns only the named built-in handlers off', async () => {
  const { $$, state, type, warnings } = await mountForm({
    data: `{ a: 'a', b: 1 }`,
    before: `excludeHandlers('text', 'select');`,
    jsx: `<input n-bind="a" /><input type={String('text')} n-bind="a" /><input type="number" n-bind="b" /><select n-bind="a"><option>x</option><option>a</option></select>`,
  });
  expect($$('input, select').map(({ value }) => value)).toEqual(['', '', '1', 'x']);
  type($$('input')[0], 'b');
  expect([state.a, warnings.length]).toEqual(['a', IS_PRODUCTION ? 0 : 3]);
});
