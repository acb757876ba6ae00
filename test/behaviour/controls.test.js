import { describe, expect, test } from 'vitest';
import { mountForm, STATES } from '../support/forms.js';

const checkedOf = (boxes) => boxes.map(({ checked }) => checked);

describe.each([
  ['written', (type) => `type="${type}"`],
  ['dynamic', (type) => `type={String('${type}')}`],
])('an input whose type is %s', (_, typeOf) => {
  const inputs = (rows, extra = '') => rows.map(([type], index) => `<input ${typeOf(type)} n-bind="f${index}" ${extra} />`).join('');

  test('gives the value of its kind, and shows it', async () => {
    const rows = [
      ...['text', 'password', 'email', 'search', 'tel', 'url'].map((type) => [type, '12', '12']),
      ['color', '#ff0000', '#ff0000'],
      ['number', '0', 0],
      ['range', '7', 7],
      ...[['date', '2024-02-29'], ['datetime-local', '2024-02-29T10:30'], ['datetime', '2024-02-29T10:30'], ['month', '2024-02'], ['week', '2024-W09'], ['time', '10:30']].map((row) => [...row, row[1]]),
    ];
    const { $$, state, type, settle } = await mountForm({ jsx: `<p>${inputs(rows)}</p><div>${inputs(rows)}</div>` });
    $$('p input').forEach((input, index) => type(input, rows[index][1]));
    await settle();
    expect(rows.map((_, index) => state[`f${index}`])).toEqual(rows.map((row) => row[2]));
    expect($$('div input').map(({ value }) => value)).toEqual(rows.map((row) => row[1]));
  });

  test('gives null for an empty number', async () => {
    const { input, state, type } = await mountForm({ data: '{ f0: 0 }', jsx: inputs([['number']]) });
    expect(input.value).toBe('0');
    type(input, '');
    expect(state.f0).toBe(null);
  });

  test('gives a local Date, or null, with n-date', async () => {
    const rows = [
      ['date', '2024-02-29', new Date(2024, 1, 29)],
      ['datetime-local', '2024-02-29T10:30', new Date(2024, 1, 29, 10, 30)],
      ['month', '2024-02', new Date(2024, 1, 1)],
      ['week', '2025-W01', new Date(2024, 11, 30)],
      ['week', '2020-W53', new Date(2020, 11, 28)],
      ['time', '10:30', new Date(2020, 0, 2, 10, 30)],
    ];
    const { $$, state, type, settle } = await mountForm({ data: '{ f5: new Date(2020, 0, 2) }', jsx: `<p>${inputs(rows, 'n-date')}</p><div>${inputs(rows, 'n-date')}</div>` });
    $$('p input').forEach((input, index) => type(input, rows[index][1]));
    await settle();
    expect(rows.map((_, index) => +state[`f${index}`])).toEqual(rows.map((row) => +row[2]));
    expect($$('div input').map(({ value }) => value)).toEqual(rows.map((row) => row[1]));
    type($$('input')[0], '');
    expect(state.f0).toBe(null);
  });

  test('ticks a boolean, two values of its own, an array and a Set', async () => {
    const box = `input ${typeOf('checkbox')}`;
    const { $$, state, settle } = await mountForm({
      model: `ok = false; answer = 'no'; list = []; set = new Set([1]);`,
      jsx: `<${box} n-bind="ok" /><${box} n-bind="answer" n-true-value="yes" n-false-value="no" />
        <${box} value="a" n-bind="list" /><${box} value="b" n-bind="list" /><${box} value={1} n-bind="set" /><${box} value={2} n-bind="set" />`,
    });
    const boxes = $$('input');
    expect(checkedOf(boxes)).toEqual([false, false, false, false, true, false]);
    for (const each of boxes.toReversed()) each.click();
    expect([state.ok, state.answer, [...state.list], [...state.set]]).toEqual([true, 'yes', ['b', 'a'], [2]]);
    boxes[1].click();
    state.list.pop();
    state.set.add(1);
    await settle();
    expect([state.answer, checkedOf(boxes)]).toEqual(['no', [true, false, false, true, true, true]]);
  });

  test('picks a radio value of any type', async () => {
    const { $$, state, set } = await mountForm({ data: '{ size: 0 }', jsx: `{[0, false, 'm'].map((size) => <input ${typeOf('radio')} value={size} n-bind="size" />)}` });
    expect(checkedOf($$('input'))).toEqual([true, false, false]);
    $$('input')[1].click();
    expect(state.size).toBe(false);
    await set({ size: 'm' });
    expect(checkedOf($$('input'))).toEqual([false, false, true]);
  });

  test('lets a hidden value flow to the model, and never back', async () => {
    const { input, state, set } = await mountForm({ data: `{ token: '', source: 7 }`, jsx: `<input ${typeOf('hidden')} value={this.data.source} n-bind="token" />` });
    expect(String(state.token)).toBe('7');
    await set({ token: 'other' });
    expect(input.value).toBe('7');
    await set({ source: 8 });
    expect(String(state.token)).toBe('8');
  });
});

