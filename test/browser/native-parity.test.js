// n-submit and reset beside the browser's own rules, and controls that change without an event.
/* global app, host */
import { describe, expect, test } from 'vitest';
import { openForm } from '../support/browser-form.js';
import { useBrowser } from '../support/browser.js';
import { ENGINE } from '../support/engines.js';
import { formSource } from '../support/forms.js';

const open = useBrowser();

describe('beside a native form', () => {
  /** `RULE` is a required, empty field: by attribute in the native form, and by a rule of the model in ours. */
  const CASES = {
    'two empty fields': '<input RULE(a) /><input RULE(b) />',
    'a read-only field': '<input RULE(a) readonly />',
    'a disabled field': '<input RULE(a) disabled />',
    'a disabled fieldset': '<fieldset disabled><input RULE(a) /></fieldset>',
    'the legend of a disabled fieldset': '<fieldset disabled><legend><input RULE(a) /></legend></fieldset>',
    'a field of another form': '<input RULE(a) form="other" />',
    'a field of no form': '<input RULE(a) form="missing" />',
    'a first field whose event is cancelled': '<input RULE(a) n-on-invalid={(event) => event.preventDefault()} /><input RULE(b) />',
    'a native constraint after a rule': '<input RULE(a) /><input name="c" type="number" min="1" value="0" />',
    'controls with the names of members of the form': '<input RULE(a) /><input name="elements" /><input name="querySelectorAll" /><input name="getAttribute" /><input name="isConnected" />',
    'a button that skips the check': '<input RULE(a) /><button name="draft" value="1" formnovalidate />',
  };

  test('the same submits go through, with the same entries, invalid events and focus', async () => {
    const form = (inner, isOurs) => {
      const fields = inner.replace(/RULE\((\w)\)/g, (_, name) => `name="${name}" ${isOurs ? `n-bind="${name}"` : 'required'}`);
      const submit = isOurs ? 'n-submit={(data) => log.push([...data].join())}' : 'n-on-submit={(event) => { event.preventDefault(); log.push([...new FormData(event.target, event.submitter)].join()); }}';
      return `<section><form ${submit}>${fields}<button name="send" value="1" /></form></section>`;
    };
    const jsx = `<form id="other" />${Object.values(CASES).flatMap((inner) => [form(inner, false), form(inner, true)]).join('')}`;
    const { page } = await openForm(open, { model: `@Required() a = ''; @Required() b = '';`, jsx });
    const results = await page.evaluate(() => {
      document.addEventListener('invalid', ({ target }) => app.log.push('invalid ' + target.name), true);
      return [...document.querySelectorAll('section')].map((section) => {
        document.activeElement.blur();
        section.querySelector('button').click();
        return [...app.log.splice(0), document.activeElement.name ?? ''];
      });
    });
    const of = (side) => Object.fromEntries(Object.keys(CASES).map((name, index) => [name, results[2 * index + side]]));
    expect(of(0)['two empty fields']).toEqual(['invalid a', 'invalid b', 'a']);
    expect(of(1)).toEqual(of(0));
  });

  test('a reset leaves the field of another form', async () => {
    const { page, read } = await openForm(open, { data: `{ a: '', b: '' }`, jsx: '<form id="own"><input n-bind="a" /><input n-bind="b" form="other" /></form><form id="other" />' });
    for (const input of await page.locator('input').all()) await input.fill('x');
    await page.evaluate(() => document.querySelector('#own').reset());
    expect(await read('[host.data.a, host.data.b]')).toEqual(['', 'x']);
  });
});

