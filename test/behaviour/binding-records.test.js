// Bindings whose record is replaced, shared with other components, or answered by a subscriber.
import { describe, expect, test } from 'vitest';
import { mountForm, STATES } from '../support/forms.js';

const child = (name, props, jsx, more = '') =>
  `@CustomElement('x-${name.toLowerCase()}') @Properties(${props}) ${more} class ${name} extends BaseComponent { render() { log.push('${name}'); return ${jsx}; } }`;

describe.each(STATES)('with %s', (_, holding) => {
  test.each(['[1]', '{ a: 1 }', 'new Date(0)'])('one of our components is given %s, and comes to rest', async (value) => {
    const before = child('Picker', '{ value: null }', '<p />');
    const { $, state, log } = await mountForm({ ...holding({ field: value }), before, jsx: '<Picker n-bind="field" />' });
    expect($('x-picker').value).toBe(state.field);
    expect(log.length).toBeLessThan(4);
  });

  test.each(['n-lazy', 'n-debounce="5000"'])('%s text goes to the record that it was typed into', async (modifier) => {
    const { input, type, state, set } = await mountForm({ ...holding({ person: "{ name: 'Ann' }" }), jsx: `<input n-bind="person.name" ${modifier} />` });
    const first = state.person;
    type(input, 'Anna');
    await set({ person: { name: 'Bob' } });
    expect([first.name, state.person.name, input.value]).toEqual(['Anna', 'Bob', 'Bob']);
  });

  test('pending text stays when its record is replaced by a copy', async () => {
    const { input, type, blur, state, set } = await mountForm({ ...holding({ person: "{ name: 'Ann' }" }), jsx: '<input n-bind="person.name" n-lazy />' });
    type(input, 'Anna');
    await set({ person: { ...state.person, age: 1 } });
    blur(input);
    expect(state.person).toEqual({ name: 'Anna', age: 1 });
  });

  test.each([0, 1])('the pending text of row %i leaves with it', async (index) => {
    const jsx = '{this.state.rows.map((row, index) => <input key={row.id} n-bind={`rows.${index}.name`} n-lazy />)}';
    const { $$, type, state, set } = await mountForm({ ...holding({ rows: "[{ id: 0, name: '' }, { id: 1, name: '' }]" }), jsx });
    type($$('input')[index], 'typed');
    await set({ rows: state.rows.filter(({ id }) => id != index) });
    expect(JSON.parse(JSON.stringify(state.rows))).toEqual([{ id: 1 - index, name: '' }]);
  });

  test('code after form.reset() finds the fields restored, and its own write stays', async () => {
    const { $, input, type, state, set } = await mountForm({ ...holding({ name: "'a'" }), jsx: '<form><input n-bind="name" /></form>' });
    type(input, 'b');
    $('form').reset();
    expect(state.name).toBe('a');
    await set({ name: 'next' });
    expect([state.name, input.value]).toEqual(['next', 'next']);
  });

  test('a template that is one expression is a whole path', async () => {
    const { input, type, state } = await mountForm({ ...holding({ address: "{ city: 'a' }" }), members: "path = 'address.city';", jsx: '<input n-bind={`${this.path}`} />' });
    type(input, 'b');
    expect(state.address.city).toBe('b');
  });
});

describe('a light DOM component around an input', () => {
  const parts = { before: child('Field', "{ value: '' }", '<><input n-bind="value" /><button /></>'), model: "name = '';", jsx: '<form><Field n-bind="name" /></form>' };

  test('is reset to the value of the scope', async () => {
    const { $, input, type, model, settle } = await mountForm(parts);
    model.scope = { name: 'loaded' };
    await settle();
    type(input, 'typed');
    $('form').reset();
    await settle();
    expect([model.scope.name, input.value, model.state.state.name.dirty]).toEqual(['loaded', 'loaded', false]);
  });

  test('is touched when the focus has left all of it', async () => {
    const { $, input, model } = await mountForm(parts);
    input.focus();
    $('button').focus();
    expect(model.state.state.name.touched).toBe(false);
    $('button').blur();
    expect(model.state.state.name.touched).toBe(true);
  });
});