test('a change of type keeps the node, the text and the binding', async () => {
  const { $, input, state, type, set } = await mountForm({ data: `{ type: 'password', value: 'a' }`, jsx: '<input type={this.data.type} n-bind="value" />' });
  await set({ type: 'text' });
  expect([$('input'), input.value]).toEqual([input, 'a']);
  await set({ type: 'number' });
  type(input, '5');
  expect(state.value).toBe(5);
});

test('a lone n-false-value or n-true-value leaves the other a boolean', async () => {
  const { $$, state } = await mountForm({ data: `{ a: 'off', b: false }`, jsx: '<input type="checkbox" n-bind="a" n-false-value="off" /><input type="checkbox" n-bind="b" n-true-value={0} />' });
  const click = () => $$('input').forEach((box) => box.click());
  click();
  expect([state.a, state.b]).toEqual([true, 0]);
  click();
  expect([state.a, state.b]).toEqual(['off', false]);
});

describe.each(STATES)('a select bound to %s', (_, holding) => {
  const options = '{this.state.options.map((option) => <option key={option} value={option} />)}';

  test('catches up with options that come late or are replaced, and keeps the model', async () => {
    const { $, state, set } = await mountForm({ ...holding({ pick: `'b'`, options: '[]' }), jsx: `<select n-bind="pick">${options}</select>` });
    for (const [list, value] of [[['a', 'b', 'c'], 'b'], [['x'], ''], [['c', 'b'], 'b']]) {
      await set({ options: list });
      expect([$('select').value, state.pick]).toEqual([value, 'b']);
    }
  });

  test('catches up with options that other code adds', async () => {
    const { $, window, settle } = await mountForm({ ...holding({ pick: `'b'` }), jsx: '<select n-bind="pick" />' });
    $('select').append(new window.Option('a'), new window.Option('b'));
    await settle();
    expect($('select').value).toBe('b');
  });

  test('stores the very object of an option, found by identity or by n-compare', async () => {
    const list = '{plans.map((plan) => <option value={plan}>{plan.id}</option>)}';
    const { $$, app, state, choose } = await mountForm({
      before: 'export const plans = [{ id: 1 }, { id: 2 }];',
      ...holding({ same: 'null', equal: '{ id: 2 }' }),
      members: 'lifeCycle(step) { if (step == 0) this.state.same = plans[1]; }',
      jsx: `<select n-bind="same">${list}</select><select n-bind="equal" n-compare={(a, b) => a.id == b.id}>${list}</select>`,
    });
    expect($$('select').map(({ selectedIndex }) => selectedIndex)).toEqual([1, 1]);
    for (const select of $$('select')) choose(select, 0);
    expect(state.same).toBe(app.plans[0]);
    expect(state.equal).toBe(app.plans[0]);
  });

  test.each(['selected', 'selected={Boolean(1)}'])('takes a first value from %s only for an empty model', async (selected) => {
    const list = `<option value="">none</option><option>a</option><option ${selected}>b</option>`;
    const { $, state, choose, settle } = await mountForm({
      ...holding({ blank: `''`, none: 'null', given: `'a'` }),
      jsx: ['blank', 'none', 'given'].map((path) => `<select n-bind="${path}">${list}</select>`).join(''),
    });
    expect([state.blank, state.none, state.given]).toEqual(['b', 'b', 'a']);
    choose($('select'), 0);
    await settle();
    expect([state.blank, $('select').value]).toEqual(['', '']);
  });

  test('gives an array in option order with multiple, and numbers with n-number', async () => {
    const { $, state, choose, set } = await mountForm({ ...holding({ picks: '[3]' }), jsx: '<select multiple n-number n-bind="picks"><option>1</option><option>2</option><option>3</option></select>' });
    const selected = () => [...$('select').options].map((option) => option.selected);
    expect(selected()).toEqual([false, false, true]);
    choose($('select'), 2, 0);
    expect(state.picks).toEqual([1, 3]);
    await set({ picks: [2] });
    expect(selected()).toEqual([false, true, false]);
  });
});

