import { describe, expect, test } from 'vitest';
import { openForm as openWith } from '../support/browser-form.js';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();
const openForm = (parts) => openWith(open, parts);

describe('typing', () => {
  test('the caret stays, pasted text arrives, and handlers see the model in either order', async () => {
    const { page, keyboard, read } = await openForm({
      data: `{ name: 'abcd' }`,
      jsx: '<input n-on-input="send" n-bind="name" /><textarea n-bind="name" n-on-input="send" />{this.data.name}',
    });
    await page.evaluate('input.focus(), input.setSelectionRange(2, 2)');
    await keyboard.type('X');
    expect(await read('[input.value, input.selectionStart, writes]')).toEqual(['abXcd', 3, 0]);
    await keyboard.press('ControlOrMeta+a');
    await keyboard.press('ControlOrMeta+c');
    await page.focus('textarea');
    await keyboard.press('End');
    await keyboard.press('ControlOrMeta+v');
    expect(await read('app.log')).toEqual([{ name: 'abXcd' }, { name: 'abXcdabXcd' }]);
  });

  test.each(['type="number"', `{...{ type: 'number', step: 'any' }}`])('half-typed numbers are never rewritten in <input %s>', async (attributes) => {
    const { page, keyboard, read } = await openForm({ data: '{ n: 0 }', jsx: `<input ${attributes} n-bind="n" />{this.data.n}` });
    expect(await read('input.value')).toBe('0');
    await page.focus('input');
    const cases = [[['1', '.', '5', 'Backspace', '7'], '1.7', 1.7], [[...'1.05'], '1.05', 1.05], [[...'1e'], '', null], [[...'1e3'], '1e3', 1000], [[...'-5'], '-5', -5], [[], '', null]];
    for (const [keys, text, number] of cases) {
      for (const key of ['ControlOrMeta+a', 'Backspace', ...keys]) await keyboard.press(key);
      expect(await read('[input.value, host.state.n, writes]')).toEqual([text, number, 0]);
    }
  });

  test('half-typed numbers outlast a render, and a reset of the model clears them', async () => {
    const { page, keyboard, read } = await openForm({ model: 'n = null;', jsx: '<input type="number" n-bind="n" />' });
    await page.focus('input');
    await keyboard.type('1e');
    await read('host.refresh()');
    expect(await read('input.validity.badInput')).toBe(true);
    await read('host.model.reset()');
    expect(await read('input.validity.badInput')).toBe(false);
  });

  test('an editable element that starts empty holds its text once, with its lines', async () => {
    const { page, keyboard, read } = await openForm({ data: `{ text: '' }`, jsx: '<div contenteditable n-bind="text" n-on-input={() => this.refresh()} />' });
    await page.focus('div');
    await keyboard.type('Hello');
    expect(await read('[host.textContent, host.state.text]')).toEqual(['Hello', 'Hello']);
    await keyboard.type('\nyou');
    expect(await read('host.state.text')).toBe('Hello\nyou');
  });

  test.each(['n-lazy', 'n-debounce="60000"'])('Enter submits the text that %s holds back', async (modifier) => {
    const { page, keyboard, read } = await openForm({ model: `name = '';`, jsx: `<form n-submit="send"><input n-bind="name" ${modifier} /></form>` });
    await page.focus('input');
    await keyboard.type('abc\n');
    expect(await read('app.log')).toEqual([{ name: 'abc' }]);
  });

  test('n-trim leaves the text of the focused field, and a type can change', async () => {
    const { page, keyboard, read } = await openForm({ data: `{ name: '', type: 'password' }`, jsx: '<input type={this.data.type} n-bind="name" n-trim />' });
    await page.focus('input');
    await keyboard.type(' a ');
    await read(`host.data.type = 'text'`);
    expect(await read('[input.isConnected, input.type, input.value, host.state.name]')).toEqual([true, 'text', ' a ', 'a']);
  });

  test('what state refuses is taken back', async () => {
    const { page, keyboard, read } = await openForm({
      model: `get on() { return true; } set on(_) {} kept = '12'; get digits() { return this.kept; } set digits(text) { this.kept = text.replace(/\\D/g, ''); }`,
      jsx: '<input type="checkbox" n-bind="on" /><input id="digits" n-bind="digits" />',
    });
    await page.click('input');
    await page.click('#digits');
    await keyboard.type('a');
    expect(await read('[input.checked, digits.value]')).toEqual([true, '12']);
  });
});

