// handleSubmit, server errors, the summary, and the baseline.
import { describe, expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { mountForm } from '../support/forms.js';

const texts = (elements) => elements.map(({ textContent }) => textContent);

/** An order whose every save waits in `log` for the test to answer it. */
async function mountOrder({ model = '', jsx = '' } = {}) {
  const page = await mountForm({
    before: `class Line { @Required('Name') name = ''; constructor(name) { this.name = name; } get loud() { return this.name.toUpperCase(); } }
      export const lib = { changesOf, markSaved, setErrors, valuesOf };`,
    model: `title = 'a'; address = { city: 'x', zip: '1' }; due = new Date(0); lines: Line[] = [new Line('p'), new Line('q')]; ${model}`,
    jsx: `<form n-submit={handleSubmit(this.model, (value) => new Promise((resolve, reject) => log.push({ value, resolve, reject })))}>${jsx}
      <input n-bind="title" /><b n-error="title" />
      {this.state.lines.map((line) => <p key={line}><input n-bind={line.name} /><b n-error={line.name} /></p>)}
      <button /><button /><output>{[this.model.state.submitting, this.model.state.submitCount, this.model.state.changed].join()}</output></form>`,
  });
  const { $$, settle } = page;
  const submit = (index = 0) => ($$('button')[index].click(), settle());
  const answer = (result) => (page.log.at(-1).resolve(result), settle());
  return { ...page, ...page.app.lib, submit, answer, status: () => page.$('output').textContent, messages: () => texts($$('b')) };
}

describe('handleSubmit', () => {
  test('hands on a plain copy, and is submitting until the promise settles', async () => {
    const { log, state, window, submit, answer, status } = await mountOrder();
    await submit();
    expect(structuredClone(log[0].value)).toEqual({ title: 'a', address: { city: 'x', zip: '1' }, due: new Date(0), lines: [{ name: 'p' }, { name: 'q' }] });
    expect([Object.getPrototypeOf(log[0].value.lines[0]) == window.Object.prototype, log[0].value.due == state.due, status()]).toEqual([true, false, 'true,1,false']);
    await answer();
    expect(status()).toBe('false,1,false');
  });

  test('ignores a repeat, and lets other values or another button wait their turn', async () => {
    const { input, log, type, submit, settle, status } = await mountOrder();
    await submit();
    await submit();
    expect([log.length, status()]).toEqual([1, 'true,1,false']);
    await submit(1);
    type(input, 'b');
    await submit();
    for (const turn of [0, 1]) {
      expect(log).toHaveLength(turn + 1);
      log[turn].resolve();
      await settle();
    }
    expect(log.map(({ value }) => value.title)).toEqual(['a', 'a', 'b']);
  });

  test('ignores a repeat while an async check is under way, and counts as submitting meanwhile', async () => {
    const { log, state, window, submit, settle, status } = await mountOrder({ model: `@Validate((code) => code && new Promise((resolve) => (window.answer = resolve))) code = '';` });
    state.code = 'a';
    await submit();
    await submit();
    expect([log.length, status()]).toEqual([0, 'true,1,true']);
    window.answer();
    await settle();
    expect(log.length).toBe(1);
  });

  test('is refused for a field that is not on the page, which counts as a submit', async () => {
    const { log, model, submit, status } = await mountOrder({ model: `@Required() hidden = '';` });
    await submit();
    expect([log, status(), model.state.state.hidden.touched]).toEqual([[], 'false,1,false', true]);
  });

  test.each([['a rejection', ({ reject }) => reject(Error('offline'))], ['a reply of the wrong shape', ({ resolve }) => resolve({ issues: [5] })]])('reports %s, and the form stays usable', async (_, fail) => {
    const { input, log, model, type, submit, settle, status, takeErrors } = await mountOrder();
    type(input, 'typed');
    await submit();
    fail(log[0]);
    await settle();
    expect([takeErrors().length, status(), input.value, model.state.formErrors, model.state.isValid]).toEqual([1, 'false,1,true', 'typed', ['The form could not be sent. Please try again.'], true]);
    await submit();
    expect([log.length, model.state.formErrors]).toEqual([2, []]);
  });

  test.each(['"save"', '{this.save}', '{(data, event) => this.save(data, event)}'])('checks the whole model as n-submit=%s too', async (handler) => {
    const { $, log, set, settle } = await mountForm({ model: `@Required() name = '';`, members: 'save = handleSubmit(this.model, ({ name }) => log.push(name));', jsx: `<form n-submit=${handler} />` });
    $('form').requestSubmit();
    await set({ name: 'a' });
    await settle();
    log.length = 0;
    $('form').requestSubmit();
    await settle();
    await set({ name: '' });
    $('form').requestSubmit();
    await settle();
    expect(log).toEqual(['a']);
  });
});

test('n-submit by itself passes over fields that are not on the page, and the development build names them', async () => {
  const { $, log, model, warnings, settle } = await mountForm({ model: `@Required() hidden = '';`, jsx: '<form n-submit={() => new Promise((resolve) => log.push(resolve))} />' });
  $('form').requestSubmit();
  expect([model.state.submitting, model.state.submitCount]).toEqual([true, 1]);
  log[0]();
  await settle();
  expect([model.state.submitting, warnings]).toEqual([false, IS_PRODUCTION ? [] : [expect.stringContaining(': hidden.')]]);
});

describe("a server's error", () => {
  test('shows at once, moves with its row, and stays until its own field changes', async () => {
    const { $$, input, model, state, setErrors, type, settle, messages } = await mountOrder();
    setErrors(model, { 'lines.0.name': 'Sold out', title: 'Taken' });
    expect(model.state.isValid).toBe(false);
    state.lines.reverse();
    await settle();
    expect([messages(), input.getAttribute('aria-invalid'), input.getAttribute('aria-describedby')]).toEqual([['Taken', '', 'Sold out'], 'true', $$('b')[0].id]);
    type(input, 'b');
    await settle();
    expect([messages(), model.state.issues]).toEqual([['', '', 'Sold out'], [{ message: 'Sold out', path: ['lines', 1, 'name'] }]]);
    type($$('input')[2], 'z');
    expect(model.state.isValid).toBe(true);
  });

  test.each(['submit', 'reset'])('goes with the next %s', async (action) => {
    const { $, model, log, setErrors, settle, messages } = await mountOrder();
    setErrors(model, [{ message: 'Taken', path: ['title'] }, { message: 'Busy' }]);
    $('form')[action == 'submit' ? 'requestSubmit' : action]();
    await settle(5);
    expect([messages(), model.state.formErrors, log.length]).toEqual([['', '', ''], [], action == 'submit' ? 1 : 0]);
  });

  test('for no known field blocks nothing', async () => {
    const { model, setErrors } = await mountOrder();
    setErrors(model, { 'lines.7.name': 'A', nothing: 'B', '__proto__.x': 'C', constructor: 'D', '': ['E'] });
    expect([model.state.formErrors, model.state.isValid]).toEqual([['A', 'B', 'C', 'D', 'E'], true]);
  });

  test('for a list goes when anything inside that changes', async () => {
    const { model, state, setErrors } = await mountOrder();
    setErrors(model, { lines: 'Too many' });
    state.title = 'b';
    expect(model.state.errors.lines).toEqual(['Too many']);
    state.lines[1].name = 'z';
    expect(model.state.errors.lines).toEqual([]);
  });

  test('in a reply is for the rows and the values that were sent', async () => {
    const { $$, document, input, state, type, submit, answer, messages } = await mountOrder();
    await submit();
    state.lines.reverse();
    type(input, 'since');
    await answer({ issues: [{ message: 'Sold out', path: ['lines', 0, 'name'] }, { message: 'Taken', path: ['title'] }] });
    expect([messages(), document.activeElement]).toEqual([['', '', 'Sold out'], $$('input')[2]]);
  });
});

test('n-error-summary lists the messages after a refused or failed submit, as links, and takes the focus', async () => {
  const { $, $$, document, state, type, submit, answer, settle } = await mountOrder({ model: `@Required('<Hidden>') hidden = '';`, jsx: '<div n-error-summary><h2>Problems</h2></div>' });
  type($$('input')[2], '');
  await settle();
  expect([$('div').hidden, $$('li')]).toEqual([true, []]);
  await submit();
  expect([texts($$('h2, li')), texts($$('li a')), document.activeElement, $('div').hidden]).toEqual([['Problems', 'Name', '<Hidden>'], ['Name'], $('div'), false]);
  $('li a').click();
  expect([document.activeElement, document.location.hash]).toEqual([$$('input')[2], '']);
  type($$('input')[2], 'a');
  await settle();
  expect(texts($$('li'))).toEqual(['<Hidden>']);
  state.hidden = 'a';
  await submit();
  expect($('div').hidden).toBe(true);
  await answer({ issues: { title: 'Taken', '': 'Busy' } });
  expect([texts($$('li')), document.activeElement]).toEqual([['Busy', 'Taken'], $('div')]);
  $('form').reset();
  await settle(5);
  expect([$('div').hidden, $$('li')]).toEqual([true, []]);
});

describe('the baseline', () => {
  test('is compared by value', async () => {
    const { model, state, window, changesOf } = await mountOrder();
    const changed = (change) => (change(), [model.state.changed, changesOf(model)]);
    expect(changed(() => (state.address.city = 'y'))).toEqual([true, { address: { city: 'y' } }]);
    expect(['address', 'address.city', 'address.zip', 'title'].map((path) => model.state.state[path].changed)).toEqual([true, true, false, false]);
    expect(changed(() => (state.address = { zip: '1', city: 'x' }))).toEqual([false, {}]);
    expect(changed(() => (state.due = new window.Date(0)))).toEqual([false, {}]);
    expect(changed(() => state.lines.reverse())).toEqual([true, { lines: [{ name: 'q' }, { name: 'p' }] }]);
    expect(changed(() => state.lines.reverse())).toEqual([false, {}]);
    expect(changed(() => state.lines.pop())).toEqual([true, { lines: [{ name: 'p' }] }]);
    expect(changed(() => model.reset())).toEqual([false, {}]);
  });

  test('copes with a row that leads back to its model', async () => {
    const { model, state, valuesOf } = await mountForm({ before: 'export const copy = valuesOf;', model: `name = ''; lines = [{ parent: this }];`, jsx: '' }).then((page) => ({ ...page, valuesOf: page.app.copy }));
    expect(['a', ''].map((name) => ((state.name = name), model.state.changed))).toEqual([true, false]);
    const copy = valuesOf(model);
    expect(copy.lines[0].parent).toBe(copy);
  });

  test('becomes what was saved, while what was typed since stays', async () => {
    const { $$, input, log, model, state, type, submit, settle, markSaved, changesOf } = await mountOrder();
    const rows = $$('p');
    type(input, 'sent');
    await submit();
    type(input, 'since');
    state.lines.reverse();
    markSaved(model, log[0].value);
    expect([input.value, changesOf(model)]).toEqual(['since', { title: 'since', lines: [{ name: 'q' }, { name: 'p' }] }]);
    model.reset();
    await settle();
    expect([input.value, model.state.changed, state.lines[0].loud, $$('p')]).toEqual(['sent', false, 'P', rows]);
    type(input, 'next');
    markSaved(model);
    await settle();
    expect([model.state.changed, $$('output')[0].textContent]).toEqual([false, 'true,0,false']);
  });
});
