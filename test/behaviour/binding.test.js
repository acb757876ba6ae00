import { describe, expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { runInDom } from '../support/dom.js';
import { diagnosticsOf, mountForm, STATES } from '../support/forms.js';

describe.each(STATES)('a binding to %s', (_, holding) => {
  test('writes the model at once, and everything that shows the path follows', async () => {
    const { $, $$, input, state, type, settle, set } = await mountForm({
      ...holding({ name: `'a'` }),
      jsx: `<input n-bind="name" /><textarea n-bind="name" /><b n-bind="name" /><i>{this.state.name}</i>`,
    });
    const shown = () => [input.value, $('textarea').value, ...$$('b, i').map((each) => each.textContent)];
    expect(shown()).toEqual(['a', 'a', 'a', 'a']);
    type(input, 'b');
    expect(state.name).toBe('b');
    await settle();
    expect(shown()).toEqual(['b', 'b', 'b', 'b']);
    await set({ name: '<c>' });
    expect(shown()).toEqual(['<c>', '<c>', '<c>', '<c>']);
  });

  test('follows nested paths, in each spelling', async () => {
    const { $, $$, state, type, settle, set } = await mountForm({
      ...holding({ address: `{ city: 'a' }`, items: `[{ name: 'x' }, { name: 'y' }]` }),
      jsx: '<input n-bind="address.city" /><input n-bind="items[1].name" /><input n-bind="items.1.name" /><i>{this.state.address.city}</i>',
    });
    const [city, first, second] = $$('input');
    type(city, 'b');
    type(first, 'z');
    await settle();
    expect([state.address.city, $('i').textContent, second.value]).toEqual(['b', 'b', 'z']);
    await set({ address: { city: 'c' } });
    expect(city.value).toBe('c');
  });

  test('takes a template literal as a path, and follows its keys', async () => {
    const { input, state, type, set } = await mountForm({
      ...holding({ at: 0, items: `[{ name: 'x' }, { name: 'y' }]` }),
      jsx: '<input n-bind={`items.${this.state.at}.name`} />',
    });
    await set({ at: 1 });
    expect(input.value).toBe('y');
    type(input, 'z');
    expect(state.items.map(({ name }) => name)).toEqual(['x', 'z']);
  });

  test('fills in a nullish step rather than lose the text', async () => {
    const { $$, state, type, settle } = await mountForm({ ...holding({ user: 'null' }), jsx: '<input n-bind="user.address.city" /><input n-bind="user.address.city" />' });
    expect($$('input')[0].value).toBe('');
    type($$('input')[0], 'a');
    await settle();
    expect(state.user.address.city).toBe('a');
    expect($$('input').map(({ value }) => value)).toEqual(['a', 'a']);
  });

  test.each(['', 'type="number"', 'type="checkbox"', 'type="radio" value="a"', 'type="date" n-date', 'n-lazy'])('leaves a nullish step while nobody edits <input %s>', async (attributes) => {
    const { $, input, state, blur, settle } = await mountForm({ ...holding({ user: 'null' }), jsx: `<form n-submit={() => {}}><input ${attributes} n-bind="user.city" /><select n-bind="user.land"><option>de</option></select></form>` });
    blur(input);
    $('form').requestSubmit();
    await settle();
    expect(state.user).toBe(null);
  });

  test('starts an array for a group of boxes on an empty field, and a boolean for one box', async () => {
    const box = (path, value) => `<input type="checkbox" value="${value}" n-bind="${path}" />`;
    const { $$, state, settle } = await mountForm({ ...holding({ days: 'null', agrees: 'null', user: 'null' }), jsx: box('days', 'fri') + box('days', 'sat') + box('agrees', 'yes') + box('user.days', 'a') + box('user.days', 'b') });
    for (const index of [1, 2, 3]) $$('input')[index].click();
    await settle();
    expect([state.days, state.agrees, state.user.days, $$('input').map(({ checked }) => checked)]).toEqual([['sat'], true, ['a'], [false, true, true, true, false]]);
  });

  test('the development build warns of text in an n-date field', async () => {
    const { warnings, input, host, settle } = await mountForm({ ...holding({ due: `'2026-05-01'` }), jsx: '<input type="date" n-date n-bind="due" />' });
    host.refresh();
    await settle();
    expect([input.value, warnings]).toEqual(['', IS_PRODUCTION ? [] : [expect.stringContaining('n-date cannot show "2026-05-01" in due')]]);
  });

  test('resets a field whose step was filled in by the edit', async () => {
    const { $, input, state, type, settle } = await mountForm({ ...holding({ user: 'null' }), jsx: '<form><input n-bind="user.city" /></form>' });
    type(input, 'a');
    await settle();
    $('form').reset();
    await settle(5);
    expect([state.user?.city, input.value]).toEqual([undefined, '']);
  });

  test.each(['n-bind={`bag.${this.state.key}.polluted`}', 'n-bind={`bag.${this.state.key}`}', 'n-bind={this.state.bag[this.state.key]}', 'n-bind={Object(this.state.bag)[this.state.key].polluted}'])('refuses __proto__ from data in %s', async (binding) => {
    const { input, window, state, type, settle, set, takeErrors } = await mountForm({ ...holding({ bag: '{ safe: {} }', key: `'safe'` }), jsx: `<input ${binding} />` });
    await set({ key: '__proto__' });
    type(input, 'yes');
    await settle();
    expect(takeErrors().join()).toMatch(/unsafe path/i);
    expect(input.value).toBe('yes');
    expect(window.Object.prototype.polluted).toBeUndefined();
    expect(Object.getPrototypeOf(state.bag)).toBe(window.Object.prototype);
  });

  test('binds the fields of rows, also after they have moved', async () => {
    const { $$, state, set, settle } = await mountForm({
      ...holding({ todos: '[{ id: 1, done: false }, { id: 2, done: false }]' }),
      jsx: `{this.state.todos.map((todo) => <p key={todo.id} class={todo.done ? 'done' : ''}><input type="checkbox" n-bind={todo.done} /></p>)}`,
    });
    await set({ todos: [state.todos[1], state.todos[0]] });
    $$('input')[0].click();
    await settle();
    expect(state.todos.map(({ id, done }) => [id, done])).toEqual([[2, true], [1, false]]);
    expect($$('p').map(({ className }) => className)).toEqual(['done', '']);
  });

  test.each(['n-bind="name" n-on-input="read" n-on-change="read"', 'n-on-input="read" n-on-change="read" n-bind="name"'])('has written the model before handlers run: %s', async (attributes) => {
    const { input, log, type, fire } = await mountForm({ ...holding({ name: `''` }), members: 'read() { log.push(this.state.name); }', jsx: `<input ${attributes} />` });
    type(input, 'a');
    input.value = 'b';
    fire(input, 'change');
    expect(log).toEqual(['a', 'b']);
  });

  test('lets a handler take back what was typed', async () => {
    const { input, type, settle } = await mountForm({ ...holding({ name: `''` }), jsx: `<input n-bind="name" n-on-input={() => (this.state.name = '')} />` });
    type(input, 'a');
    await settle();
    expect(input.value).toBe('');
  });

  test('restores the first values on a reset, and nothing on a cancelled one', async () => {
    const { $, $$, state, type, settle, choose } = await mountForm({
      ...holding({ name: `'x'`, ok: true, topics: `['a']`, plan: `'pro'`, cancels: false }),
      jsx: `<form n-on-reset={(event) => this.state.cancels && event.preventDefault()}><input n-bind="name" /><input type="checkbox" n-bind="ok" />
        <input type="checkbox" value="a" n-bind="topics" /><input type="checkbox" value="b" n-bind="topics" />
        <select n-bind="plan"><option>free</option><option>pro</option></select></form>`,
    });
    const [name, ok, a, b] = $$('input');
    const edit = () => [type(name, 'y'), ok.click(), a.click(), b.click(), choose($('select'), 0)];
    const both = () => [state.name, state.ok, [...state.topics], state.plan, name.value, ok.checked, a.checked, b.checked, $('select').value];
    for (let round = 0; round < 2; round++) {
      edit();
      $('form').reset();
      await settle(5);
      expect(both()).toEqual(['x', true, ['a'], 'pro', 'x', true, true, false, 'pro']);
    }
    edit();
    state.cancels = true;
    $('form').reset();
    await settle(5);
    expect(both()).toEqual(['y', false, ['b'], 'free', 'y', false, false, true, 'free']);
  });

  test('keeps working after removal and re-attachment', async () => {
    const { host, document, input, state, type, settle, set } = await mountForm({ ...holding({ name: `'a'` }), jsx: '<input n-bind="name" />' });
    host.remove();
    await set({ name: 'b' });
    expect(input.value).toBe('a');
    document.body.append(host);
    expect(input.value).toBe('b');
    type(input, 'c');
    await settle();
    expect(state.name).toBe('c');
    await set({ name: 'd' });
    expect(input.value).toBe('d');
  });

  test('lets go of a control that is no longer rendered', async () => {
    const { $, input, set } = await mountForm({ ...holding({ name: `'a'`, open: true }), jsx: '<input n-if={this.state.open} n-bind="name" />' });
    await set({ open: false });
    await set({ name: 'b' });
    expect(input.value).toBe('a');
    await set({ open: true });
    expect($('input').value).toBe('b');
  });

  test.each(['true', 'false'])('binds, flushes and resets inside @ShadowDOM(%s)', async (open) => {
    const { log, state, type, settle } = await mountForm({
      ...holding({ name: `'x'` }),
      decorators: `@ShadowDOM(${open})`,
      jsx: `<form n-ready={(form) => void log.push(form)} n-submit={() => log.push(this.state.name)}><input n-bind="name" n-lazy /></form>`,
    });
    const [form] = log;
    type(form.firstChild, 'y');
    form.requestSubmit();
    expect(log[1]).toBe('y');
    form.reset();
    await settle(5);
    expect([state.name, form.firstChild.value]).toEqual(['x', 'x']);
  });

  test('runs no render for a keystroke among 1,000 fields, and touches only that field', async () => {
    const { $$, host, window, state, type, settle } = await mountForm({
      ...holding(Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [`f${index}`, `''`]))),
      jsx: '<form>{Array.from({ length: 1000 }, (_, index) => <p><input n-bind={`f${index}`} /><b n-bind={`f${index}`} /></p>)}</form>',
    });
    const field = $$('input')[500];
    const touched = new Set();
    new window.MutationObserver((records) => records.forEach(({ target }) => touched.add(target))).observe(host, { subtree: true, childList: true, attributes: true, characterData: true });
    const { get, set } = Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, 'value');
    Object.defineProperty(window.HTMLInputElement.prototype, 'value', {
      get() { return get.call(touched.add(this) && this); },
      set(value) { set.call(touched.add(this) && this, value); },
    });
    type(field, 'a');
    await settle();
    expect([host.renders, state.f500, field.nextSibling.textContent]).toEqual([1, 'a', 'a']);
    expect([...touched].map((node) => field.parentNode.contains(node))).toEqual([true, true]);
  });
});