test('an editable element binds its text, and its node stays while the user types', async () => {
  const { $, state, fire, settle, set } = await mountForm({ data: `{ text: 'a' }`, jsx: '<div contenteditable n-bind="text" />' });
  const node = $('div').firstChild;
  node.data = 'ab';
  fire($('div'), 'input');
  await settle();
  expect([state.text, $('div').firstChild]).toEqual(['ab', node]);
  await set({ text: '<b>' });
  expect($('div').innerHTML).toBe('&lt;b&gt;');
});

test('any other element shows text, and takes no value from events inside it', async () => {
  const { $, state, fire, set } = await mountForm({ data: '{ count: 0 }', jsx: '<output n-bind="count" />' });
  fire($('output'), 'input');
  expect([$('output').textContent, state.count]).toEqual(['0', 0]);
  await set({ count: null });
  expect($('output').textContent).toBe('');
});

test.each(['div', 'input'])('a <%s> that n-ready gives a val() method is bound through it', async (tag) => {
  const { $, log, state, fire, set } = await mountForm({
    data: `{ tags: 'a' }`,
    before: `const widget = (el) => { el.val = (value) => value === undefined ? el.held : log.push(el.held = value); };`,
    jsx: `<${tag} id="w" n-ready={widget} n-bind="tags" />`,
  });
  $('#w').held = 'b';
  fire($('#w'), 'change');
  expect(state.tags).toBe('b');
  await set({ tags: 'c' });
  expect([log, $('#w').textContent]).toEqual([['a', 'c'], '']);
});

test('a widget that calls oninput in place of an event, as jSuites does, is heard', async () => {
  const { $, state, log } = await mountForm({
    data: `{ tags: 'a' }`,
    before: `const widget = (el) => { el.val = (value) => value === undefined ? el.held : (el.held = value); el.oninput = () => log.push('own'); };`,
    jsx: '<div n-ready={widget} n-bind="tags" />',
  });
  $('div').held = 'b';
  $('div').oninput({ type: 'input' });
  expect([state.tags, log]).toEqual(['b', ['own']]);
});

describe('a custom element', () => {
  const define = `export const define = () => customElements.define('x-field', class extends HTMLElement {
    #value; checked = false; get value() { return this.#value; } set value(value) { log.push(this.#value = value); } });`;

  test('is bound through value, with one write for an input and its change', async () => {
    const { $, state, log, fire, settle } = await mountForm({ data: `{ name: 'a' }`, before: `${define} define();`, jsx: `<x-field n-bind="name" n-change={() => log.push('write')} />` });
    $('x-field').value = 'b';
    fire($('x-field'), 'input');
    fire($('x-field'), 'change');
    await settle();
    expect([state.name, log]).toEqual(['b', ['a', 'b', 'write']]);
  });

  test('is bound through another property and another event', async () => {
    const { $, state, fire, set } = await mountForm({ data: '{ agreed: true }', before: `${define} define();`, jsx: '<x-field n-bind="checked: agreed" n-event="x-toggle" />' });
    expect($('x-field').checked).toBe(true);
    $('x-field').checked = false;
    fire($('x-field'), 'input');
    expect(state.agreed).toBe(true);
    fire($('x-field'), 'x-toggle');
    expect(state.agreed).toBe(false);
    await set({ agreed: true });
    expect($('x-field').checked).toBe(true);
  });

  test('reports each change of another property, also after an input', async () => {
    const { $, state, fire } = await mountForm({ data: '{ agreed: false }', before: `${define} define();`, jsx: '<x-field n-bind="checked: agreed" />' });
    for (const type of ['input', 'change', 'change']) {
      $('x-field').checked = !state.agreed;
      fire($('x-field'), type);
      expect(state.agreed).toBe($('x-field').checked);
    }
  });

  test('gets its value through its setter when it is defined late', async () => {
    const { $, app, log, settle } = await mountForm({ data: `{ name: 'a' }`, before: define, jsx: '<x-field n-bind="name" />' });
    app.define();
    await settle();
    expect([log, Object.hasOwn($('x-field'), 'value')]).toEqual([['a'], false]);
  });

  test.each(['Stars', 'x-stars'])('of our own, as <%s>, reports a write to its value prop', async (tag) => {
    const { $, state, set, settle } = await mountForm({
      model: 'rating = 2;',
      before: `@CustomElement('x-stars') @Properties({ value: 0 })
        class Stars extends BaseComponent { render() { return <button n-on-click={() => this.data.value++}>{this.data.value}</button>; } }`,
      components: 'Stars',
      jsx: `<${tag} n-bind="rating" />`,
    });
    $('button').click();
    expect(state.rating).toBe(3);
    await settle();
    await set({ rating: 5 });
    expect($('button').textContent).toBe('5');
  });
});