test('autofill reaches the model with only a change event, or with none', async () => {
  const { page, read } = await openForm({ model: `name = '';`, jsx: '<form n-submit="send"><input n-bind="name" /><button>Send</button></form>' });
  expect(await read(`setSilently(input, 'a'), input.dispatchEvent(new Event('change')), host.state.name`)).toBe('a');
  await read(`setSilently(input, 'b'), host.refresh()`);
  await page.click('button');
  expect(await read('app.log')).toEqual([{ name: 'b' }]);
});

test('a reset button restores field and model, unless the reset is cancelled', async () => {
  const { page, keyboard, read } = await openForm({ data: `{ name: 'x' }`, jsx: '<form><input n-bind="name" /><button type="reset">Reset</button></form>' });
  for (const text of ['x', 'xy']) {
    await page.click('input');
    await keyboard.type('y');
    await page.click('button');
    await read(`addEventListener('reset', (event) => event.preventDefault())`);
    expect(await read('[input.value, host.state.name]')).toEqual([text, text]);
  }
});

test('picked files reach the model and the form data, and emptying the model clears the picker', async () => {
  const { page, read } = await openForm({
    model: 'one = null; many = [];',
    jsx: `<form n-submit={(data) => log.push(data.getAll('many').map((file) => file.name))}><input type="file" n-bind="one" /><input id="many" name="many" type="file" multiple n-bind="many" /></form>`,
  });
  const file = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('input')]);
  await chooser.setFiles(file('a.txt'));
  await page.setInputFiles('#many', [file('b.txt'), file('c.txt')]);
  expect(await read('host.state.one.text()')).toBe('a.txt');
  await read('host.state.one = null, host.state.many.shift()');
  expect(await read('input.form.requestSubmit(), [input.files.length, app.log]')).toEqual([0, [['c.txt']]]);
});

test('a select catches up with late options, and stores the object that the keyboard picks', async () => {
  const { page, keyboard, read } = await openForm({
    data: '{ pick: { id: 2 }, options: [] }',
    jsx: '<select id="list" n-bind="pick" n-compare={(a, b) => a.id == b.id}>{this.data.options.map((option) => <option value={option}>{option.id}</option>)}</select>',
  });
  await read('host.data.options = [{ id: 1 }, { id: 2 }]');
  expect(await read('list.selectedIndex')).toBe(1);
  await page.focus('select');
  await keyboard.press('ArrowUp');
  expect(await read('host.data.pick === host.data.options[0]')).toBe(true);
});

test('checkboxes in separate components share one array', async () => {
  const { page, read } = await openForm({
    model: 'topics = [];',
    before: `@CustomElement('x-box') @Properties({ list: [], item: '' }) @ShadowDOM()
      class Box extends BaseComponent { render() { return <input type="checkbox" value={this.data.item} n-bind="list" />; } }`,
    components: 'Box',
    jsx: `{['a', 'b'].map((item) => <Box list={this.state.topics} item={item} />)}`,
  });
  await page.click('[value=a]');
  await page.click('[value=b]');
  expect(await read('[...host.state.topics]')).toEqual(['a', 'b']);
  await read('host.state.topics.shift()');
  expect([await page.isChecked('[value=a]'), await page.isChecked('[value=b]')]).toEqual([false, true]);
});