describe('an assignable expression', () => {
  test.each([
    ['a key of data', 'this.data.name', {}],
    ['a plain field', 'this.name2', { members: `name2 = 'a';` }],
    ['a private field', 'this.#name', { members: `#name = 'a';` }],
    ['an accessor pair', 'this.pair', { members: `#name = 'a'; get pair() { return this.#name; } set pair(value) { this.#name = value; }` }],
    ['a variable', 'text', { before: `let text = 'a';` }],
    ['an item of a list', 'list[0]', { before: `const list = ['a'];` }],
  ])('may be %s, and the component then updates', async (_, target, parts) => {
    const { $, input, type, settle } = await mountForm({ data: `{ name: 'a' }`, ...parts, jsx: `<input n-bind={${target}} /><i>{${target}}</i>` });
    expect(input.value).toBe('a');
    type(input, 'b');
    await settle();
    expect([input.value, $('i').textContent]).toEqual(['b', 'b']);
  });

  test('shows what its setter kept', async () => {
    const { $$, type, settle } = await mountForm({
      before: `let digits = '12'; const guard = { get on() { return true; }, set on(_) {}, get digits() { return digits; }, set digits(text) { digits = text.replace(/\\D/g, ''); } };`,
      jsx: '<input type="checkbox" n-bind={guard.on} /><input n-bind={guard.digits} />',
    });
    const [box, text] = $$('input');
    box.click();
    type(text, '12a');
    await settle();
    expect([box.checked, text.value]).toEqual([true, '12']);
  });

  test('works outside any component', async () => {
    const { $, app, type, settle } = await runInDom(`export const user = { name: 'a' };
      document.body.append(<form><input n-bind={user.name} /><b n-bind={user.name} /></form>);`);
    type($('input'), 'b');
    await settle();
    expect([app.user.name, $('b').textContent]).toEqual(['b', 'b']);
    $('form').reset();
    await settle(5);
    expect([app.user.name, $('input').value]).toEqual(['a', 'a']);
  });

  test('is bound in a function component, as a path is', async () => {
    const { $$, state, type } = await mountForm({
      model: `name = ''; user = { city: '' };`,
      before: 'const Field = ({ user }) => <p><input n-bind="name" /><input n-bind={user.city} /></p>;',
      jsx: '<Field user={this.state.user} />',
    });
    for (const input of $$('input')) type(input, 'a');
    expect([state.name, state.user.city]).toEqual(['a', 'a']);
  });

  test('collects the ticks of boxes in separate components', async () => {
    const { $$, state, settle } = await mountForm({
      data: '{ topics: [] }',
      before: `@CustomElement('x-box') @Properties({ list: [], item: '' })
        class Box extends BaseComponent { render() { return <input type="checkbox" value={this.data.item} n-bind="list" />; } }`,
      components: 'Box',
      jsx: `{['a', 'b'].map((item) => <Box list={this.data.topics} item={item} />)}`,
    });
    for (const box of $$('input')) {
      box.click();
      await settle();
    }
    expect(state.topics).toEqual(['a', 'b']);
  });
});

