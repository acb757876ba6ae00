// `@Each`, `@Accept`, `@MaxSize` and `@Disabled`
import { describe, expect, test } from 'vitest';
import { diagnosticsOf, mountForm } from '../support/forms.js';

const mount = (parts) => mountForm({ jsx: '', ...parts, before: `export { readForm, schemaOf }; ${parts.before ?? ''}` });
const lines = (issues = []) => issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
const check = async ({ app }, input, strict) => lines((await app.schemaOf(app.Model, { strict })['~standard'].validate(input)).issues);

describe('@Each', () => {
  const PLATES = {
    model: `@MaxLength(3) @Each(Required(), Pattern(/^[A-Z]/, 'Capital')) plates: string[] = ['A', 'B'];`,
    jsx: '{this.state.plates.map((_, index) => <p><input n-bind={this.state.plates[index]} /><small n-error={this.state.plates[index]} /></p>)}',
  };

  test('an issue has the index, shows at its control and moves with its item', async () => {
    const { model, state, $$, type, blur, settle } = await mount(PLATES);
    const shown = async () => (await settle(), $$('small').map(({ textContent }) => textContent));
    type($$('input')[1], 'b');
    blur($$('input')[1]);
    expect([await shown(), model.state.issues, $$('input')[0].getAttribute('aria-required')]).toEqual([['', 'Capital'], [{ message: 'Capital', path: ['plates', 1] }], 'true']);
    state.plates.unshift('');
    expect([await shown(), lines(model.state.issues)]).toEqual([['', '', 'Capital'], ['plates.0: This field is required.', 'plates.2: Capital']]);
    state.plates.pop();
    state.plates.shift();
    expect([await shown(), model.state.isValid]).toEqual([[''], true]);
    state.plates = ['A', ''];
    expect(model.state.isValid).toBe(false);
  });

  test('items that are not on the page count, in the form, the schemas and readForm', async () => {
    const form = await mount({ ...PLATES, jsx: '' });
    const expected = ['plates.1: Capital'];
    expect(form.model.state.isValid).toBe(true);
    form.state.plates[1] = 'b';
    expect([form.model.state.isValid, lines(form.model.state.issues)]).toEqual([false, expected]);
    for (const strict of [false, true]) expect([await check(form, { plates: ['A', 'b'] }, strict), await check(form, { plates: 'b' }, strict)]).toEqual([expected, ['plates: Expected a list.']]);
    expect(lines((await form.app.readForm(form.app.Model, new form.window.URLSearchParams('plates.0=A&plates.1=b'))).issues)).toEqual(expected);
  });

  test('async rules wait, and rules are told of the model that has the list', async () => {
    const form = await mount({ model: `own = 'B'; @Each(Validate(async (value, { model }) => value == model.own && 'Own'), Custom((model) => model.own, 'None')) a = ['A', 'B']; @Each(Compare('own')) b = ['B', 'C'];` });
    const expected = ['a.1: Own', 'b.1: The two fields do not match.'];
    expect([await form.model.validate(), lines(form.model.state.issues), await check(form, {})]).toEqual([false, expected, expected]);
    form.state.a.reverse();
    expect(form.model.state.pending).toBe(true);
    await form.model.validate();
    expect(lines(form.model.state.issues)[0]).toBe('a.0: Own');
  });

  test("it obeys @When and @Translate, adds to a parent's, and leaves rows their own rules", async () => {
    const form = await mount({
      before: `class Row { @Required('Name') name = ''; } class Base { @Each(MinLength(2, 'Short')) tags = ['a']; } class Heir extends Base { @Translate({ Short: 'Kurz' }) @Each(Email('Mail')) tags = ['a']; }`,
      model: `on = true; @When((model) => model.on) heir = new Heir(); @Each(Validate(() => 'Row')) rows: Row[] = [{ name: '' }];`,
    });
    const expected = ['heir.tags.0: Kurz', 'heir.tags.0: Mail', 'rows.0.name: Name', 'rows.0: Row'];
    expect([lines(form.model.state.issues).sort(), (await check(form, {})).sort()]).toEqual([expected, expected]);
    form.state.on = false;
    expect([lines(form.model.state.issues).sort(), (await check(form, { on: false })).sort()]).toEqual([expected.slice(2), expected.slice(2)]);
  });

  test.for(['Each()', 'Each(() => true)', "Each(Display('A'))", 'Each(Range(1))', 'Each(...[])', "OneOf('kind')", 'Disabled(() => 1) @Disabled(() => 2)'])('@%s is a build error', (decorator) => {
    expect(diagnosticsOf({ model: `@${decorator} a = [];`, jsx: '' })).toEqual(['decorator-arguments']);
  });
});

