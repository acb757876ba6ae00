// A submit sends the values of its click, in turn, and belongs to one record.
import { describe, expect, test } from 'vitest';
import { openForm } from '../support/browser-form.js';
import { useBrowser } from '../support/browser.js';
import { IS_PRODUCTION } from '../support/bundle.js';

const open = useBrowser();

const LIB = 'export const lib = { markSaved, setErrors }; export const checks = []; const later = (list, value) => new Promise((resolve) => list.push({ value, resolve }));';

/** Each send waits in `app.log`, and each check of a code in `app.checks`. */
const openOrder = ({ save = '(value) => later(log, value)', model = '', jsx = '', ...parts } = {}) =>
  openForm(open, {
    before: LIB,
    model: `id = 1; title = 'one'; @Validate((code) => code && later(checks, code)) code = ''; ${model}`,
    jsx: `<form id="form" n-submit={handleSubmit(this.model, ${save})}>${jsx}
      <input id="title" n-bind="title" /><b n-error="title" /><input id="code" n-bind="code" /><button id="save">Save</button><button id="undo" type="reset">Undo</button></form>`,
    ...parts,
  });
const SENT = 'app.log.map(({ value }) => value.title)';

describe('a reply for a record that has gone', () => {
  test.each([
    ['its own values', 'markSaved(this.model, value)'],
    ["the server's values", 'markSaved(this.model, JSON.parse(JSON.stringify(value)))'],
    ['no values', 'markSaved(this.model)'],
  ])('saves nothing with %s', async (_, call) => {
    const { page, keyboard, read } = await openOrder({ save: `async (value) => { await later(log, value); ${call}; }` });
    await page.click('#save');
    await read(`host.model.scope = { id: 2, title: 'two', code: '' }`);
    await page.focus('#title');
    await keyboard.type('x');
    await read('app.log[0].resolve()');
    expect(await read('host.model.state.changed')).toBe(true);
    await page.click('#undo');
    expect(await read('[host.state.id, title.value]')).toEqual([2, 'two']);
  });

  test('shows none of its errors', async () => {
    const { page, read } = await openOrder();
    await page.click('#save');
    await read(`host.model.scope = { id: 2, title: 'one', code: '' }; app.log[0].resolve({ issues: { title: 'Taken', '': 'No' } })`);
    expect(await read('[host.model.state.issues, host.model.state.submitting]')).toEqual([[], false]);
  });
});

test('Enter after an edit during a slow send waits its turn', async () => {
  const { page, keyboard, read } = await openOrder();
  await page.click('#save');
  await page.click('#title');
  await keyboard.type('2');
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await keyboard.type('3');
  expect(await read(SENT)).toEqual(['one']);
  await read('app.log[0].resolve()');
  expect(await read(`[${SENT}, host.model.state.submitting]`)).toEqual([['one', 'one2'], true]);
  await read('app.log[1].resolve()');
  expect(await read(`[${SENT}, host.model.state.submitting]`)).toEqual([['one', 'one2'], false]);
});

describe('a submit that waits for a check', () => {
  test.each([
    ['the user types on elsewhere', async ({ page, keyboard }) => (await page.click('#title'), keyboard.type('!')), ['one']],
    ['the user types on in the checked field', async ({ keyboard }) => keyboard.type('b'), []],
    ['the scope is replaced', ({ read }) => read(`host.model.scope = { id: 2, title: 'two', code: '' }`), []],
    ['the model is reset', ({ read }) => read('host.model.reset()'), []],
    ['the form is removed', ({ read }) => read('host.remove()'), []],
    ['a reset is cancelled', async ({ page, read }) => (await read(`form.addEventListener('reset', (event) => event.preventDefault())`), page.click('#undo')), ['one']],
  ])('sends the values of its click or nothing where %s', async (_, act, sent) => {
    const form = await openOrder();
    await form.page.click('#code');
    await form.keyboard.type('a');
    await form.keyboard.press('Enter');
    await act(form);
    await form.read('app.checks.forEach(({ resolve }) => resolve())');
    expect(await form.read(`[${SENT}, host.model.state.submitting]`)).toEqual([sent, sent.length > 0]);
  });
});