describe('a binding that names a handler', () => {
  test.each(['value: email', 'email: value', 'email:value'])('"%s" is two-way', async (binding) => {
    const { input, state, type } = await mountForm({ model: `email = 'a';`, jsx: `<input n-bind="${binding}" />` });
    expect(input.value).toBe('a');
    type(input, 'b');
    expect(state.email).toBe('b');
  });

  test('takes the first half where both name one', async () => {
    const { input } = await mountForm({ model: `value = false; checked = 'a';`, jsx: '<input n-bind="value: checked" />' });
    expect(input.value).toBe('a');
  });

  test('is one-way to the property of any other name, and sets no script URL', async () => {
    const { $, set } = await mountForm({ model: `busy = true; url = '/a';`, jsx: '<button n-bind="disabled: busy" /><a n-bind="href: url" />' });
    expect([$('button').disabled, $('a').getAttribute('href')]).toEqual([true, '/a']);
    await set({ busy: false, url: ' javascript:void 0' });
    expect([$('button').disabled, $('a').getAttribute('href')]).toEqual([false, null]);
  });

  test('binds a hint with a third part', async () => {
    const { $, input } = await mountForm({
      model: `@Display('E-mail') @Placeholder('name@example.com') email = 'a';`,
      jsx: '<label n-bind="innerText: email: displayText" /><input n-bind="placeholder: email: placeholder" />',
    });
    expect([$('label').textContent, input.placeholder]).toEqual(['E-mail', 'name@example.com']);
  });
});

