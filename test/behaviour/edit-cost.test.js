// An edit runs only what depends on it, and the page still equals a fresh render.
import { describe, expect, test } from 'vitest';
import { runInDom } from '../support/dom.js';
import { formSource, mountForm } from '../support/forms.js';

const LINE = `class Line {
  @Custom((line) => (log.push('rule ' + line.id), line.name != '')) name = 'a';
  count = 1;
  constructor(id) { this.id = id; }
}
const ran = (what, line) => console.info(what + ' ' + line.id);`;
const MODEL = `lines = [0, 1, 2].map((id) => new Line(id)); title = '';`;
const CELLS = '<input n-bind={line.name} /><small n-error={line.name} /><input type="number" n-bind={line.count} /><b>{line.count}{ran("row", line)}</b>';
const FOOT = `<output>{this.state.lines.reduce((sum, line) => (ran('sum', line), sum + line.count), 0)}</output><button disabled={!this.model.state.isValid} />`;

const WAYS = {
  inline: { list: `{this.state.lines.map((line) => <p key={line}>${CELLS}</p>)}` },
  'without keys': { list: `{this.state.lines.map((line) => <p>${CELLS}</p>)}` },
  'by path': { list: `{this.state.lines.map((line, index) => <p key={line.id}>${CELLS.replace(/=\{line\.(\w+)\}/g, '={`lines.${index}.$1`}')}</p>)}` },
  'in a method': { members: `row(line) { return <p key={line}>${CELLS}</p>; }`, list: '{this.state.lines.map((line) => this.row(line))}' },
  'in a function': { before: `function row(line) { return <p key={line}>${CELLS}</p>; }`, list: '{this.state.lines.map(row)}' },
  'in a function component': { before: `const Row = ({ line }) => <p>${CELLS}</p>;`, list: '{this.state.lines.map((line) => <Row key={line} line={line} />)}' },
  'in a list component': { before: `const Rows = (props) => <>{props.lines.map((line) => <p key={line}>${CELLS}</p>)}</>;`, list: '<Rows lines={this.state.lines} />' },
  'in elements': {
    before: `@CustomElement('x-row') @Properties({ line: null }) class Row extends BaseComponent { render() { const { line } = this.data; return <p>${CELLS}</p>; } }`,
    list: '{this.state.lines.map((line) => <Row key={line} line={line} />)}',
  },
  'in one element': {
    before: `@CustomElement('x-rows') @Properties({ lines: [] }) class Rows extends BaseComponent { render() { return this.data.lines.map((line) => <p key={line}>${CELLS}</p>); } }`,
    list: '<Rows lines={this.state.lines} />',
  },
};

describe.each(Object.entries(WAYS))('with rows %s', (_, { before = '', members, list }) => {
  test('an edit runs its own rule, and only the rows and sums that have read the field', async () => {
    const { $, $$, window, host, log, state, type, settle } = await mountForm({ before: LINE + before, members, model: MODEL, jsx: list + FOOT });
    // What goes to the console never comes back to a page, so a row may be passed over for all that.
    window.console.info = (text) => void log.push(text);
    const [name, count] = $$('p')[1].querySelectorAll('input');
    const after = async (act) => {
      log.length = host.renders = 0;
      act();
      await settle();
      return [...log].sort();
    };
    expect([await after(() => type(name, 'b')), host.renders]).toEqual([['rule 1'], 0]);
    expect([await after(() => type(name, '')), $('button').disabled]).toEqual([['rule 1'], true]);
    expect([await after(() => type(count, '5')), $('output').textContent]).toEqual([['row 1', 'sum 0', 'sum 1', 'sum 2'], '7']);
    expect($$('b').map(({ textContent }) => textContent)).toEqual(['1', '5', '1']);
    expect(await after(() => state.lines.push(new state.lines[0].constructor(3)))).toEqual(['row 3', 'rule 3', 'sum 0', 'sum 1', 'sum 2', 'sum 3']);
    await after(() => state.lines.splice(1, 1));
    expect([log.filter((entry) => entry.startsWith('rule')), $('button').disabled, $$('b').length]).toEqual([[], false, 3]);
  });
});

test('rows from another file are passed over too, unless that file reads what nothing tracks', async () => {
  const list = '{this.state.lines.map((line) => <Row key={line} line={line} />)}<i>{this.state.lines[0].name}</i>';
  const rowsAfterEdit = async (shown) => {
    const { mount, $, warnings, type, settle } = await runInDom({
      'app.tsx': formSource({ before: `import { Row } from './row.js';`, model: `lines = [{ name: '' }, { name: '' }];`, jsx: list }),
      'row.tsx': `let unit = 'kg'; export const setUnit = (next) => (unit = next); const UNIT = 'kg';
        export function Row({ line }) { console.warn('row'); return <p><input n-bind={line.name} />{${shown}}</p>; }`,
    });
    mount('x-form');
    type($('input'), 'a');
    await settle();
    return warnings.length - 2;
  };
  expect([await rowsAfterEdit('UNIT'), await rowsAfterEdit('unit')]).toEqual([0, 2]);
});

test('a render that reads isValid, changed and submitting runs only when one of them comes out different', async () => {
  const { host, input, type, settle } = await mountForm({
    model: `@Required() name = 'a';`,
    jsx: '<input n-bind={this.state.name} /><i>{[this.model.state.isValid, this.model.state.changed, this.model.state.submitting, this.model.state.errors.name.length].join()}</i>',
  });
  const renders = [];
  for (const text of ['ab', 'abc', '', ' ', 'a']) {
    type(input, text);
    await settle();
    renders.push(host.renders);
  }
  expect(renders).toEqual([2, 2, 3, 3, 4]);
});

