// Values that a proxy cannot wrap as they are, and state that has to move with an item.
import { describe, expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';

const FREEZE = {
  'outside in': 'const freeze = (value) => (Object(value) === value && Object.values(Object.freeze(value)).forEach(freeze), value);',
  'inside out': 'const freeze = (value) => (Object(value) === value && (Object.values(value).forEach(freeze), Object.freeze(value)), value);',
};

test.each([
  ['splice(0, 1)', ['green']],
  ['unshift("pink")', ['green']],
  ['shift()', ['green']],
  ['splice(1, 1)', []],
  ['sort()', ['green']],
  ['reverse(), state.tags.splice(0, 0, "a", "b")', ['green']],
])('the flags of a text in a list move with it on %s', async (call, touched) => {
  const { $$, model, state, blur } = await mountForm({ model: `tags = ['red', 'green', 'blue', 'teal'];`, jsx: '{this.state.tags.map((_, index) => <input n-bind={`tags.${index}`} />)}' });
  blur($$('input')[1]);
  Function('state', `state.tags.${call}`)(state);
  expect([...state.tags].filter((_, index) => model.state.state[`tags.${index}`].touched)).toEqual(touched);
});

test('a method that uses a #private field works, and the page follows what it changes', async () => {
  const { $, state, settle } = await mountForm({
    before: `class Money { #cents = 100; log = []; text() { return (this.#cents / 100).toFixed(2); } add(cents) { this.#cents += cents; this.log.push(cents); } async later() { await 0; this.#cents = 0; } }`,
    model: 'price = new Money();',
    jsx: '<b>{this.state.price.text()}</b><i>{this.state.price.log.length}</i>',
  });
  state.price.add(50);
  await settle();
  expect([$('b').textContent, $('i').textContent]).toEqual(['1.50', '1']);
  await state.price.later();
  await settle();
  expect($('b').textContent).toBe('0.00');
});

describe.each(Object.entries(FREEZE))('frozen %s', (_, freeze) => {
  const mountOrder = () =>
    mountForm({
      before: `${freeze} export { freeze }; class Line { @Required() name = 'a'; }`,
      model: `title = ''; address = { city: 'x' }; lines: Line[] = [new Line()];`,
      jsx: '<input n-bind="address.city" />{this.state.lines.map((line) => <input key={line} n-bind={line.name} />)}',
    });
  const RECORD = { title: 't', address: { city: 'y' }, lines: [{ name: 'b' }] };
  const editBoth = async ({ $$, type, settle }) => {
    await settle();
    type($$('input')[0], 'z');
    type($$('input')[1], '');
    await settle();
  };

  test.each(['model.scope = record', 'Object.assign(model.scope, record)'])('a record is edited as a copy after %s', async (assignment) => {
    const page = await mountOrder();
    const record = page.app.freeze(page.window.JSON.parse(JSON.stringify(RECORD)));
    Function('model', 'record', assignment)(page.model, record);
    await editBoth(page);
    expect([JSON.parse(JSON.stringify(page.model.scope)), page.model.state.isValid, record]).toEqual([{ title: 't', address: { city: 'z' }, lines: [{ name: '' }] }, false, RECORD]);
  });

  test('a copy of the scope leaves the model working, with its baseline', async () => {
    const page = await mountOrder();
    page.type(page.input, 'w');
    const copy = page.app.freeze({ ...page.state });
    await editBoth(page);
    expect([page.state.address.city, page.model.state.isValid, JSON.stringify(copy)]).toEqual(['z', false, '{"title":"","address":{"city":"w"},"lines":[{"name":"a"}]}']);
    page.model.reset();
    await page.settle();
    expect([page.$$('input').map(({ value }) => value), page.model.state.changed]).toEqual([['x', 'a'], false]);
  });
});

test.each([['2024-W20', true], ['2024-W01', true], ['2025-W02', false], ['2024-01', true], ['2024-12', true], ['2023-12', false]])('@Range over the dates of 2024 gives %s %s', async (text, isValid) => {
  const { model } = await mountForm({ model: `@Range(new Date(2024, 0, 1), new Date(2024, 11, 31)) at = '${text}';`, jsx: '' });
  expect(model.state.isValid).toBe(isValid);
});

test('a handler can be named before a template literal', async () => {
  const { input, state, type } = await mountForm({
    before: `registerHandler('cents', { react: ({ el, value }) => (el.value = value / 100), listener: (binding) => (binding.value = binding.el.value * 100) });`,
    model: 'lines = [{ cents: 200 }];',
    jsx: '{this.state.lines.map((_, i) => <input n-bind={`cents: lines.${i}.cents`} />)}',
  });
  expect(input.value).toBe('2');
  type(input, '3');
  expect(state.lines[0].cents).toBe(300);
});

test("nyaf's ValueBindingHandler lets code set a component's value, as the built-in control does", async () => {
  const { $, state, set, settle } = await mountForm({
    before: `@CustomElement('x-box') @Properties({ value: '' }) class Box extends BaseComponent { render() { return this.data.value; } }`,
    model: `name = 'a';`,
    options: '{ handler: { value: new ValueBindingHandler() } }',
    jsx: '<Box n-bind="value: name" />',
  });
  await set({ name: 'b' });
  $('x-box').value = 'c';
  await settle();
  expect([$('x-box').value, state.name]).toEqual(['c', 'c']);
});
