import { describe, expect, test } from 'vitest';
import { runInDom } from '../support/dom.js';
import { formSource, mountForm } from '../support/forms.js';

const BEFORE = `export { changesOf, load, valuesOf };
  export class Witness { name = ''; phone = 'none'; }
  export class Party { id?: number; @Required() name = ''; witnesses: Witness[] = []; }
  export class Police { station = 'Central'; }`;
const MODEL = `@Required() policy = 'KF'; damage: number | null = 5; at: Date | null = null; tags = new Set<string>(); plates: string[] = [];
  police = new Police(); parties: Party[] = []; private secret = 1; get total() { return 7; } describe() { return this.policy; }`;
const JSX = '<input n-bind="policy" /><input class="damage" n-bind="damage" n-format={numberFormat("en")} />{this.state.parties.map((party) => <input class="party" key={party} n-bind={party.name} />)}';

async function mount(parts) {
  const form = await mountForm({ before: BEFORE, model: MODEL, jsx: JSX, ...parts });
  const load = (json, options) => (form.app.load(form.model, form.window.JSON.parse(typeof json == 'string' ? json : JSON.stringify(json)), options), form.settle());
  return { ...form, load, refresh: (json) => load(json, { keepEdits: true }), names: () => form.$$('.party').map(({ value }) => value) };
}

describe('load', () => {
  test('makes instances, dates and Sets, and they are the baseline', async () => {
    const { app, model, load, input, names, type } = await mount();
    await load({ policy: '', at: '2026-03-14T16:45:00Z', tags: ['a'], police: {}, parties: [{ name: 'Ann', witnesses: [{ name: 'W' }] }] });
    const { scope } = model;
    expect([scope instanceof app.Model, scope.police instanceof app.Police, scope.parties[0] instanceof app.Party, scope.parties[0].witnesses[0] instanceof app.Witness]).toEqual([true, true, true, true]);
    expect([scope.at.toJSON(), scope.tags.has('a'), scope.parties[0].witnesses[0].phone, names()]).toEqual(['2026-03-14T16:45:00.000Z', true, 'none', ['Ann']]);
    expect([model.state.changed, model.state.isValid]).toEqual([false, false]);
    type(input, 'x');
    model.reset();
    expect(scope.policy).toBe('');
  });

  test('a day, or a time without a zone, is local', async () => {
    const { model, load } = await mount();
    await load({ at: '2026-03-14' });
    expect(+model.scope.at).toBe(+new Date(2026, 2, 14));
    await load({ at: '2026-03-14T08:30' });
    expect(+model.scope.at).toBe(+new Date(2026, 2, 14, 8, 30));
  });

  test('a missing key, or a null that the type does not allow, gets the default and not the last value', async () => {
    const { model, load } = await mount();
    await load({ policy: 'A', plates: ['x'] });
    await load({ damage: null, police: null, plates: null, parties: [null] });
    expect(model.scope).toMatchObject({ policy: 'KF', damage: null, police: { station: 'Central' }, plates: [], parties: [{ name: '' }] });
  });

  test('unknown keys stay, as copies, and none reaches a prototype, a method or a private field', async () => {
    const { app, model, window } = await mount();
    const text = '{"version":{"n":1,"__proto__":{"x":1}},"parties":[{"role":"driver"}],"__proto__":{"x":1},"constructor":{"prototype":{"x":1}},"describe":1,"total":1,"secret":2}';
    const json = window.JSON.parse(text);
    app.load(model, json);
    model.scope.version.n++;
    expect(app.valuesOf(model)).toMatchObject({ version: { n: 2 }, parties: [{ role: 'driver' }], secret: 1 });
    expect([model.scope.x, model.scope.version.x, model.scope.describe(), model.scope.total, JSON.stringify(json)]).toEqual([undefined, undefined, 'KF', 7, text]);
  });

  test.for([
    [{ parties: [{}, { name: 5 }] }, 'parties.1.name. Expected text.'],
    [{ at: '2026-02-30' }, 'at. Expected a date or null.'],
    [{ plates: 'B' }, 'plates. Expected a list.'],
    [[], 'the record. Expected an object.'],
    [`${'{"a":'.repeat(5000)}1${'}'.repeat(5000)}`, 'limit of 100'],
  ])('what does not fit throws, and the model stays (%#)', async ([json, message]) => {
    const { model, load, refresh, state } = await mount();
    state.policy = 'typed';
    expect(() => load(json)).toThrow(message);
    expect(() => refresh(json)).toThrow(message);
    expect([model.scope === state, state.policy, model.state.changed]).toEqual([true, 'typed', true]);
  });

  test("the options of the view model give the defaults, and a schema's initial values are left as they are", async () => {
    const made = await mount({ model: 'a = 0; b = 0; constructor({ a }) { this.a = a; }', options: '{ ctor: { a: 1 }, factory: (model) => { model.b = 2; } }', jsx: '' });
    await made.load({});
    expect({ ...made.model.scope }).toEqual({ a: 1, b: 2 });
    const plain = await mount({ before: `${BEFORE} export const START = { a: '', at: new Date(0) };`, model: '', options: '{ initial: () => START }', jsx: '' });
    await plain.load({ a: 'x', at: '2026-01-01T00:00Z' });
    expect([plain.model.scope.a, plain.model.scope.at.getUTCFullYear(), plain.app.START.a]).toEqual(['x', 2026, '']);
  });

  test.for(["import { Required } from 'enbind'; export class Other { @Required() a = ''; }", ''])("rows of another file's class without rules become instances (%#)", async (head) => {
    const { app, mount } = await runInDom({
      'app.tsx': formSource({ before: "import { Row } from './row.js'; export { load, Row };", model: 'rows: Row[] = [];', jsx: '' }),
      'row.ts': `${head} export class Row { count = 1; at: Date | null = null; }`,
    });
    const { model } = mount('x-form');
    app.load(model, { rows: [{ at: '2026-03-14' }] });
    const [row] = model.scope.rows;
    expect([row instanceof app.Row, row.count, row.at.getDate()]).toEqual([true, 1, 14]);
  });
});

