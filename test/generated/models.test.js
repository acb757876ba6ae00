// After any edits, a validated form with nested lists equals what a naive evaluation of all its rules gives.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';
import { check, choice, pick, TIMEOUT } from './support/fuzz.js';

const CLASSES = `
  class Note { @MaxLength(2, 'long') text = ''; }
  class Line {
    id = 0;
    @Required('name') @MinLength(2, 'short') name = 'ab';
    @Range(1, 9, 'range') @Validate((count, { root }) => (count > root.limit ? 'over' : undefined)) count = 1;
    notes: Note[] = [];
  }
  class Address { @Required('city') city = ''; }`;
const MODEL = `@Required('title') title = 'a'; @Compare('title', 'differs') again = 'a'; limit = 5; elsewhere = false;
  @When((order) => order.elsewhere) address = new Address();
  @Required('none') lines: Line[] = [{ id: 1, name: 'ab', count: 1, notes: [] }];`;
const START = { title: 'a', again: 'a', limit: 5, elsewhere: false, address: { city: '' }, lines: [{ id: 1, name: 'ab', count: 1, notes: [] }] };

/** Each text control's path, value and messages, in the order of the page. */
function fieldsOf(order) {
  const failing = (...pairs) => pairs.filter(([fails]) => fails).map(([, message]) => message);
  const lines = order.lines.flatMap(({ name, count, notes }, index) => {
    const range = failing([count != null && (count < 1 || count > 9), 'range']);
    return [
      [`lines.${index}.name`, name, failing([!name.trim(), 'name'], [name != '' && name.length < 2, 'short'])],
      [`lines.${index}.count`, count, range.length ? range : failing([count > order.limit, 'over'])],
      ...notes.map(({ text }, at) => [`lines.${index}.notes.${at}.text`, text, failing([text.length > 2, 'long'])]),
    ];
  });
  return [
    ['title', order.title, failing([!order.title.trim(), 'title'])],
    ['again', order.again, failing([order.again !== order.title, 'differs'])],
    ['limit', order.limit, []],
    ...(order.elsewhere ? [['address.city', order.address.city, failing([!order.address.city.trim(), 'city'])]] : []),
    ...lines,
  ];
}

const byExpression = (name) => `{line.${name}}`;
const byPath = (name) => `{\`lines.\${index}.${name}\`}`;
const cells = (bound, key = 'key={note}') => `<input n-bind=${bound('name')} /><input type="number" n-bind=${bound('count')} /><b>{line.name}{line.count > limit && '!'}</b>
  {line.notes.map((note) => <input ${key} n-bind={note.text} />)}`;
const WAYS = {
  'keyed by object': { row: `<p key={line}>${cells(byExpression)}</p>` },
  'keyed by id, bound by path': { row: `<p key={line.id}>${cells(byPath)}</p>` },
  unkeyed: { row: `<p>${cells(byExpression, '')}</p>` },
  'in a method': { members: `row(line, limit) { return <p key={line.id}>${cells(byExpression)}</p>; }`, row: 'this.row(line, limit)' },
  'in a function component': { before: `const Row = ({ line, limit }) => <>${cells(byExpression)}</>;`, row: '<Row key={line.id} line={line} limit={limit} />' },
  'in an element': {
    before: `@CustomElement('x-row') @Properties({ line: null, limit: 0 }) class Row extends BaseComponent { render() { const { line, limit } = this.data; return <p>${cells(byExpression)}</p>; } }`,
    row: '<Row key={line.id} line={line} limit={limit} />',
  },
};

const KINDS = ['type', 'type', 'type', 'assign', 'assign', 'toggle', 'add', 'add', 'remove', 'reverse', 'copy', 'filter', 'note', 'unnote', 'address', 'reset', 'save', 'load', 'refresh', 'move'];
const step = fc.record({ kind: choice, place: choice, value: choice, settles: fc.boolean() });

function setAt(order, path, value) {
  const keys = path.split('.');
  keys.slice(0, -1).reduce((owner, key) => owner[key], order)[keys.at(-1)] = value;
}

