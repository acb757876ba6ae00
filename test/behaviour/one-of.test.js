import { describe, expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';

const BEFORE = `export { load, markSaved, readForm, schemaOf, valuesOf };
  export class Bank { @Required() iban = ''; kind = 'bank' as const; holder = ''; bic?: string; get title() { return 'Bank'; } }
  export class Card { kind = 'card' as const; @Required() pan = ''; holder = ''; until: Date | null = null; get title() { return 'Card'; } }`;
const MODEL = `@OneOf('kind', { bank: Bank, card: Card }) payout: Bank | Card = new Bank();
  @OneOf('kind', { bank: Bank, card: Card }) others: (Bank | Card)[] = [];
  @OneOf('kind', { bank: Bank, card: Card }) spare: Bank | Card | null = null;`;
const JSX = `<select n-bind="payout.kind"><option>bank</option><option>card</option><option value="" /></select>
  {this.state.payout instanceof Bank ? <input id="iban" n-bind="payout.iban" /> : <input id="pan" n-bind="payout.pan" />}<b>{this.state.payout.title}</b>`;

async function mount(parts) {
  const form = await mountForm({ before: BEFORE, model: MODEL, jsx: JSX, ...parts });
  return { ...form, pick: (index) => (form.choose(form.$('select'), index), form.settle()), values: () => form.app.valuesOf(form.model), paths: () => form.model.state.issues.map(({ path }) => path.join('.')) };
}

describe('in a form', () => {
  test('writing the key changes the class, its rules and its fields, and the old values come back', async () => {
    const { app, state, pick, type, $, values, paths } = await mount();
    type($('#iban'), 'DE1');
    Object.assign(state.payout, { holder: 'Ann', bic: 'X', id: 7 });
    await pick(1);
    expect(values().payout).toEqual({ kind: 'card', pan: '', holder: 'Ann', until: null, id: 7 });
    expect([state.payout instanceof app.Card, paths(), $('b').textContent, $('#pan').getAttribute('aria-required')]).toEqual([true, ['payout.pan'], 'Card', 'true']);
    await pick(0);
    expect(values().payout).toEqual({ kind: 'bank', iban: 'DE1', holder: 'Ann', bic: 'X', id: 7 });
    expect([paths(), $('#iban').value]).toEqual([[], 'DE1']);
  });

  test('there and back is no change, and a reset restores the class and forgets what was set aside', async () => {
    const { app, model, pick, values } = await mount();
    app.load(model, { payout: { kind: 'bank', iban: 'DE1' } });
    await pick(1);
    expect(model.state.changed).toBe(true);
    model.scope.payout.pan = '4';
    await pick(0);
    expect(model.state.changed).toBe(false);
    model.scope.payout.iban = 'DE2';
    await pick(1);
    model.reset();
    expect([values().payout, model.scope.payout instanceof app.Bank, model.state.changed, model.state.isValid]).toEqual([{ kind: 'bank', iban: 'DE1', holder: '' }, true, false, true]);
    await pick(1);
    expect(model.scope.payout.pan).toBe('');
  });

  test('a late write to a field that has left does not come into the values', async () => {
    const { state, values } = await mount();
    state.payout.kind = 'card';
    state.payout.iban = 'late';
    expect(values().payout).not.toHaveProperty('iban');
    state.payout.kind = 'bank';
    expect(state.payout.iban).toBe('late');
  });

  test('each row has its own class, a plain one too, and keeps its identity', async () => {
    const { app, state, paths } = await mount();
    state.payout.iban = 'DE1';
    state.others.push({ kind: 'card', pan: '' }, new app.Bank());
    const [first] = state.others;
    expect(paths()).toEqual(['others.0.pan', 'others.1.iban']);
    first.kind = 'bank';
    expect([paths(), state.others[0] === first]).toEqual([['others.0.iban', 'others.1.iban'], true]);
  });

  test('a key that names no class is an issue, and loses nothing', async () => {
    const { model, state, pick } = await mount();
    state.payout.iban = 'DE1';
    await pick(2);
    expect(model.state.issues).toEqual([{ message: 'Choose one of the options.', path: ['payout', 'kind'] }]);
    await pick(0);
    expect([model.state.isValid, state.payout.iban]).toEqual([true, 'DE1']);
  });

  test("a shared field has the present class's condition", async () => {
    const { state, paths } = await mount({
      before: `class A { t = 'a'; @When(() => false) @Required() x = ''; } class B { t = 'b'; @When(() => true) @Required() x = ''; }`,
      model: "@OneOf('t', { a: A, b: B }) one: A | B = new A();",
      jsx: '<input n-bind="one.x" />',
    });
    expect(paths()).toEqual([]);
    state.one.t = 'b';
    expect(paths()).toEqual(['one.x']);
  });

  test('what was saved is the baseline, although the user has switched meanwhile', async () => {
    const { app, model, pick, values } = await mount();
    const sent = values();
    await pick(1);
    model.scope.payout.pan = '4';
    app.markSaved(model, sent);
    model.reset();
    expect([values(), model.state.changed]).toEqual([sent, false]);
  });

  test('a draft of another class counts as changed, and a reset gives the record', async () => {
    const { app, model, values } = await mount();
    app.load(model, { payout: { kind: 'bank', iban: 'DE1' }, others: [{ kind: 'bank' }] });
    const saved = values();
    app.load(model, { payout: { kind: 'card', pan: '4' }, others: [] });
    app.markSaved(model, saved);
    expect([model.state.changed, model.scope.payout.pan]).toEqual([true, '4']);
    model.reset();
    expect([values(), model.state.changed, model.scope.payout instanceof app.Bank]).toEqual([saved, false, true]);
  });

  test("a refresh keeps the user's choice, and else takes the server's", async () => {
    const { app, model, pick, values } = await mount();
    app.load(model, { payout: { kind: 'card', pan: '1' } }, { keepEdits: true });
    expect([values().payout.pan, model.state.changed]).toEqual(['1', false]);
    await pick(0);
    app.load(model, { payout: { kind: 'card', pan: '2' } }, { keepEdits: true });
    expect(values().payout.kind).toBe('bank');
    model.reset();
    expect(values().payout).toMatchObject({ kind: 'card', pan: '2' });
  });
});

describe('in data', () => {
  const json = { payout: { kind: 'card' }, others: [{ kind: 'bank' }, { kind: 'card', pan: '4' }], spare: { kind: 'bank' } };

  test('the form after load, both schemas and readForm find the same issues', async () => {
    const { app, model, paths, window } = await mount();
    app.load(model, json);
    const post = new window.URLSearchParams('payout.kind=card&payout.iban=DE1&others.0.kind=bank&others.1.kind=card&others.1.pan=4&spare.kind=bank');
    const results = [...[false, true].map((strict) => app.schemaOf(app.Model, { strict })['~standard'].validate(json)), await app.readForm(app.Model, post)];
    expect([paths(), ...results.map(({ issues }) => issues.map(({ path }) => path.join('.')))]).toEqual(Array(4).fill(['payout.pan', 'others.0.iban', 'spare.iban']));
  });

  test.for([false, true])('a schema gives instances, takes a missing key from the default, and refuses an unknown one (strict: %s)', async (strict) => {
    const { app } = await mount();
    const { validate } = app.schemaOf(app.Model, { strict })['~standard'];
    const { value } = validate({ payout: { iban: 'DE1' }, others: [{ kind: 'card', pan: '4' }], spare: null });
    expect([value.payout instanceof app.Bank, value.others[0] instanceof app.Card, value.spare]).toEqual([true, true, null]);
    for (const kind of ['cash', 'constructor', { a: 1 }]) expect(validate({ payout: { kind } }).issues.map(({ path }) => path)).toEqual([['payout', 'kind']]);
    expect(validate({ payout: 'card', others: [{}] }).issues.map(({ path }) => path.join('.'))).toEqual(['payout', 'others.0.kind']);
  });

  test("load converts by the chosen class's types, and names a key that fits none", async () => {
    const { app, model } = await mount();
    app.load(model, { payout: { kind: 'card', until: '2030-01-02' } });
    expect(model.scope.payout.until.getDate()).toBe(2);
    expect(() => app.load(model, { payout: { kind: 'cash' } })).toThrow('payout.kind. Expected "bank" or "card".');
  });
});