describe('keepEdits', () => {
  test('an edited field stays and counts as changed, the others follow, and the controls and flags stay', async () => {
    const { app, model, load, refresh, input, type, blur, $$, names } = await mount();
    await load({ policy: 'A', damage: 1, old: 1, parties: [{ name: 'Ann' }, { name: 'Bert' }] });
    const rows = $$('.party');
    type(input, 'mine');
    blur(input);
    type(rows[0], 'Anna');
    await refresh({ policy: 'B', damage: 2, added: 1, police: { station: 'North' }, parties: [{ name: 'A.' }, { name: 'Berta' }] });
    expect(model.scope).toMatchObject({ policy: 'mine', damage: 2, added: 1, police: { station: 'North' } });
    expect([names(), 'old' in model.scope, model.state.state.policy.touched, $$('.party').every((row, index) => row === rows[index])]).toEqual([['Anna', 'Berta'], false, true, true]);
    expect(Object.keys(app.changesOf(model))).toEqual(['policy', 'parties']);
    model.reset();
    expect([model.scope.policy, model.scope.parties[0].name, model.state.changed]).toEqual(['B', 'A.', false]);
  });

  test('without edits nothing counts as changed, and an edit that the server has too is none', async () => {
    const { model, load, refresh, names } = await mount();
    await load({ plates: ['a', 'b'], tags: ['a'], parties: [{ name: 'Ann' }] });
    model.scope.policy = 'B';
    await refresh({ policy: 'B', plates: ['c'], tags: ['b'], at: '2026-01-01', parties: [{ name: 'Cy' }, { name: 'Ann' }] });
    expect([model.state.changed, names(), [...model.scope.plates], [...model.scope.tags]]).toEqual([false, ['Cy', 'Ann'], ['c'], ['b']]);
  });

  test('an edit follows its row by the id', async () => {
    const { model, load, refresh, names } = await mount();
    await load({ parties: [{ id: 1, name: 'Ann' }, { id: 2, name: 'Bert' }] });
    model.scope.parties[0].name = 'mine';
    await refresh({ parties: [{ id: 3, name: 'Cy' }, { id: 1, name: 'Ann' }] });
    expect(names()).toEqual(['Cy', 'mine']);
  });

  test.for([
    ['the user has added a row', (parties) => parties.push({ name: 'mine' }), ['Ann', 'mine']],
    ['an edited row has no new version', (parties) => (parties[0].name = 'mine'), ['mine']],
  ])('a list stays whole where %s', async ([, edit, kept]) => {
    const { model, load, refresh, names, settle } = await mount();
    await load({ parties: [{ name: 'Ann' }] });
    edit(model.scope.parties);
    await refresh({ parties: [{ name: 'X' }, { name: 'Y' }] });
    expect(names()).toEqual(kept);
    model.reset();
    await settle();
    expect(names()).toEqual(['X', 'Y']);
  });

  test('an edited list of texts stays, and so does text that does not parse', async () => {
    const { model, load, refresh, type, $ } = await mount();
    await load({ plates: ['a', 'b'] });
    model.scope.plates[1] = 'c';
    type($('.damage'), '12x');
    await refresh({ plates: ['c', 'd'], damage: 9 });
    expect([[...model.scope.plates], $('.damage').value]).toEqual([['a', 'c'], '12x']);
  });
});
