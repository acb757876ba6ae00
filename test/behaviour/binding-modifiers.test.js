import { describe, expect, test } from 'vitest';
import { mountForm, STATES } from '../support/forms.js';

describe.each(STATES)('with %s', (_, holding) => {
  test('n-lazy writes on change, and a render meanwhile keeps the text', async () => {
    const { input, host, state, type, fire, settle } = await mountForm({ ...holding({ name: `''` }), jsx: '<input n-bind="name" n-lazy />' });
    type(input, 'a');
    host.refresh();
    await settle();
    expect([state.name, input.value]).toEqual(['', 'a']);
    fire(input, 'change');
    expect(state.name).toBe('a');
  });

  test('n-trim and n-number convert, and leave the text alone', async () => {
    const { $$, state, type, settle } = await mountForm({ ...holding({ name: `''`, age: 1 }), jsx: '<input n-bind="name" n-trim /><input n-bind="age" n-number />' });
    const [name, age] = $$('input');
    type(name, ' a ');
    for (const [text, number] of [['1.0', 1], ['1.05', 1.05], ['1e', null], ['', null], [' ', null], ['-0.5', -0.5]]) {
      type(age, text);
      await settle();
      expect([state.age, age.value]).toEqual([number, text]);
    }
    expect([state.name, name.value]).toEqual(['a', ' a ']);
  });

  test('n-debounce writes the last text after the delay', async () => {
    const { input, log, state, type, settle } = await mountForm({ ...holding({ name: `''` }), jsx: '<input n-bind="name" n-debounce="20" n-change={(value) => log.push(value)} />' });
    type(input, 'a');
    type(input, 'ab');
    expect(state.name).toBe('');
    await settle(40);
    expect([state.name, log]).toEqual(['ab', ['ab']]);
  });

  test.each(['n-lazy', 'n-debounce="60000"'])('%s hands over pending text on blur, submit and removal', async (modifier) => {
    const { $, input, log, state, type, blur, set } = await mountForm({
      ...holding({ name: `''`, open: true }),
      jsx: `<form n-on-submit={(event) => { event.preventDefault(); log.push(this.state.name); }}><input n-if={this.state.open} n-bind="name" ${modifier} /></form>`,
    });
    type(input, 'a');
    blur(input);
    expect(state.name).toBe('a');
    type(input, 'b');
    $('form').requestSubmit();
    expect(log).toEqual(['b']);
    type(input, 'c');
    await set({ open: false });
    expect(state.name).toBe('c');
  });

  test('a new value of the model, or a reset, replaces pending text', async () => {
    const { $, input, state, type, set, settle } = await mountForm({ ...holding({ name: `'x'` }), jsx: '<form><input n-bind="name" n-debounce="30" /></form>' });
    type(input, 'a');
    await set({ name: 'b' });
    await settle(50);
    expect([state.name, input.value]).toEqual(['b', 'b']);
    type(input, 'c');
    $('form').reset();
    await settle(50);
    expect([state.name, input.value]).toEqual(['x', 'x']);
  });

  test('n-change gets the typed value before the model does, once, and can refuse it', async () => {
    const { input, log, state, type, fire, settle } = await mountForm({
      ...holding({ age: 1 }),
      members: 'check(value, event) { log.push([value, this.state.age, event.type]); return value < 10; }',
      jsx: '<input type="number" n-bind="age" n-change="check" />',
    });
    for (const text of ['5', '50']) {
      type(input, text);
      fire(input, 'change');
      await settle();
    }
    expect(log).toEqual([[5, 1, 'input'], [50, 5, 'input']]);
    expect([state.age, input.value]).toEqual([5, '5']);
  });

  test('n-change gets the checked state of a checkbox or a radio, and a refusal restores the group', async () => {
    const { $$, log, settle } = await mountForm({
      ...holding({ topics: '[]', size: `'s'` }),
      members: 'refuse(value) { log.push(value); return false; }',
      jsx: `<form><input type="checkbox" value="a" n-bind="topics" n-change="refuse" />
        <input type="radio" name="size" value="s" n-bind="size" /><input type="radio" name="size" value="m" n-bind="size" n-change="refuse" /></form>`,
    });
    $$('input')[0].click();
    $$('input')[2].click();
    await settle();
    expect(log).toEqual([true, true]);
    expect($$('input').map(({ checked }) => checked)).toEqual([false, true, false]);
  });
});