describe('n-submit', () => {
  test.each([['', 'formmethod="dialog"'], ['method="dialog"', '']])('leaves the Cancel button of a dialog to the browser: %s%s', async (onForm, onButton) => {
    const { page, read } = await openForm(open, { model: `@Required() a = '';`, jsx: `<dialog open><form ${onForm} n-submit="send"><input n-bind="a" /><button ${onButton} formnovalidate value="no">Cancel</button></form></dialog>` });
    await page.click('button');
    expect(await read(`[document.querySelector('dialog').open, document.querySelector('dialog').returnValue, app.log]`)).toEqual([false, 'no', []]);
  });

  test('keeps the entries of a button that leaves, and of fields that are disabled, while a check is awaited', async () => {
    const { page, read } = await openForm(open, {
      model: `@Custom((m) => new Promise((resolve) => (window.answer = resolve))) a = 'x';`,
      jsx: '<form n-submit={(data) => log.push([...data].join())}><fieldset disabled={this.model.state.submitting}><input name="a" n-bind="a" /></fieldset><button n-if={!this.model.state.submitting} name="go" value="1">Go</button></form>',
    });
    await page.click('button');
    await read('answer(true)');
    expect(await read('app.log[0].split(",").sort()')).toEqual(['1', 'a', 'go', 'x']);
  });

  test('focuses a field that was disabled while its check was awaited', async () => {
    const { page, read } = await openForm(open, {
      model: `@Custom((m) => new Promise((resolve) => (window.answer = resolve))) a = 'x';`,
      jsx: '<form n-submit="send"><fieldset disabled={this.model.state.submitting}><input n-bind="a" /></fieldset><button>Go</button></form>',
    });
    await page.click('button');
    await read('answer(false)');
    expect(await read('document.activeElement == input')).toBe(true);
  });

  test('follows novalidate as it changes', async () => {
    const { page, read } = await openForm(open, { data: '{ lax: false }', jsx: '<form n-submit="send" novalidate={this.data.lax}><input required /><button>Go</button></form>' });
    await page.evaluate(() => document.querySelector('button').click());
    expect(await read('(host.data.lax = true, app.log.length)')).toBe(0);
    expect(await read(`(document.querySelector('button').click(), app.log.length)`)).toBe(1);
  });

  test("shows the browser's message in n-error, until the value is corrected", async () => {
    const { page, read } = await openForm(open, { model: 'count = 0;', jsx: '<form n-submit="send"><input type="number" min="1" n-bind="count" /><b n-error="count" /><button>Go</button></form>' });
    const shown = `[document.querySelector('b').textContent, input.getAttribute('aria-invalid'), app.log.length]`;
    await page.click('button');
    expect(await read(shown)).toEqual([await read('input.validationMessage'), 'true', 0]);
    await page.fill('input', '2');
    expect(await read(shown)).toEqual(['', null, 0]);
  });

  test('refuses text in an n-number field that is no number', async () => {
    const { page, read } = await openForm(open, { model: 'size = null;', jsx: '<form n-submit="send"><input n-bind="size" n-number /><b n-error="size" /><button>Go</button></form>' });
    await page.fill('input', '2,5');
    await page.click('button');
    expect(await read(`[document.querySelector('b').textContent, input.value, app.log]`)).toEqual(['Enter a number such as 1234.5.', '2,5', []]);
    await page.fill('input', '');
    await page.click('button');
    expect(await read('app.log')).toEqual([{ size: null }]);
  });

  test('opens the details around the invalid field', async () => {
    const { page, read } = await openForm(open, { model: `@Required() a = '';`, jsx: '<form n-submit="send"><details><summary>More</summary><input n-bind="a" /></details><button>Go</button></form>' });
    await page.click('button');
    expect(await read(`[document.querySelector('details').open, document.activeElement == input, input.hasAttribute('tabindex')]`)).toEqual([true, true, false]);
  });

  test('is not held back by a disabled component', async () => {
    const before = `@CustomElement('x-box') @Properties({ value: '', disabled: false }) class Box extends BaseComponent { render() {} }`;
    const { page, read } = await openForm(open, { before, model: `@Required() a = '';`, jsx: '<form n-submit="send"><Box n-bind="a" disabled /><button>Go</button></form>' });
    await page.click('button');
    expect(await read('app.log.length')).toBe(1);
  });

  test('follows Enter in the shadow root of a form control', async () => {
    const before = `@CustomElement('x-box') @FormControl() @ShadowDOM() class Box extends BaseComponent { render() { return <input n-bind="value" />; } }`;
    const { page, keyboard } = await openForm(open, { before, model: `a = '';`, jsx: '<form n-submit="send"><Box n-bind="a" /><button>Go</button></form>' });
    await page.evaluate(() => document.querySelector('x-box').shadowRoot.querySelector('input').focus());
    await keyboard.type('x');
    await keyboard.press('Enter');
    await expect.poll(() => page.evaluate(() => app.log)).toEqual([{ a: 'x' }]);
  });
});

