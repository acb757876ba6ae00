// What an app does follows from what it says, however large it is and whatever its objects are made of.
import { describe, expect, test } from 'vitest';
import { runInDom } from '../support/dom.js';
import { formSource, mountForm } from '../support/forms.js';

describe('the guard against loops', () => {
  test('lets a loop fill 1,000 rows while the render reads isValid', async () => {
    const { $, $$, state, settle } = await mountForm({
      before: `class Line { @Required() name = ''; }`,
      model: 'lines = Array.from({ length: 1000 }, () => new Line());',
      jsx: '{this.state.lines.map((line) => <input key={line} n-bind={line.name} />)}<button disabled={!this.model.state.isValid} />',
    });
    for (const line of state.lines) line.name = 'a';
    await settle();
    expect([$$('input').filter(({ value }) => value).length, $('button').disabled]).toEqual([1000, false]);
  });

  test('lets 150 rules read one keystroke', async () => {
    const { $$, input, type, settle } = await mountForm({
      before: `class Line { @Validate((count, { root }) => count > root.limit && 'Over') count = 5; }`,
      model: 'limit = 9; lines = Array.from({ length: 150 }, () => new Line());',
      jsx: '<input type="number" n-bind="limit" />{this.state.lines.map((line) => <input key={line} n-bind={line.count} />)}<i>{this.model.state.isValid}</i>',
    });
    type(input, '1');
    await settle();
    expect($$('input').filter(({ validationMessage }) => validationMessage == 'Over')).toHaveLength(150);
  });

  test.each([50, 150])('lets changed follow an edit %i levels deep', async (depth) => {
    const { $, input, type, settle } = await mountForm({
      before: `const nest = (depth) => (depth ? { next: nest(depth - 1) } : { text: '' });`,
      model: `next = nest(${depth});`,
      jsx: `<input n-bind="${'next.'.repeat(depth + 1)}text" /><i>{String(this.model.state.changed)}</i>`,
    });
    type(input, 'a');
    await settle();
    expect($('i').textContent).toBe('true');
  });

  test('stops a render that flips what it reads, also through a derived value', async () => {
    const { takeErrors } = await mountForm({ model: `@Required() name = '';`, jsx: `{void (this.state.name = this.model.state.isValid ? '' : 'a')}` });
    expect(takeErrors()).toEqual([expect.stringMatching(/x-form.*(100 rounds|loops)/)]);
  });
});

test("the browser's message shows in an n-error of another file", async () => {
  const { $, mount, fire, type, settle } = await runInDom({
    'app.tsx': formSource({ before: `import { Message } from './message.js';`, model: 'age = 20;', jsx: '<input type="number" min="18" n-bind="age" /><Message person={this.state} />' }),
    'message.tsx': `export const Message = ({ person }) => <b n-error={person.age} />;`,
  });
  mount('x-form');
  type($('input'), '3');
  fire($('input'), 'blur');
  await settle();
  expect([$('b').textContent, $('input').getAttribute('aria-describedby')]).toEqual([$('input').validationMessage, $('b').id]);
  expect($('b').textContent).not.toBe('');
});

test('a lazy chunk may be the first to use fieldOf and n-names', async () => {
  const { $, app, mount, type, settle } = await runInDom({
    'app.tsx': formSource({ before: `export const load = () => import('./late.js');`, model: `address = { city: '' };`, jsx: '{this.data.Late?.(this.state)}' }),
    'late.tsx': `import { fieldOf } from 'enbind';
      const Text = ({ field }) => <p><input n-bind={field.value} /><i>{field.name} {String(field.changed)}</i></p>;
      export default (scope) => <form n-names><Text field={fieldOf(scope.address.city)} /></form>;`,
  });
  const host = mount('x-form');
  host.data.Late = (await app.load()).default;
  await settle();
  type($('input'), 'Rome');
  await settle();
  expect([$('input').name, $('i').textContent]).toEqual(['address.city', 'address.city true']);
});

test('ModelBinder.initialize takes handlers and a schema', async () => {
  const { input, model } = await mountForm({
    members: `constructor() {
      super();
      const schema = { '~standard': { validate: () => ({ issues: [{ message: 'No', path: ['a'] }] }) } };
      ModelBinder.initialize(this, class { a = 'x'; }, { schema, handlers: { loud: { matches: () => true, react: ({ el, value }) => (el.value = value + '!') } } });
    }`,
    jsx: '<input n-bind="a" />',
  });
  expect([input.value, model.state.errors.a]).toEqual(['x!', ['No']]);
});