describe('a mistake in a binding', () => {
  test.each([
    ['<input n-bind="a..b" />', 'invalid-binding'],
    ['<input n-bind />', 'directive-value'],
    ['<input n-bind="" />', 'invalid-binding'],
    ['<input n-bind="a.__proto__.b" />', 'unsafe-path'],
    ['<input n-bind="value: constructor.prototype.b" />', 'unsafe-path'],
    ['<input n-bind={this.data.__proto__.a} />', 'unsafe-path'],
    ['<input n-bind={this.data.constructor.prototype.a} />', 'unsafe-path'],
    ['<input n-bind={this.read()} />', 'unassignable-target'],
    ['<input n-bind={this.data?.a} />', 'unassignable-target'],
    ['<input n-bind={`a ${this.key}`} />', 'invalid-binding'],
    ['<input n-bind="a" value={this.a} />', 'conflicting-binding'],
    ['<p n-bind="a"><b /></p>', 'conflicting-content'],
    ['<p n-bind="innerHTML: a" />', 'unsafe-attribute'],
    ['<p n-bind="innerText: a: displayTxt" />', 'unknown-hint'],
    ['<input type="checkbox" n-bind="a" n-trim />', 'misplaced-directive'],
    ['<input n-bound />', 'misplaced-directive'],
    ['<input n-bind="a" n-debounce="soon" />', 'directive-value'],
    ...['submit', 'button', 'image', 'reset'].map((type) => [`<input type="${type}" n-bind="a" />`, 'unbindable-element']),
  ])('%s is a build error', (jsx, code) => {
    expect(diagnosticsOf({ jsx })).toEqual([code]);
  });
});