test.each(['n-bind="row.note.text"', 'n-bind={this.data.row.note.text}'])('an edit by %s reaches every component that has passed the record on', async (binding) => {
  const before = child('Row', '{ row: null }', `<input ${binding} />`) + child('List', '{ rows: [] }', 'this.data.rows.map((row) => <Row row={row} />)');
  const jsx = '<List rows={this.data.rows} /><output>{this.data.rows[0].note.text}</output>';
  const { $, input, type, settle } = await mountForm({ data: "{ rows: [{ note: { text: '' } }] }", before, jsx });
  type(input, 'a');
  await settle();
  expect($('output').textContent).toBe('a');
});

describe('a view model', () => {
  test('finds its own items in a Set or a Map that was made from them', async () => {
    const members = 'pickAll() { const { state } = this; state.picked = new Set(state.rows); state.notes = new Map([[state.rows[0], "a"]]); }';
    const { host, state } = await mountForm({ model: 'rows = [{}, {}]; picked = new Set(); notes = new Map();', members, jsx: '' });
    host.pickAll();
    expect([state.notes.get(state.rows[0]), state.picked.delete(state.rows[0]), state.picked.add(state.rows[1]).size]).toEqual(['a', true, 1]);
  });

  test('is reset whatever its subscribers do meanwhile', async () => {
    const { model, state } = await mountForm({ model: "city = 'Rome'; country = 'IT';", jsx: '' });
    model.subscribe('country', () => (state.city = ''));
    state.country = 'FR';
    model.reset();
    expect({ ...state }).toEqual({ city: 'Rome', country: 'IT' });
  });

  test('follows and resets what is behind an accessor', async () => {
    const model = "#text = 'a'; get text() { return this.#text; } set text(text) { this.#text = text; } get loud() { return this.#text.toUpperCase(); }";
    const page = await mountForm({ model, jsx: '<input n-bind="text" /><p>{this.state.loud}</p>' });
    page.type(page.input, 'b');
    await page.settle();
    expect(page.$('p').textContent).toBe('B');
    page.model.reset();
    await page.settle();
    expect([page.input.value, page.$('p').textContent]).toEqual(['a', 'A']);
  });

  test('shows what a subscriber makes of a keystroke', async () => {
    const { input, type, model, state, settle } = await mountForm({ model: "code = '';", jsx: '<input n-bind="code" />' });
    model.subscribe('code', (_, code) => (state.code = code.toUpperCase()));
    for (const text of ['a', 'Ab']) {
      type(input, text);
      await settle();
      expect(input.value).toBe(text.toUpperCase());
    }
  });

  test('gets a keystroke in the record that it has just been given', async () => {
    const { input, type, state } = await mountForm({ model: "person = { name: '' };", jsx: '<input n-bind="person.name" />' });
    type(input, 'a');
    const first = state.person;
    state.person = { name: '' };
    type(input, 'b');
    expect([first.name, state.person.name]).toEqual(['a', 'b']);
  });

  test('stops a subscriber that keeps changing its own field', async () => {
    const { model, state, takeErrors } = await mountForm({ model: 'count = 0;', jsx: '' });
    model.subscribe('count', () => state.count++);
    state.count = 1;
    expect(state.count).toBe(101);
    expect(takeErrors()).toEqual([expect.stringMatching(/subscriber/i)]);
  });

  test.each(['reset', 'remove'])('drops a submit that waits for a check, after a %s', async (action) => {
    const model = "@Custom(() => new Promise((resolve) => setTimeout(resolve, 0, true))) name = '';";
    const { $, input, type, fire, log, settle } = await mountForm({ model, jsx: '<form n-submit={() => log.push("sent")}><input n-bind="name" /></form>' });
    type(input, 'a');
    fire($('form'), 'submit');
    $('form')[action]();
    await settle();
    await settle();
    expect(log).toHaveLength(0);
  });

  test('ties a control to the present id of its message', async () => {
    const { input, set } = await mountForm({ model: "@Required() name = ''; id = 'a';", jsx: '<input n-bind="name" /><p id={this.state.id} n-error="name" />' });
    await set({ id: 'b' });
    expect(input.getAttribute('aria-describedby')).toBe('b');
  });
});