describe('the page follows', () => {
  test.each([
    ['a getter that uses a #private field', 'count = 1; #price = 5; get total() { return this.#price * this.count; }', 'this.state.total', 'state.count = 2', '10'],
    ['Object.hasOwn', 'picked = {};', `String(Object.hasOwn(this.state.picked, 'a'))`, 'state.picked.a = 1', 'true'],
    ['a write by a method of a Map subclass', 'cart = new Cart();', 'this.state.cart.size', 'state.cart.put(3)', '2'],
    ['a read by a method of a Map subclass', 'cart = new Cart();', 'this.state.cart.total()', 'state.cart.get(1).count = 7', '7'],
    ['a list that is cut by its length', 'list = [1, 2];', 'String(this.state.list[1])', 'state.list.length = 0', 'undefined'],
  ])('%s', async (_, model, shown, edit, text) => {
    const { $, state, settle } = await mountForm({
      before: `class Cart extends Map {
        constructor() { super([[1, { count: 1 }]]); }
        put(key) { super.set(key, { count: 1 }); }
        total() { return [...this.values()].reduce((sum, { count }) => sum + count, 0); }
      }`,
      model: `rows = [{}]; ${model}`,
      jsx: `{this.state.rows.map((row) => <b key={row}>{${shown}}</b>)}`,
    });
    Function('state', edit)(state);
    await settle();
    expect($('b').textContent).toBe(text);
  });
});

test.each([[`new Map([['a', new Line()]])`, 'a'], ['new Set([new Line()])', 0]])('the rules of a model in %s count', async (lines, key) => {
  const { model, state } = await mountForm({ before: `class Line { @Required('Name') name = ''; }`, model: `lines = ${lines};`, jsx: '' });
  expect([model.state.isValid, model.state.issues]).toEqual([false, [{ message: 'Name', path: ['lines', key, 'name'] }]]);
  [...state.lines.values()][0].name = 'a';
  expect(model.state.isValid).toBe(true);
});

test('a property that can never change shows, also where it holds an object', async () => {
  const { $ } = await mountForm({ model: `item = Object.defineProperty({}, 'fixed', { value: { text: 'a' }, enumerable: true });`, jsx: '<b>{this.state.item.fixed.text}</b>' });
  expect($('b').textContent).toBe('a');
});

test.each([
  ['boxes', '{all.map((id) => <input key={id} type="checkbox" value={id} n-bind="ids" />)}', ({ input }) => input.click()],
  ['options', '<select multiple n-bind="ids">{all.map((id) => <option key={id} value={id} />)}</select>', ({ $, fire }) => (($('option').selected = false), fire($('select'), 'change'))],
])('one click among ticked %s reads their list a few times, not once for each', async (_, jsx, click) => {
  const page = await mountForm({
    before: `const all = Array.from({ length: 200 }, (_, index) => index); export const reads = { count: 0 };
      const counted = new Proxy([...all], { get: (list, key) => (reads.count++, list[key]) });`,
    model: 'ids = counted;',
    jsx,
  });
  page.app.reads.count = 0;
  click(page);
  await page.settle();
  expect(page.state.ids).toHaveLength(199);
  expect(page.app.reads.count).toBeLessThan(200 * 30);
});

test('subscribe without a path hears of any change, once for each batch', async () => {
  const { model, state, input, type, settle } = await mountForm({ model: `a = ''; lines = [{ b: 1 }];`, jsx: '<input n-bind="a" />' });
  let calls = 0;
  const { remove } = model.subscribe(() => calls++);
  const after = async (act) => (act(), await settle(), calls);
  expect(await after(() => (type(input, 'x'), state.lines.push({ b: 2 })))).toBe(1);
  expect(await after(() => (state.lines[1].b = 3))).toBe(2);
  expect(await after(() => (state.a = 'x'))).toBe(2);
  expect(await after(() => (model.scope = { a: '', lines: [] }))).toBe(3);
  expect(await after(() => (remove(), (model.scope.a = 'y')))).toBe(3);
});

test('a Field has a label and a name, and can be touched', async () => {
  const { $, log, settle } = await mountForm({
    model: `lines = [new Line()];`,
    before: `class Line { @Display('Count') @Required('Needed') count = null; note = ''; }`,
    jsx: '<b n-error={this.state.lines[0].count} />{void log.push(fieldOf(this.state.lines[0].count), fieldOf(this.state.lines[0].note))}',
  });
  expect(log.slice(0, 2).map(({ label, name, disabled }) => [label, name, disabled])).toEqual([['Count', 'lines.0.count', false], ['note', 'lines.0.note', false]]);
  log[0].touch();
  await settle();
  expect($('b').textContent).toBe('Needed');
});