describe('validation', () => {
  test('an invalid submit shows messages and focuses the first invalid field; an optional address may be empty', async () => {
    const { page, keyboard, read } = await openForm({
      model: `@Email('Odd') spare = ''; @Required('Needed') @Email('Odd') email = '';`,
      jsx: '<form n-submit="send"><input n-bind="spare" /><p n-error="spare" /><input id="email" type="email" n-bind="email" /><p n-error="email" /><button>Send</button></form>',
    });
    await page.click('button');
    expect(await read('[document.activeElement.id, host.textContent, input.form.checkValidity(), app.log]')).toEqual(['email', 'NeededSend', false, []]);
    await keyboard.type('x');
    expect(await read('[host.textContent, email.ariaInvalid]')).toEqual(['OddSend', 'true']);
    await keyboard.type('@example.com\n');
    expect(await read('app.log')).toEqual([{ spare: '', email: 'x@example.com' }]);
  });

  test('a debounced async check is pending from the keystroke on, without the old error', async () => {
    const { page, keyboard, read } = await openForm({
      model: `@Custom(async (m) => m.name != 'a', 'Taken') name = 'a';`,
      jsx: '<input n-bind="name" n-debounce="60000" /><p n-error="name" /><button />',
    });
    const shown = '[host.textContent, host.model.state.state.name.pending, host.model.state.state.name.touched]';
    await page.click('input');
    await keyboard.press('Tab');
    expect(await read(shown)).toEqual(['Taken', false, true]);
    await page.click('input');
    await keyboard.type('b');
    expect(await read(shown)).toEqual(['', true, true]);
    await keyboard.press('Tab');
    expect(await read(shown)).toEqual(['', false, true]);
  });

  test('a form-associated component is submitted, validated and reset with the form', async () => {
    const { page, read } = await openForm({
      model: `@Range(1, 5, 'Pick one') stars = 0;`,
      before: `@CustomElement('x-stars') @FormControl() @Properties({ value: 0 })
        class Stars extends BaseComponent { render() { return <button type="button" n-on-click={() => this.data.value++}>More</button>; } }`,
      components: 'Stars',
      jsx: '<form id="form" n-submit="send"><x-stars name="stars" n-bind="stars" /></form>',
    });
    const shown = `[form.checkValidity(), new FormData(form).get('stars'), host.state.stars]`;
    expect(await read(shown)).toEqual([false, '0', 0]);
    await page.click('button');
    expect(await read(shown)).toEqual([true, '1', 1]);
    await read('form.reset()');
    expect(await read(shown)).toEqual([false, '0', 0]);
  });

  test('an invalid field of a child component makes the native form invalid until it is removed', async () => {
    const { read } = await openForm({
      before: `class Address { @Required() city = ''; }
        @CustomElement('x-part') @ViewModel(Address) class Part extends BaseComponent { render() { return <input n-bind="city" />; } }`,
      components: 'Part',
      data: '{ open: true }',
      jsx: '<form id="form"><Part n-if={this.data.open} /></form>',
    });
    expect(await read('host.data.open = false, form.checkValidity()')).toBe(false);
    expect(await read('form.checkValidity()')).toBe(true);
  });
});

test('a key press among 1,000 validated fields runs no render and touches only that field', async () => {
  const { page, keyboard, read } = await openForm({
    model: Array.from({ length: 1000 }, (_, index) => `@MinLength(2) f${index} = '';`).join('\n'),
    jsx: '<form>{Array.from({ length: 1000 }, (_, index) => <p id={`p${index}`}><input n-bind={`f${index}`} /><b n-bind={`f${index}`} /></p>)}</form>',
  });
  await page.focus('#p500 input');
  await read(`window.rows = [];
    window.steps = [];
    host.addEventListener('lifecycle', ({ detail }) => steps.push(detail)); new MutationObserver((records) => rows.push(...records.map(({ target }) => (target.closest ? target : target.parentNode).closest('p').id)))
    .observe(host, { subtree: true, childList: true, attributes: true, characterData: true })`);
  await keyboard.type('a');
  expect(await read('[steps, writes, rows, p500.textContent]')).toEqual([[], 0, ['p500'], 'a']);
});