test.each(Object.entries(WAYS))('a form with rows %s equals a naive evaluation after any edits', async (_, { before = '', members = '', row }) => {
  const page = await mountForm({
    before: `${CLASSES} ${before} export const save = (model) => markSaved(model);`,
    model: MODEL,
    members: `${members} rows() { const { limit } = this.state; return this.state.lines.map((${row.includes('index') ? 'line, index' : 'line'}) => ${row}); }`,
    jsx: `<form><input n-bind="title" /><input n-bind={this.state.again} /><input type="number" n-bind="limit" /><input n-if={this.state.elsewhere} n-bind="address.city" />
      <div>{this.rows()}</div><output>{this.state.lines.reduce((sum, line) => sum + line.count, 0)} {String(this.model.state.isValid)} {String(this.model.state.changed)}</output></form>`,
  });
  const own = (value) => page.window.JSON.parse(JSON.stringify(value));
  const settle = () => new Promise(setImmediate);

  await check(fc.array(step, { maxLength: 16, size: 'max' }), 30, async (steps) => {
    page.document.body.replaceChildren();
    const host = page.mount('x-form');
    const { model } = host;
    let [order, saved, lastId] = [structuredClone(START), structuredClone(START), 1];
    for (const { kind, place, value, settles } of [...steps, { kind: KINDS.indexOf('save'), place: 0, value: 0, settles: true }]) {
      const fields = fieldsOf(order);
      const [path] = pick(fields, place);
      const next = /count|limit/.test(path) ? pick([0, 1, 7, 10], value) : pick(['', 'a', 'ab', 'abc'], value);
      const both = (act) => [act(order, structuredClone), act(model.scope, own)];
      const at = place % (order.lines.length || 1);
      const line = { id: ++lastId, name: 'ab', count: 1, notes: [] };
      const actions = {
        type: async () => [await settle(), page.type(host.querySelectorAll('input')[place % fields.length], next), setAt(order, path, next)],
        assign: () => both((target) => setAt(target, path, next)),
        toggle: () => both((target) => (target.elsewhere = !target.elsewhere)),
        add: () => both((target, copy) => target.lines.splice(at, 0, copy(line))),
        remove: () => both((target) => target.lines.splice(at, 1)),
        reverse: () => both((target) => target.lines.reverse()),
        copy: () => both((target, copy) => (target.lines = copy(target.lines))),
        filter: () => both((target) => (target.lines = target.lines.filter((each) => each.count != 1))),
        note: () => both((target, copy) => target.lines[at]?.notes.unshift(copy({ text: 'abc' }))),
        unnote: () => both((target) => target.lines[at]?.notes.pop()),
        address: () => both((target, copy) => (target.address = copy({ city: 'x' }))),
        reset: () => [model.reset(), (order = structuredClone(saved))],
        save: () => [page.app.save(model), (saved = structuredClone(order))],
        load: () => [(model.scope = own(order)), (saved = structuredClone(order))],
        refresh: () => host.refresh(),
        move: () => page.document.body.append(host),
      };
      await actions[pick(KINDS, kind)]();

      const expected = fieldsOf(order);
      const issues = [...expected.flatMap(([name, , messages]) => messages.map((message) => `${name} ${message}`)), ...(order.lines.length ? [] : ['lines none'])];
      const isChanged = JSON.stringify(order) != JSON.stringify(saved);
      // The state is current straight after a write; it must also be right where nothing has asked for it meanwhile.
      if (value % 2) expect([model.state.isValid, model.state.changed]).toEqual([!issues.length, isChanged]);
      if (!settles) continue;
      await settle();
      const all = (selector, read) => [...host.querySelectorAll(selector)].map(read);
      expect(all('input', (input) => [input.value, input.validationMessage])).toEqual(expected.map(([, shown, messages]) => [String(shown), messages[0] ?? '']));
      expect(all('b', (bold) => bold.textContent)).toEqual(order.lines.map(({ name, count }) => name + (count > order.limit ? '!' : '')));
      expect(host.querySelector('output').textContent).toBe(`${order.lines.reduce((sum, { count }) => sum + count, 0)} ${!issues.length} ${isChanged}`);
      expect([...model.state.issues].map((issue) => `${issue.path.join('.')} ${issue.message}`).sort()).toEqual(issues.sort());
      expect(JSON.parse(JSON.stringify(model.scope))).toEqual(order);
    }
  }, (steps) => JSON.stringify(steps.map((each) => ({ ...each, kind: pick(KINDS, each.kind) }))));
}, TIMEOUT);