test('a field that is wrong at the click refuses the submit, also if it is put right while a check is under way', async () => {
  const { page, keyboard, read } = await openOrder({ model: `@Required() note = '';`, jsx: '<input id="note" n-bind="note" />' });
  await page.click('#code');
  await keyboard.type('a');
  await keyboard.press('Enter');
  await keyboard.type('late');
  await read('app.checks.forEach(({ resolve }) => resolve())');
  expect(await read('[app.log, host.state.note]')).toEqual([[], 'late']);
});

test.each(['remove()', 'disabled = true'])("a listener's button.%s leaves the submit its button", async (action) => {
  const { page, read } = await openForm(open, {
    model: `a = 'x';`,
    jsx: `<form n-on-submit={(event) => { event.submitter.${action}; }} n-submit={(data) => log.push([...data])}><input name="a" n-bind="a" /><button name="go" value="1">Go</button></form>`,
  });
  await page.click('button');
  expect(await read('app.log')).toEqual([[['a', 'x'], ['go', '1']]]);
});

describe.each([['without', ''], ['with', '<div id="summary" n-error-summary />']])('a late error %s a summary', (_, jsx) => {
  test('leaves the focus to a user who types on', async () => {
    const { page, keyboard, read } = await openOrder({ model: `note = '';`, jsx: `${jsx}<input id="note" n-bind="note" />` });
    await page.click('#save');
    await page.click('#note');
    await keyboard.type('a');
    await read(`app.log[0].resolve({ issues: { title: 'Taken' } })`);
    expect(await read(`[document.activeElement.id, document.querySelector('b').textContent]`)).toEqual(['note', 'Taken']);
  });

  test('takes the focus from one who waits', async () => {
    const { page, keyboard, read } = await openOrder({ model: `note = '';`, jsx: `${jsx}<input id="note" n-bind="note" />` });
    await page.click('#note');
    await keyboard.type('a');
    await keyboard.press('Enter');
    await read(`app.log[0].resolve({ issues: { title: 'Taken' } })`);
    expect(await read('document.activeElement.id')).toBe(jsx ? 'summary' : 'title');
  });
});

test('the summary shows an error without a field that comes without a submit', async () => {
  const { read } = await openOrder({ jsx: '<div id="summary" n-error-summary />' });
  await read(`app.lib.setErrors(host.model, [{ message: 'Locked' }])`);
  expect(await read('[summary.hidden, summary.textContent]')).toEqual([false, 'Locked']);
  await read('host.model.reset()');
  expect(await read('summary.hidden')).toBe(true);
});

test.each(['this.model.reset()', 'form.reset()', 'this.model.scope = new Model()'])('Tab after Enter and %s shows no message on the fresh form', async (reset) => {
  const { page, keyboard, read } = await openForm(open, {
    model: `@Required() name = '';`,
    jsx: `<form id="form" n-submit={handleSubmit(this.model, () => { ${reset}; })}><input n-bind="name" /><b n-error="name" /><button>Add</button></form>`,
  });
  const message = `document.querySelector('b').textContent`;
  await page.click('input');
  await keyboard.type('a');
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  expect(await read(message)).toBe('');
  await keyboard.press('Shift+Tab');
  await keyboard.press('Tab');
  expect(await read(message)).toBe('This field is required.');
});

test('lines of the summary that would read the same name their fields', async () => {
  const { page, read } = await openForm(open, {
    before: `class Line { @Required() count = null; }`,
    model: `@Display('Family name') @Required() name = ''; @Required() city = ''; @Required() hidden = ''; @Required('Accept the terms.') terms = false; lines = [new Line(), new Line()];`,
    jsx: `<form n-submit={handleSubmit(this.model, () => {})}><div n-error-summary /><input n-bind="name" /><label>Town * <input n-bind="city" /><b n-error="city" /></label>
      {this.state.lines.map((line) => <input key={line} aria-label="Count" n-bind={line.count} />)}<input type="checkbox" n-bind="terms" /><button>Go</button></form>`,
  });
  await page.click('button');
  const required = (name) => `${name}: This field is required.`;
  expect(await read(`[...document.querySelectorAll('li')].map((item) => item.textContent)`)).toEqual([
    ...['Family name', 'Town', 'Count (1)', 'Count (2)'].map(required), 'Accept the terms.', required('hidden'),
  ]);
});