describe('@Accept and @MaxSize', () => {
  test.for([
    ['a.png', 'image/png', 1500, []],
    ['A.PDF', '', 1, []],
    ['a', 'text/csv;charset=utf-8', 1, []],
    ['a.pdf.exe', 'application/pdf', 1, ['a.pdf.exe is not of an accepted type.']],
    ['big.png', 'image/png', 1501, ['big.png is larger than 1.5 kB.']],
  ])('%s of type %s and %i bytes', async ([name, type, size, messages]) => {
    const rules = "@Accept('image/*, .pdf,Text/CSV') @MaxSize(1500)";
    const form = await mount({ model: `${rules} one: File | null = null; ${rules} many: File[] = [];` });
    expect(form.model.state.isValid).toBe(true);
    const file = new form.window.File(['x'.repeat(size)], name, { type });
    const values = { one: file, many: [new form.window.File([], 'ok.pdf'), file] };
    await form.set(values);
    const expected = ['one', 'many'].flatMap((key) => messages.map((message) => `${key}: ${message}`));
    expect([lines(form.model.state.issues), await check(form, values, true)]).toEqual([expected, expected]);
  });
});

describe('@Disabled', () => {
  const CLAIM = {
    before: `class Party { @Required() name = ''; }`,
    model: `approved = false; @Disabled((claim) => claim.approved) @Range(1, 9) damage = 50; @Disabled((_, root) => root.approved) parties: Party[] = [new Party()];
      @Disabled((claim) => claim.approved) note = ''; @When((claim) => !claim.approved) extra = new Party();`,
    jsx: `<form n-submit={handleSubmit(this.model, (value) => void log.push(value), { omitInactive: true })}>
      <input type="number" n-bind="damage" />{this.state.parties.map((party) => <input key={party} n-bind={party.name} />)}<input n-bind="note" disabled /><input type="checkbox" n-bind="approved" /></form>`,
  };

  test('it disables the controls at and inside the field, new ones too, and leaves one that disables itself', async () => {
    const { state, set, settle, $$ } = await mount(CLAIM);
    const disabled = () => $$('input').map((input) => +input.disabled).join('');
    expect(disabled()).toBe('0010');
    await set({ approved: true });
    state.parties.push({ name: '' });
    await settle();
    expect(disabled()).toBe('11110');
    await set({ approved: false });
    expect(disabled()).toBe('00010');
  });

  test('its rules do not count, here or in a schema', async () => {
    const form = await mount(CLAIM);
    expect([form.model.state.issues.length, (await check(form, {})).length]).toEqual([3, 3]);
    await form.set({ approved: true });
    expect([form.model.state.isValid, await check(form, { approved: true })]).toEqual([true, []]);
  });

  test('omitInactive leaves out a field whose @When is false, but not a disabled one, and the model keeps both', async () => {
    const { set, fire, $, settle, log, state } = await mount(CLAIM);
    await set({ approved: true });
    fire($('form'), 'submit');
    await settle();
    expect([log, state.extra.name]).toEqual([[{ approved: true, damage: 50, parties: [{ name: '' }], note: '' }], '']);
  });

  test('omitInactive goes into rows', async () => {
    const { fire, $, settle, log } = await mount({ ...CLAIM, before: 'class Row { @When((row) => row.on) x = 1; constructor(public on = false) {} }', model: 'rows: Row[] = [new Row(true), new Row()];', jsx: CLAIM.jsx.replace(/\n[^]*/, '</form>') });
    fire($('form'), 'submit');
    await settle();
    expect(log).toEqual([{ rows: [{ on: true, x: 1 }, { on: false }] }]);
  });
});