test('a message that appears on blur does not take the click from the button below it', async () => {
  const { page, read } = await openForm(open, { model: `@Required() a = '';`, jsx: '<input n-bind="a" /><h1 n-error="a" /><div><button n-on-click={() => log.push(1)}>Go</button></div>' });
  await page.focus('input');
  await page.click('button', { delay: 50 });
  expect(await read(`[app.log, document.querySelector('h1').textContent]`)).toEqual([[1], 'This field is required.']);
});

test.each([
  ['a setter', { model: `#code = 'AD'; get code() { return this.#code; } set code(text) { this.#code = text.toUpperCase(); }`, jsx: '<input n-bind="code" />' }],
  ['n-bound', { data: `{ code: 'AD' }`, jsx: `<input n-bound value={this.data.code} n-change={(text) => this.setData('code', text.toUpperCase())} />` }],
])('the caret stays where %s changes what is typed', async (_, parts) => {
  const { keyboard, read } = await openForm(open, parts);
  await read('input.focus(), input.setSelectionRange(1, 1)');
  await keyboard.type('bc');
  expect(await read('[input.value, input.selectionStart, input.selectionEnd]')).toEqual(['ABCD', 3, 3]);
});

test("a range shows the model's value once its limits allow it, and submits what it shows", async () => {
  const { read } = await openForm(open, { model: 'size = 150; max = 100;', jsx: '<form n-submit="send"><input type="range" max={this.state.max} n-bind="size" /></form>' });
  await read('host.state.max = 200');
  expect(await read('input.value')).toBe('150');
  await read('host.state.max = 120');
  expect(await read('(input.form.requestSubmit(), [input.value, app.log[0].size])')).toEqual(['120', 120]);
});

test('a form that is moved into a shadow root is still reset', async () => {
  const { page, read } = await openForm(open, { model: `a = '';`, jsx: '<form><input n-bind="a" /></form>' });
  await page.fill('input', 'x');
  await page.evaluate(() => {
    document.activeElement.blur();
    const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    (root.moveBefore ?? root.insertBefore).call(root, host, null);
    host.querySelector('form').reset();
  });
  expect(await read('[host.state.a, input.value]')).toEqual(['', '']);
});

test('model and page agree on what the browser restores after Back', async () => {
  const before = `@CustomElement('x-box') @FormControl() class Box extends BaseComponent { render() { return this.data.value; } }
    // A page with this listener is loaded again, not kept.
    addEventListener('unload', () => {});
    document.body.append(Object.assign(document.createElement('input'), { name: 'native' }));`;
  const source = formSource({ before, model: `name = ''; ok = false; pick = '';`, jsx: '<form><input name="name" n-bind="name" /><input name="ok" type="checkbox" n-bind="ok" /><Box name="pick" n-bind="pick" /></form>' });
  const { page, origin } = await open(source, { html: '<x-form></x-form>' });
  await page.fill('[name=name]', 'a');
  await page.fill('[name=native]', 'n');
  await page.click('[name=ok]');
  await page.evaluate(() => (document.querySelector('x-box').value = 'b'));
  await page.goto(origin + '/elsewhere');
  await page.goBack();
  const both = () => page.evaluate(() => [{ ...document.querySelector('x-form').state }, [...new FormData(document.querySelector('form'))].join()]);
  // Firefox restores no control that a script has made.
  const restores = ENGINE !== 'firefox';
  await expect.poll(() => page.inputValue('[name=native]')).toBe(restores ? 'n' : '');
  await expect.poll(both).toEqual(restores ? [{ name: 'a', ok: true, pick: 'b' }, 'name,a,ok,on,pick,b'] : [{ name: '', ok: false, pick: '' }, 'name,,pick,']);
});
