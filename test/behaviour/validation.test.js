import { describe, expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';

describe('a validator', () => {
  const EMPTY = ['', null, undefined];
  test.each([
    ['Required(', `'a', 0, true, [1], new Date(), new Set([1]), {}`, `'', ' ', null, undefined, false, [], new Set(), NaN`],
    ['MinLength(2,', `'ab', [1, 2]`, `'a', [1]`, EMPTY],
    ['MaxLength(2,', `'ab', []`, `'abc', [1, 2, 3]`, EMPTY],
    ['Pattern(/^\\d+$/g,', `'1', '1', 12`, `'a', '1a'`, EMPTY],
    ['Range(1, 5,', '1, 5, 2.5', `0, 6, NaN, 'a'`, EMPTY],
    ['Range(new Date(2024, 0, 1), new Date(2024, 0, 31),', `new Date(2024, 0, 31), '2024-01-01'`, `new Date(2024, 1, 1), '2023-12-31', new Date(NaN)`, EMPTY],
    ['Email(', `'a@example.com', 'a.b+c@mail.example.org'`, `'x', 'a@b', 'a b@example.com', 'a@@example.com', 'a@example..com', 'a@example.com.'`, EMPTY],
    ['Email(', `"o'neil@example.ie", 'jörg@müller.de', '用户@例子.广告', 'डाक@उदाहरण.भारत'`, `'a@b.com,', '<a@b.com>', 'a@b.com;c', '"a@b.com"', 'mailto:a@b.com', '(a@b.com)', 'a@b.com/', 'a@b,c.com', 'a@b.com。', '.a@b.com', 'a.@b.com', 'a@.b.com'`, EMPTY],
    ['EMail(', `'a@example.com'`, `'x'`, EMPTY],
    [`Compare('other',`, `'same'`, `'else', '', null`],
    ['Custom((model) => model.field == model.other,', `'same'`, `'else', '', null`],
  ])('@%s …) passes and fails the right values', async (decorator, good, bad, empty = []) => {
    const { app, model, state } = await mountForm({ before: `export const good = [${good}], bad = [${bad}];`, model: `@${decorator} 'Wrong') field; other = 'same';`, jsx: '' });
    const check = (value) => ((state.field = value), [value, model.state.isValid, ...model.state.errors.field]);
    for (const value of [...app.good, ...empty]) expect(check(value)).toEqual([value, true]);
    for (const value of app.bad) expect(check(value)).toEqual([value, false, 'Wrong']);
  });

  test('that throws is reported and fails, and the text stays', async () => {
    const { input, model, state, type, settle, takeErrors } = await mountForm({ model: `@Custom((m) => { if (m.name) throw Error('broken'); return true; }) name = '';`, jsx: '<input n-bind="name" />' });
    type(input, 'a');
    await settle();
    expect([input.value, state.name, model.state.isValid, takeErrors()]).toEqual(['a', 'a', false, ['broken']]);
  });

  test('follows the other fields that it reads', async () => {
    const { $, $$, type, blur, settle } = await mountForm({ model: `a = ''; @Compare('a', 'Differs') b = '';`, jsx: '<input n-bind="a" /><input n-bind="b" /><p n-error="b" />' });
    blur($$('input')[1]);
    type($$('input')[0], 'x');
    await settle();
    expect($('p').textContent).toBe('Differs');
  });
});

describe('model.state', () => {
  test("has nyaf's shape, and is current straight after a write", async () => {
    const { model, state } = await mountForm({ model: `@Required('Needed') @Email('Odd') email = ''; free = '';`, jsx: '' });
    const flags = { touched: false, pristine: true, dirty: false, pending: false };
    expect(JSON.parse(JSON.stringify(model.state))).toMatchObject({
      isValid: false,
      errors: { email: ['Needed'], free: [] },
      state: { email: flags, free: flags },
      validators: { email: { type: { required: 'required', email: 'email' }, error: { required: 'Needed', email: 'Odd' }, isValid: { required: false, email: true } } },
    });
    state.email = 'x';
    expect({ ...model.state.summary }).toEqual({ email: { email: 'Odd' } });
    state.email = 'a@example.com';
    expect([model.state.isValid, await model.validate()]).toEqual([true, true]);
  });

  test('is followed by a render', async () => {
    const { $, input, type, settle } = await mountForm({ model: `@Required() name = '';`, jsx: '<input n-bind="name" /><button disabled={!this.model.state.isValid}>{String(this.model.state.state.name.dirty)}</button>' });
    expect([$('button').disabled, $('button').textContent]).toEqual([true, 'false']);
    type(input, 'a');
    await settle();
    expect([$('button').disabled, $('button').textContent]).toEqual([false, 'true']);
  });

  test('notifies once for dirty and once for touched; submit touches all, and reset clears both', async () => {
    const { $, input, model, log, type, blur, settle } = await mountForm({ model: `a = ''; b = '';`, jsx: '<form n-submit={() => {}}><input n-bind="a" /><input n-bind="b" /></form>' });
    model.change('a', ({ state: { a } }) => log.push([a.dirty, a.touched]));
    for (const act of [() => type(input, 'x'), () => type(input, 'xy'), () => blur(input), () => blur(input), () => $('form').requestSubmit()]) {
      act();
      await settle();
    }
    expect(model.state.state.b).toMatchObject({ touched: true, dirty: false });
    $('form').reset();
    await settle(5);
    expect([log, model.state.state.b.pristine]).toEqual([[[true, false], [true, true], [false, false]], true]);
  });

  test('covers nested models and lists, also of plain objects, and flags move with a row', async () => {
    const { $$, model, state, blur, settle } = await mountForm({
      before: `class Address { @Required('City') city = ''; } class Item { @Range(1, 9, 'Count') count = 1; }`,
      model: 'address = new Address(); items: Item[] = [];',
      jsx: '{this.state.items.map((item) => <p key={item.id}><input type="number" n-bind={item.count} /><b n-error={item.count} /></p>)}',
    });
    state.items.push({ id: 1, count: 1 }, { id: 2, count: 0 });
    await settle();
    expect({ ...model.state.summary }).toEqual({ 'address.city': { required: 'City' }, 'items.1.count': { range: 'Count' } });
    blur($$('input')[1]);
    state.items.reverse();
    await settle();
    expect([$$('b').map(({ textContent }) => textContent), model.state.state['items.0.count'].touched]).toEqual([['Count', ''], true]);
  });
});

describe('an async check', () => {
  const model = `@Custom((m) => !m.name || new Promise((resolve, reject) => log.push({ resolve, reject })), 'Taken') name = '';`;

  test('is pending, and only its newest answer counts', async () => {
    const { input, model: binder, log, type, settle } = await mountForm({ model, jsx: '<input n-bind="name" />' });
    for (const text of ['a', 'ab']) {
      type(input, text);
      await settle();
    }
    const verdict = binder.validate();
    log[0].resolve(true);
    await settle();
    expect([binder.state.state.name.pending, binder.state.isValid]).toEqual([true, false]);
    log[1].resolve(false);
    expect([await verdict, binder.state.pending, binder.state.errors.name, log.length]).toEqual([false, false, ['Taken'], 2]);
  });

  test('is pending, without its old error, while the text waits out its debounce', async () => {
    const { input, model: binder, log, type, blur, settle } = await mountForm({ model, jsx: '<input n-bind="name" n-debounce="60000" />' });
    type(input, 'a');
    blur(input);
    await settle();
    log[0].resolve(false);
    await settle();
    type(input, 'ab');
    expect([binder.state.state.name.pending, binder.state.errors.name, log.length]).toEqual([true, [], 1]);
    const verdict = binder.validate();
    log[1].resolve(true);
    expect([await verdict, binder.scope.name]).toEqual([true, 'ab']);
  });

  test('holds a submit back, which then happens once; a rejection fails', async () => {
    const { $, host, input, log, type, settle, takeErrors } = await mountForm({ model, members: 'sent = 0;', jsx: '<form n-submit={() => this.sent++}><input n-bind="name" /></form>' });
    type(input, 'a');
    $('form').requestSubmit();
    $('form').requestSubmit();
    expect(host.sent).toBe(0);
    log[0].resolve(true);
    await settle();
    type(input, 'b');
    $('form').requestSubmit();
    log[1].reject(Error('offline'));
    await settle();
    expect([host.sent, takeErrors()]).toEqual([1, ['offline']]);
  });
});

describe('a form with rules', () => {
  test('shows the first message once the field is touched, with ARIA and native validity', async () => {
    const { $, input, type, blur, settle } = await mountForm({
      model: `@Required('Needed') @MinLength(3, '<Short>') @Pattern(/\\d/) name = '';`,
      jsx: '<input n-bind="name" aria-describedby="help" /><small n-error="name" />',
    });
    const shown = () => [$('small').textContent, input.getAttribute('aria-invalid'), input.validationMessage];
    expect([input.getAttribute('aria-required'), input.getAttribute('aria-describedby')]).toEqual(['true', `help ${$('small').id}`]);
    expect(shown()).toEqual(['', 'false', 'Needed']);
    type(input, 'a');
    blur(input);
    await settle();
    expect(shown()).toEqual(['<Short>', 'true', '<Short>']);
    type(input, 'ab1');
    await settle();
    expect(shown()).toEqual(['', 'false', '']);
  });

  test('drops a removed message from aria-describedby, and keeps an id that it was given', async () => {
    const { input, set } = await mountForm({ model: `@Required() name = ''; open = true;`, jsx: '<input n-bind="name" /><p id="own" n-if={this.state.open} n-error="name" />' });
    expect(input.getAttribute('aria-describedby')).toBe('own');
    await set({ open: false });
    expect(input.getAttribute('aria-describedby')).toBe(null);
  });

  test('touches every field and focuses the first invalid one instead of submitting', async () => {
    const { $, $$, document, log, type, settle } = await mountForm({
      model: `@Required() a = 'a'; @Required('B') b = ''; @Required('C') c = ''; @Required() off = '';`,
      jsx: `<form n-submit={() => log.push('sent')}><input n-bind="a" /><input n-bind="b" /><input n-bind="c" /><input disabled n-bind="off" /><p n-error="b" /><p n-error="c" /><button /></form>`,
    });
    $('button').click();
    await settle();
    expect([log, document.activeElement, $$('p').map(({ textContent }) => textContent)]).toEqual([[], $$('input')[1], ['B', 'C']]);
    type($$('input')[1], 'b');
    type($$('input')[2], 'c');
    $('button').click();
    expect(log).toEqual(['sent']);
  });

  test('counts a field that has only a message', async () => {
    const { $, log, state, settle } = await mountForm({ model: `@Required('Add one') items = [];`, jsx: `<form n-submit={() => log.push('sent')}><p n-error="items" /></form>` });
    $('form').requestSubmit();
    await settle();
    expect([log, $('p').textContent]).toEqual([[], 'Add one']);
    state.items.push(1);
    $('form').requestSubmit();
    expect(log).toEqual(['sent']);
  });

  test.each(['', '@ShadowDOM(false)'])('is invalid while a child component %s has an invalid field', async (decorator) => {
    const { $, log, set } = await mountForm({
      before: `class Address { @Required() city = ''; }
        @CustomElement('x-part') @ViewModel(Address) ${decorator} class Part extends BaseComponent { render() { return <input n-bind="city" />; } }`,
      components: 'Part',
      data: '{ open: true }',
      jsx: `<form n-submit={() => log.push('sent')}><Part n-if={this.data.open} /></form>`,
    });
    $('form').requestSubmit();
    expect(log).toEqual([]);
    await set({ open: false });
    $('form').requestSubmit();
    expect(log).toEqual(['sent']);
  });

  test('restores the whole scope on a reset, also what the form has no control for', async () => {
    const { $, $$, state, type, settle } = await mountForm({ model: `a = 'a'; b = 'b';`, jsx: '<form><input n-bind="a" /></form><form><input n-bind="b" /></form>' });
    for (const input of $$('input')) type(input, 'x');
    $('form').reset();
    await settle(5);
    expect([state.a, state.b]).toEqual(['a', 'b']);
  });

  test('validates a model that is held in data', async () => {
    const { $, input, type, blur, settle } = await mountForm({ before: `class User { @MinLength(2, 'Short') name = ''; }`, data: '{ user: new User() }', jsx: '<input n-bind="user.name" /><p n-error="user.name" />' });
    type(input, 'a');
    blur(input);
    await settle();
    expect($('p').textContent).toBe('Short');
  });
});