describe('without n-bind', () => {
  test('n-bound goes back to its value unless n-change has changed that', async () => {
    const { $$, type, settle } = await mountForm({
      data: `{ code: 'A' }`,
      jsx: `<input n-bound value={this.data.code} n-change={(text) => { if (text.length < 3) this.data.code = text.toUpperCase(); }} />
        <input type="checkbox" n-bound checked={true} />`,
    });
    const [text, box] = $$('input');
    for (const typed of ['Ab', 'ABc']) {
      type(text, typed);
      box.click();
      await settle();
      expect([text.value, box.checked]).toEqual(['AB', true]);
    }
  });

  test('a control is left alone', async () => {
    const { input, host, type, settle } = await mountForm({ data: `{ code: 'A' }`, jsx: '<input value={this.data.code} />' });
    type(input, 'b');
    host.refresh();
    await settle();
    expect(input.value).toBe('b');
  });

  test('n-change by itself reports typed values, and writes nothing', async () => {
    const { $, $$, log, type, blur, choose, settle } = await mountForm({
      members: 'note(value) { log.push(value); }',
      jsx: `<form><input type="number" value="1" n-change="note" /><input type="checkbox" n-change="note" />
        <select n-change="note"><option value={1} /><option value={2} /></select></form>`,
    });
    const [number, box] = $$('input');
    blur(number);
    type(number, '5');
    box.click();
    box.click();
    choose($('select'), 1);
    await settle();
    expect([log.splice(0), number.value]).toEqual([[5, true, false, 2], '5']);
    box.click();
    $('form').reset();
    await settle(5);
    box.click();
    expect([log, number.value]).toEqual([[true, true], '1']);
  });
});

describe('n-submit', () => {
  test('prevents the native submit, and passes the form data with the submitter', async () => {
    const { $, log } = await mountForm({
      data: `{ name: 'a' }`,
      members: 'send(data, event) { log.push([...data], event.defaultPrevented); }',
      jsx: '<form n-submit="send"><input name="name" n-bind="name" /><button name="action" value="save" /></form>',
    });
    $('button').click();
    expect(log).toEqual([[['name', 'a'], ['action', 'save']], true]);
  });

  test('focuses a control that fails a native constraint instead', async () => {
    const { $, $$, document, input, log } = await mountForm({ jsx: '<form n-submit={() => log.push(1)}><input required /><button /><button formnovalidate /></form>' });
    $('button').click();
    expect([log, document.activeElement]).toEqual([[], input]);
    $$('button')[1].click();
    expect(log).toEqual([1]);
  });

  test('is not needed: a form without it submits natively, with what autofill has set', async () => {
    const { $, input, state, fire } = await mountForm({ data: `{ name: '' }`, jsx: '<form><input n-bind="name" /></form>' });
    input.value = 'filled';
    expect([fire($('form'), 'submit'), state.name]).toEqual([true, 'filled']);
  });

  test('serves a control that is tied to the form by its form attribute', async () => {
    const { $, input, log, state, type, settle } = await mountForm({
      data: `{ name: 'x' }`,
      jsx: '<form id="f" n-submit={() => log.push(this.data.name)}><input type="hidden" name="elements" /></form><input form="f" n-bind="name" n-lazy />',
    });
    type($('[form]'), 'y');
    $('form').requestSubmit();
    $('form').reset();
    await settle(5);
    expect([log, state.name, $('[form]').value, input.name]).toEqual([['y'], 'x', 'x', 'elements']);
  });
});
