// What a user has entered reaches the server once, and as it was meant.
import { describe, expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';

const SLOW = '(value) => new Promise((resolve, reject) => log.push({ value, resolve, reject }))';
const EUROS = `const euros = numberFormat('de-DE', { minimumFractionDigits: 2 });`;

async function mountOrder({ submit = `handleSubmit(this.model, ${SLOW})`, buttons = '<button />', model = `a = 'x';`, jsx = '<input n-bind="a" />', ...parts } = {}) {
  const page = await mountForm({ model, jsx: `<form n-submit={${submit}}><div n-error-summary />${jsx}${buttons}</form>`, ...parts });
  const { $, log, settle } = page;
  return { ...page, click: () => ($('button').click(), settle()), answer: (index, result) => (log[index].resolve(result), settle()), sent: () => log.map(({ value }) => value.a) };
}

describe('a submit', () => {
  test('of the first values again, after others, is sent last', async () => {
    const { input, type, click, answer, sent } = await mountOrder();
    for (const text of ['x', 'y', 'x']) await click(type(input, text));
    for (const index of [0, 1]) await answer(index);
    expect(sent()).toEqual(['x', 'y', 'x']);
  });

  test.each([
    ['by a button that a render has replaced', { buttons: '{this.model.state.submitting ? <button><i />Saving</button> : <button>Save</button>}' }],
    ['through an async function of the app', { submit: `async (data, event) => { await 0; return handleSubmit(this.model, ${SLOW})(data, event); }` }],
  ])('that is repeated %s is sent once', async (_, parts) => {
    const { $, model, click, answer, sent } = await mountOrder(parts);
    $('button').click();
    await click();
    await click();
    await answer(0);
    expect([sent(), model.state.submitting]).toEqual([['x'], false]);
  });

  test('that succeeds takes away the failure of the one that it has waited for', async () => {
    const { input, log, model, type, click, answer, settle, takeErrors } = await mountOrder();
    await click();
    await click(type(input, 'y'));
    log[0].reject(Error('offline'));
    await settle();
    await answer(1);
    expect([model.state.issues, takeErrors()]).toEqual([[], ['offline']]);
  });

  test("gets a schema's output afresh each time, without inactive fields", async () => {
    const { log, click } = await mountOrder({
      model: `a = 5; @When(() => false) off = '';`,
      options: `{ schema: { '~standard': { validate: (value) => ({ value: { ...value } }) } } }`,
      submit: 'handleSubmit(this.model, (value) => void log.push({ ...value, a: (value.a *= 100) }), { omitInactive: true })',
    });
    await click();
    await click();
    expect(log).toEqual([{ a: 500 }, { a: 500 }]);
  });

  test('leaves another record without its late setErrors and its summary', async () => {
    const { $, model, click, answer, settle } = await mountOrder({
      model: `@Required() a = '';`,
      submit: `handleSubmit(this.model, async (value) => { await (${SLOW})(value); setErrors(this.model, { a: 'Taken' }); })`,
    });
    await click();
    model.scope = { a: '' };
    await settle();
    expect($('div').hidden).toBe(true);
    model.scope.a = 'x';
    await click();
    model.scope = { a: 'x' };
    await settle();
    await answer(0);
    expect(model.state.issues).toEqual([]);
  });
});

describe('text that does not parse', () => {
  const typeAmount = ({ input, type }) => ['1', '1,2', '1,23', '1,234.50'].forEach((text) => type(input, text));

  test('blocks a button with formnovalidate too', async () => {
    const page = await mountOrder({ before: EUROS, model: 'a = null;', jsx: '<input n-bind="a" n-format={euros} />', buttons: '<button formnovalidate />' });
    typeAmount(page);
    await page.click();
    expect(page.log).toEqual([]);
  });

  test('goes on to a copy of its row, and not to another record', async () => {
    const page = await mountOrder({ before: EUROS, model: 'rows = [{ a: null }];', jsx: '{this.state.rows.map((row) => <input n-bind={row.a} n-format={euros} />)}' });
    const { input, model, settle } = page;
    typeAmount(page);
    model.scope.rows = model.scope.rows.map((row) => ({ ...row }));
    await settle();
    expect([input.value, model.state.isValid]).toEqual(['1,234.50', false]);
    model.scope = { rows: [{ ...model.scope.rows[0] }] };
    await settle();
    expect([input.value, model.state.isValid]).toEqual(['1,23', true]);
  });
});

test('fields that are emptied in a new row or object get their empty values', async () => {
  const { $$, state, type, settle } = await mountForm({
    model: 'rows = []; place = null;',
    jsx: `{this.state.rows.map((row) => <p key={row}><input n-bind={row.name} /><input type="number" n-bind={row.count} />
      <input type="checkbox" n-bind={row.isDone} /><input type="checkbox" value="a" n-bind={row.tags} /></p>)}<input n-bind="place.city" />`,
  });
  state.rows.push({ name: '', count: null, isDone: false, tags: [] });
  state.place = { city: 'Rome' };
  await settle();
  const [name, count, done, tag, city] = $$('input');
  for (const text of ['1', '']) for (const input of [name, count, city]) type(input, text);
  for (const box of [done, tag, done, tag]) box.click();
  expect(JSON.stringify(state)).toBe('{"rows":[{"name":"","count":null,"isDone":false,"tags":[]}],"place":{"city":""}}');
});

test('an edit that is undone in a textarea keeps its line ends', async () => {
  const { $, model, type } = await mountForm({ model: String.raw`a = 'x\r\ny';`, jsx: '<textarea n-bind="a" />' });
  for (const text of ['x\ny!', 'x\ny']) type($('textarea'), text);
  expect(model.state.changed).toBe(false);
});

test('a date input keeps the time, also where no control shows that', async () => {
  const { input, state, type } = await mountForm({ model: 'at = new Date(2024, 4, 6, 10, 30);', jsx: '<input type="date" n-date n-bind="at" />' });
  for (const text of ['', '2024-07-08']) type(input, text);
  expect([state.at.getDate(), state.at.getHours(), state.at.getMinutes()]).toEqual([8, 10, 30]);
});

test('an option that is an object is chosen again after a save and a reset', async () => {
  const { $, choose, model, click, settle } = await mountOrder({
    before: 'const sizes = [{ id: 1 }, { id: 2 }];',
    model: 'a = null;',
    jsx: '<select n-bind="a">{sizes.map((size) => <option value={size} />)}</select>',
    submit: 'handleSubmit(this.model, (value) => markSaved(this.model, value))',
  });
  await click(choose($('select'), 1));
  choose($('select'), 0);
  model.reset();
  await settle();
  expect([$('select').selectedIndex, model.state.changed]).toEqual([1, false]);
});

test.each([
  ['sorts the list that it reads comes to rest', 'order.rows.sort((a, b) => a.id - b.id).length', 0],
  ['changes what it reads each time is stopped', 'order.rows[0].id++', 1],
])('a condition that %s', async (_, condition, errors) => {
  const { takeErrors } = await mountForm({ model: `rows = [{ id: 2 }, { id: 1 }]; @When((order) => !!(${condition})) @Required() a = '';`, jsx: '<input n-bind="a" />' });
  expect(Math.min(takeErrors().length, 1)).toBe(errors);
});
