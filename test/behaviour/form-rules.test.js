// @Validate, @When, schemas, showErrors and validate(...paths).
import { describe, expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { runInDom } from '../support/dom.js';
import { diagnosticsOf, formSource, mountForm } from '../support/forms.js';

const texts = (elements) => elements.map(({ textContent }) => textContent);

describe('@Validate', () => {
  test('runs only while the other rules pass, and again only when what it has read changes', async () => {
    const { model, state, log } = await mountForm({
      before: `class Line { @Validate((name, { model, root }) => (log.push(name), name == root.taken && model.strict ? name + ' is taken.' : undefined)) @Required('Needed') name = ''; strict = true; }`,
      model: `taken = 'a'; other = 0; line = new Line();`,
      jsx: '',
    });
    const errors = (change) => (change(), [...model.state.errors['line.name']]);
    expect(errors(() => {})).toEqual(['Needed']);
    expect(errors(() => (state.line.name = 'a'))).toEqual(['a is taken.']);
    expect(errors(() => state.other++)).toEqual(['a is taken.']);
    expect(errors(() => (state.taken = 'b'))).toEqual([]);
    expect(log).toEqual(['a', 'a']);
  });

  test('aborts an overtaken check, whose answer and rejection do not count', async () => {
    const { model, input, log, type, settle } = await mountForm({
      model: `@Required() @Validate((name, { signal }) => new Promise((resolve, reject) => { log.push({ resolve, signal }); signal.onabort = () => reject(signal.reason); })) name = '';`,
      jsx: '<input n-bind="name" />',
    });
    for (const text of ['a', 'ab', '', 'abc']) {
      type(input, text);
      await settle();
    }
    expect([log.map(({ signal }) => signal.aborted), model.state.pending]).toEqual([[true, true, false], true]);
    log[2].resolve('Taken');
    await settle();
    expect([model.state.errors.name, model.state.pending]).toEqual([['Taken'], false]);
  });

  test.each([`() => { throw Error('broken'); }`, `() => Promise.reject(Error('broken'))`, '() => true'])('%s fails with a message, and is reported once', async (check) => {
    const { model, takeErrors } = await mountForm({ model: `@Validate(${check}) name = '';`, jsx: '<input n-bind="name" />' });
    expect([model.state.errors.name, takeErrors().length]).toEqual([['This value could not be checked.'], 1]);
  });

  test('with warning blocks nothing, and shows in n-warning once touched', async () => {
    const { $, model, input, log, blur, settle } = await mountForm({
      model: `@Validate((name) => name.length < 3 && 'Short', { warning: true }) name = 'a';`,
      jsx: '<form n-submit={handleSubmit(this.model, () => log.push(1))}><input n-bind="name" /><i n-warning="name" /><b n-error="name" /></form>',
    });
    expect([$('i').textContent, model.state.warnings.name, model.state.isValid, model.state.issues]).toEqual(['', ['Short'], true, []]);
    blur(input);
    await settle();
    $('form').requestSubmit();
    expect([texts([$('i'), $('b')]), input.getAttribute('aria-invalid'), log]).toEqual([['Short', ''], 'false', [1]]);
    expect(input.getAttribute('aria-describedby')).toContain($('i').id);
  });
});

describe.each([
  ['@Validate', { model: `@Validate(() => ask()) name = '';` }],
  ['@Custom', { model: `@Custom(() => ask().then(() => true)) name = '';` }],
  ['a schema', { model: `name = '';`, options: `{ schema: { '~standard': { version: 1, vendor: 'test', validate: (value) => ask().then(() => ({ value })) } } }` }],
])('%s that has rejected', (_, parts) => {
  test.each(['submit', 'validate'])('runs again with the next %s, and not once it has answered', async (way) => {
    const { $, model, log, settle, takeErrors } = await mountForm({
      ...parts,
      before: `const ask = async () => { if (log.push('asked') == 1) throw Error('offline'); };`,
      jsx: `<form n-submit={handleSubmit(this.model, () => log.push('passed'))}><input n-bind="name" /></form>`,
    });
    expect([model.state.isValid, takeErrors().length]).toEqual([false, 1]);
    for (let round = 0; round < 2; round++) {
      if (way === 'submit') $('form').requestSubmit();
      else if (await model.validate()) log.push('passed');
      await settle();
    }
    expect(log).toEqual(['asked', 'asked', 'passed', 'passed']);
  });
});

test("markSaved takes a schema's output for the values that it was made of", async () => {
  const { $, input, model, state, type, settle } = await mountForm({
    before: `import { z } from 'zod';`,
    model: `count = '';`,
    options: '{ schema: z.object({ count: z.string().transform(Number) }) }',
    jsx: '<form n-submit={handleSubmit(this.model, (value) => markSaved(this.model, value))}><input n-bind="count" /></form>',
  });
  type(input, ' 7');
  $('form').requestSubmit();
  await settle();
  expect(model.state.changed).toBe(false);
  type(input, '8');
  model.reset();
  expect(state.count).toBe(' 7');
});

describe('@When', () => {
  const before = `class Address { @Required('City') city = ''; @When((_, root) => root.abroad) @Required('Country') country = ''; }
    export const check = (input) => schemaOf(Model)['~standard'].validate(input).issues?.map(({ message }) => message) ?? [];`;
  const model = `elsewhere = false; abroad = false; @When((order) => order.elsewhere) shipping = new Address();`;

  test('decides for the field and all inside it: in state, ARIA, submit and schemaOf', async () => {
    const { $, app, input, log, model: binder, set } = await mountForm({ before, model, jsx: '<form n-submit={handleSubmit(this.model, () => log.push(1))}><input n-bind="shipping.city" /></form>' });
    for (const [values, messages] of [[{ elsewhere: false, abroad: true }, []], [{ elsewhere: true, abroad: false }, ['City']], [{ elsewhere: true, abroad: true }, ['City', 'Country']], [{ elsewhere: false }, []]]) {
      await set(values);
      log.length = 0;
      $('form').requestSubmit();
      expect([binder.state.issues.map(({ message }) => message), app.check(values), log.length]).toEqual([messages, messages, messages.length ? 0 : 1]);
      expect([input.getAttribute('aria-required'), input.validationMessage]).toEqual(messages.length ? ['true', 'City'] : [null, '']);
    }
  });

  test('lets an object count that another field holds too', async () => {
    const { model: binder, state } = await mountForm({ before, model: `${model} billing = this.shipping;`, jsx: '' });
    expect(binder.state.isValid).toBe(false);
    state.billing = null;
    expect(binder.state.isValid).toBe(true);
  });

  test('is written once on a field', () => {
    expect(diagnosticsOf({ model: `@When(() => true) @When(() => true) a = '';`, jsx: '' })).toEqual(['decorator-arguments']);
  });
});

describe.each([
  ['Zod', `import { z } from 'zod'; const real = z.object({ name: z.string().trim().min(1), lines: z.array(z.object({ count: z.number().min(1) })) });`],
  ['Valibot', `import * as v from 'valibot'; const real = v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(1)), lines: v.array(v.object({ count: v.pipe(v.number(), v.minValue(1)) })) });`],
  ['ArkType', `import { type } from 'arktype'; const real = type({ name: type('string > 0').pipe((text) => text.trim()), lines: type({ count: 'number >= 1' }).array() });`],
])('a schema of %s', (_, schema) => {
  test('shows its issues at their fields, and hands on its output', async () => {
    const source = formSource({
      before: schema,
      model: '',
      jsx: `<form n-submit={handleSubmit(this.model, (value) => log.push(value))}><input n-bind="name" /><b n-error="name" />
        {this.state.lines.map((line) => <p key={line}><input type="number" n-bind={line.count} /><b n-error={line.count} /></p>)}</form>`,
    });
    const { $, $$, app, document, mount, type, settle } = await runInDom(source.replace('@ViewModel(Model, )', `@ViewModel(real, { initial: () => ({ name: '', lines: [{ count: 1 }, { count: null }] }) })`));
    const { model } = mount('x-form');
    $('form').requestSubmit();
    await settle();
    expect([texts($$('b')).map(Boolean), $$('input').map((input) => input.getAttribute('aria-invalid') == 'true'), document.activeElement]).toEqual([[true, false, true], [true, false, true], $('input')]);
    expect(model.state.issues.map(({ path }) => path)).toEqual([['name'], ['lines', 1, 'count']]);
    type($$('input')[0], ' a ');
    type($$('input')[2], '2');
    $('form').requestSubmit();
    await settle();
    expect([app.log, texts($$('b'))]).toEqual([[{ name: 'a', lines: [{ count: 1 }, { count: 2 }] }], ['', '', '']]);
  });
});

describe('a schema beside a class', () => {
  const withSchema = (validate, jsx = '<input n-bind="a" /><input n-bind="b" />') =>
    mountForm({ model: `@MaxLength(3, 'Long') a = ''; b = '';`, options: `{ schema: { '~standard': { validate: ${validate} } } }`, jsx });

  test('runs once for an edit, and only the fields whose issues differ hear of it', async () => {
    const { $$, host, model, log, type, settle } = await withSchema(
      `(value) => (log.push('run'), { issues: ['a', 'b'].filter((key) => value[key] != 'ok').map((key) => ({ message: 'Not ok', path: [{ key }] })) })`,
      '<input n-bind="a" /><input n-bind="b" />{this.model.state.errors.b}',
    );
    const { renders } = host;
    log.length = 0;
    type($$('input')[0], 'long');
    await settle();
    expect([log, model.state.errors.a, host.renders]).toEqual([['run'], ['Long', 'Not ok'], renders]);
  });

  test('may be async, and only its newest answer counts', async () => {
    const { input, model, log, type, settle } = await withSchema('(value) => new Promise((resolve) => log.push(resolve))');
    type(input, 'a');
    const verdict = model.validate();
    log[0]({ value: {} });
    await settle();
    expect(model.state.pending).toBe(true);
    log[1]({ issues: [{ message: 'No', path: ['b'] }] });
    expect([await verdict, model.state.errors.b]).toEqual([false, ['No']]);
  });

  test('blocks with an issue that has no field', async () => {
    const { model } = await withSchema(`() => ({ issues: [{ message: 'Whole' }, { message: 'Deep', path: ['a', 'x', 'y'] }] })`);
    expect([model.state.isValid, model.state.formErrors, model.state.errors.a]).toEqual([false, ['Whole'], ['Deep']]);
  });

  test.each([`{ throw Error('broken'); }`, `return Promise.reject(Error('broken'));`, 'return 5;', `return { issues: ['text'] };`])('that does %s gives a message, and the form goes on', async (body) => {
    const { input, model, type, settle, takeErrors } = await withSchema(`(value) => { if (value.a != 'x') return { value }; ${body} }`);
    type(input, 'x');
    await settle();
    expect([input.value, model.state.isValid, model.state.formErrors, takeErrors().length]).toEqual(['x', false, ['The form could not be checked.'], 1]);
    type(input, 'y');
    expect([model.state.isValid, model.state.formErrors]).toEqual([true, []]);
  });
});

test.each([['blur', [false, true, true]], ['input', [true, true, true]], ['submit', [false, false, true]]])('showErrors: %s', async (moment, expected) => {
  const { $, input, type, blur, settle } = await mountForm({ model: `@MinLength(3) name = '';`, options: `{ showErrors: '${moment}' }`, jsx: '<form n-submit={() => {}}><input n-bind="name" /><b n-error="name" /></form>' });
  const shown = [];
  for (const act of [() => type(input, 'a'), () => blur(input), () => $('form').requestSubmit()]) {
    act();
    await settle();
    shown.push([$('b').textContent != '', input.getAttribute('aria-invalid') == 'true']);
  }
  expect(shown).toEqual(expected.map((each) => [each, each]));
});

test('validate with paths touches and checks only those fields and all inside them', async () => {
  const { model, state } = await mountForm({ before: `class Address { @Required() city = ''; }`, model: `@Required() name = 'a'; @Required() name2 = ''; address = new Address();`, jsx: '' });
  expect([await model.validate('name'), await model.validate('name', 'address')]).toEqual([true, false]);
  expect(['name', 'name2', 'address.city'].map((path) => model.state.state[path].touched)).toEqual([true, false, true]);
  state.address.city = 'a';
  expect([await model.validate('address'), await model.validate()]).toEqual([true, false]);
  if (!IS_PRODUCTION) await expect(model.validate('nmae')).rejects.toThrow('"nmae"');
});