describe('what nothing tracks still shows after an edit by expression', () => {
  const rows = (shown) => `{this.state.lines.map((line) => <p key={line}><input n-bind={line.name} n-on-input={() => this.change()} /><b>{${shown}}</b></p>)}`;
  test.each([
    ['a plain field', 'this.unit', { members: `unit = 'old'; change() { this.unit = 'new'; }` }],
    ['a private field', 'this.#unit', { members: `#unit = 'old'; change() { this.#unit = 'new'; }` }],
    ['a field behind a getter', 'this.label', { members: `unit = 'old'; get label() { return this.unit; } change() { this.unit = 'new'; }` }],
    ['the inside of a field', 'this.settings.unit', { members: `settings = { unit: 'old' }; change() { this.settings.unit = 'new'; }` }],
    ['the inside of data', 'this.data.box.unit', { decorators: `@Properties({ box: { unit: 'old' } })`, members: `change() { this.data.box.unit = 'new'; }` }],
    ['a variable', 'label()', { before: `let unit = 'old'; const label = () => unit;`, members: `change() { unit = 'new'; }` }],
    ['a constant that is changed', 'units[0]', { before: `const units = ['old'];`, members: `change() { units.unshift('new'); }` }],
    ['a constant that is handed on', 'box.unit', { before: `const box = { unit: 'old' }; const edit = (any) => (any.unit = 'new');`, members: 'change() { edit(box); }' }],
    ['an object with private state', 'box.read()', { before: `const box = new (class { #unit = 'old'; read() { return this.#unit; } edit() { this.#unit = 'new'; } })();`, members: 'change() { box.edit(); }' }],
    ['a closure', 'read()', { before: `const [read, edit] = ((unit) => [() => unit, () => (unit = 'new')])('old');`, members: 'change() { edit(); }' }],
    ['a global', `document.title || 'old'`, { members: `change() { document.title = 'new'; }` }],
    ['an attribute', `this.title || 'old'`, { members: `change() { this.title = 'new'; }` }],
  ])('%s', async (_, shown, parts) => {
    const { $$, input, type, settle } = await mountForm({ model: `lines = [{ name: '' }, { name: '' }];`, ...parts, jsx: rows(shown) });
    type(input, 'a');
    await settle();
    expect($$('b').map(({ textContent }) => textContent)).toEqual(['new', 'new']);
  });

  test('a method that a subclass has replaced', async () => {
    const before = `let unit = 'old';
      @CustomElement('x-base') @ViewModel(class { lines = [{ name: '' }]; }) class Base extends BaseComponent {
        label() { return ''; }
        render() { return this.model.scope.lines.map((line) => <p key={line}><input n-bind={line.name} n-on-input={() => (unit = 'new')} /><b>{this.label()}</b></p>); }
      }
      @CustomElement('x-sub') class Sub extends Base { label() { return unit; } }`;
    const { $, input, type, settle } = await mountForm({ before, jsx: '<Sub />' });
    type(input, 'a');
    await settle();
    expect($('b').textContent).toBe('new');
  });

  test('a life-cycle hook is called', async () => {
    const { input, log, type, settle } = await mountForm({ model: `name = '';`, members: 'lifeCycle(step) { log.push(step); }', jsx: '<input n-bind={this.state.name} />' });
    log.length = 0;
    type(input, 'a');
    await settle();
    expect(log).toEqual([2, 4, 5]);
  });

  test('a running total that the rows add up', async () => {
    const members = `rows() { let sum = 0; return this.state.lines.map((line) => <p key={line}><input type="number" n-bind={line.count} /><b>{(sum += line.count)}</b></p>); }`;
    const { $$, input, type, settle } = await mountForm({ model: 'lines = [{ count: 1 }, { count: 1 }];', members, jsx: '{this.rows()}' });
    type(input, '5');
    await settle();
    expect($$('b').map(({ textContent }) => textContent)).toEqual(['5', '6']);
  });
});

test.each(['host.refresh()', 'state.lines = state.lines'])('a write behind the proxy shows after %s', async (action) => {
  const page = await mountForm({
    before: `class Line { @Required() name = 'a'; } export const raw = new Line();`,
    model: 'lines = [raw];',
    jsx: '{this.state.lines.map((line) => <p key={line}><input n-bind={line.name} />{line.name}</p>)}<button disabled={!this.model.state.isValid} />',
  });
  page.app.raw.name = '';
  Function('host', 'state', action)(page.host, page.state);
  await page.settle();
  expect([page.input.value, page.$('p').textContent, page.$('button').disabled]).toEqual(['', '', true]);
});

test("a handler in a row that was passed over sees the render's present locals", async () => {
  const members = `rows() { const { title } = this.state; return this.state.lines.map((line) => <button key={line} n-on-click={() => log.push(title)} />); }`;
  const { $, log, set } = await mountForm({ model: `title = 'a'; lines = [{}];`, members, jsx: '{this.rows()}' });
  await set({ title: 'b' });
  $('button').click();
  expect(log).toEqual(['b']);
});

test('a row that throws runs again, and the others still follow', async () => {
  const { $$, state, settle, takeErrors } = await mountForm({ model: `lines = [{ tag: { name: 'a' } }, { tag: { name: 'b' } }];`, jsx: '{this.state.lines.map((line) => <p key={line}>{line.tag.name}</p>)}' });
  state.lines[0].tag = null;
  state.lines[1].tag.name = 'c';
  await settle();
  expect(takeErrors()).toHaveLength(1);
  state.lines[0].tag = { name: 'd' };
  await settle();
  expect($$('p').map(({ textContent }) => textContent)).toEqual(['d', 'c']);
});