test('the development build says which field has refused a submit that the page cannot explain', async () => {
  const { page, read } = await openOrder({ model: `@Required() secret = '';` });
  await read('window.warnings = []; console.warn = (text) => warnings.push(text); 0');
  await page.click('#save');
  expect(await read('warnings')).toEqual(IS_PRODUCTION ? [] : [expect.stringContaining('refused for secret')]);
});

test.each([
  ["the form's own post", (page) => page.click('button'), []],
  ['a link', (page) => page.click('a'), ['beforeunload']],
])('@ConfirmLeave and %s', async (_, leave, asked) => {
  const { page, keyboard } = await openForm(open, { decorators: `@ConfirmLeave('Leave?')`, model: `a = '';`, jsx: '<form method="post"><input n-bind="a" /><button>Post</button><a href="/other">Away</a></form>' });
  const dialogs = [];
  const accept = (dialog) => (dialogs.push(dialog.type()), dialog.accept());
  page.on('dialog', accept);
  await page.click('input');
  await keyboard.type('x');
  await Promise.all([page.waitForEvent('load'), leave(page)]);
  page.off('dialog', accept);
  expect(dialogs).toEqual(asked);
});

describe('steps', () => {
  const openSteps = (step) =>
    openForm(open, {
      before: LIB,
      model: `@Required('Name') name = ''; count = null; @Validate((code) => code && later(checks, code)) code = ''; @Required('City') city = '';`,
      members: `step = 0; show(step) { this.step = step; this.refresh(); }`,
      jsx: `<form n-submit={this.step ? handleSubmit(this.model, (value) => log.push(value)) : handleStep(this.model, ['name', 'count', 'code'], () => this.show(this.step + 1))}>
        <div id="summary" n-error-summary={(path) => this.show(path == 'city' ? 1 : 0)} />
        <p ${step}={this.step == 0}><input id="first" n-bind="name" /><input id="count" type="number" min="0" n-bind="count" /><input id="code" n-bind="code" /></p>
        <p ${step}={this.step == 1}><input id="city" n-bind="city" /></p><button>Next</button></form>`,
    });

  test.each(['n-if', 'n-show'])('with %s, handleStep checks its own fields and leaves the others', async (step) => {
    const { page, keyboard, read } = await openSteps(step);
    await read(`app.lib.setErrors(host.model, { city: 'Unknown' })`);
    await page.click('button');
    expect(await read(`[host.step, document.activeElement.id, summary.textContent, host.model.state.state.city.touched]`)).toEqual([0, 'summary', 'Name', false]);
    await page.fill('#first', 'Ann');
    for (const text of ['-5', '12e']) {
      await page.fill('#count', '');
      await keyboard.type(text);
      await keyboard.press('Enter');
      expect(await read(`Promise.all([host.step, host.model.validate('count')])`)).toEqual([0, false]);
    }
    await page.fill('#count', '1');
    await page.fill('#code', 'a');
    await page.dblclick('button');
    await read('app.checks.at(-1).resolve()');
    expect(await read('[host.step, host.model.state.errors.city]')).toEqual([1, ['City', 'Unknown']]);
  });

  test("a link of the summary has its function show the field's step", async () => {
    const { page, keyboard, read } = await openSteps('n-if');
    await read('host.show(1)');
    await page.fill('#city', 'Rome');
    await keyboard.press('Enter');
    await keyboard.press('Tab');
    await keyboard.press('Enter');
    expect(await read('[host.step, document.activeElement.id, location.hash]')).toEqual([0, 'first', '']);
  });
});
