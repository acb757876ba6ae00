// fieldOf, n-format and numberFormat.
import { numberFormat } from 'enbind';
import { describe, expect, test } from 'vitest';
import { diagnosticsOf, mountForm } from '../support/forms.js';

describe('fieldOf', () => {
  const parts = '<input n-bind={field.value} /><b n-error={field.value} /><i>{[field.required, field.touched, field.changed, field.pending, field.errors].join()}</i>';
  test.each([
    ['a function component', `const Text = ({ field }) => <label>${parts}</label>;`],
    ['another element', `@CustomElement('x-text') @Properties({ field: null }) class Text extends BaseComponent { render() { const { field } = this.data; return <label>${parts}</label>; } }`],
    ['another element, by path', `@CustomElement('x-text') @Properties({ field: null }) class Text extends BaseComponent { render() { const { field } = this.data; return <label>${parts.replaceAll('{field.value}', '"field.value"')}</label>; } }`],
  ])('acts on the original field in %s', async (_, component) => {
    const { $, input, log, model, state, type, blur, settle } = await mountForm({
      before: `class Line { @Required('Needed') name = 'a'; } ${component} export const save = (model) => markSaved(model);`,
      model: 'lines = [new Line()];',
      jsx: '<form n-submit={() => log.push(1)}>{this.state.lines.map((line) => <Text key={line} field={fieldOf(line.name)} />)}</form>',
    });
    const shown = () => [input.value, $('b').textContent, $('i').textContent, input.getAttribute('aria-invalid')];
    expect(shown()).toEqual(['a', '', 'true,false,false,false,', 'false']);
    type(input, '');
    blur(input);
    $('form').requestSubmit();
    await settle();
    expect([state.lines[0].name, model.state.state['lines.0.name'].dirty, log]).toEqual(['', true, []]);
    expect(shown()).toEqual(['', 'Needed', 'true,true,true,false,Needed', 'true']);
    $('form').reset();
    await settle(5);
    expect(shown()).toEqual(['a', '', 'true,false,false,false,', 'false']);
  });

  test.each([['this.data.name', { data: `{ name: 'a' }` }], ['this.box[this.key]', { members: `box = { name: 'a' }; key = 'name';` }], ['this.#name', { members: `#name = 'a';` }]])('takes %s, and the component then updates', async (target, more) => {
    const { $, input, type, settle } = await mountForm({ ...more, before: 'const Text = ({ field }) => <input n-bind={field.value} />;', jsx: `<Text field={fieldOf(${target})} /><i>{${target}}</i>` });
    type(input, 'b');
    await settle();
    expect([input.value, $('i').textContent]).toEqual(['b', 'b']);
  });

  test.each([['fieldOf(this.read())', 'unassignable-target'], ['fieldOf()', 'directive-value'], ['fieldOf(this.state.__proto__)', 'unsafe-path']])('%s is a build error', (call, code) => {
    expect(diagnosticsOf({ jsx: `{${call}}` })).toEqual([code]);
  });
});

describe('n-format', () => {
  const mountPrice = (more = '') =>
    mountForm({
      before: `const euros = numberFormat('de-DE', { minimumFractionDigits: 2, maximumFractionDigits: 2 });`,
      model: `price = 1234.567;`,
      jsx: `<form n-submit={() => log.push(this.state.price)}><input n-bind="price" n-format={euros} ${more} /><b n-error="price" /></form>`,
    });

  test.each(['', 'n-lazy'])('formats on blur and when the model changes, never while typing %s', async (more) => {
    const { input, state, type, blur, set, settle } = await mountPrice(more);
    blur(input);
    await settle();
    expect([input.value, state.price]).toEqual(['1.234,57', 1234.567]);
    type(input, '5,5');
    await settle();
    expect(input.value).toBe('5,5');
    blur(input);
    await settle();
    expect([input.value, state.price]).toEqual(['5,50', 5.5]);
    await set({ price: null });
    expect(input.value).toBe('');
  });

  test('keeps text that does not parse, leaves the model, and is an issue of the field', async () => {
    const { $, host, input, log, model, state, type, blur, set, settle } = await mountPrice();
    type(input, '12x');
    blur(input);
    host.refresh();
    $('form').requestSubmit();
    await settle();
    expect([input.value, state.price, $('b').textContent, model.state.isValid, log]).toEqual(['12x', 1234.567, 'Enter a number such as 1.234,50.', false, []]);
    await set({ price: 2 });
    expect([input.value, $('b').textContent, model.state.isValid]).toEqual(['2,00', '', true]);
    type(input, '?');
    $('form').reset();
    await settle(5);
    expect([input.value, model.state.isValid]).toEqual(['1.234,57', true]);
  });

  test('text that does not parse counts only while its @When holds', async () => {
    const { input, model, type, set } = await mountForm({ model: 'pays = true; @When((model) => model.pays) price = 1;', jsx: `<input n-bind="price" n-format={numberFormat('de')} />` });
    type(input, '12x');
    const validWith = async (pays) => (await set({ pays }), [model.state.isValid, input.validity.valid]);
    expect([await validWith(false), await validWith(true)]).toEqual([[true, true], [false, false]]);
  });

  test('works without a view model, and with a format of your own that changes', async () => {
    const { $, input, log, state, type, set } = await mountForm({
      data: `{ tags: ['a', 'b'], mark: ',' }`,
      jsx: `<form n-submit={() => log.push(1)}><input n-bind="tags" n-format={{ parse: (text) => { if (!text) throw 'Empty'; return text.split(this.data.mark); }, format: (tags) => tags.join(this.data.mark) }} /></form>`,
    });
    await set({ mark: ';' });
    expect(input.value).toBe('a;b');
    type(input, 'c;d');
    type(input, '');
    $('form').requestSubmit();
    expect([state.tags, log, input.validationMessage]).toEqual([['c', 'd'], [], 'Empty']);
  });

  test.each(['<input type="number" n-bind="a" n-format={f} />', '<input n-format={f} />', '<input n-bind="a" n-number n-format={f} />'])('%s is a build error', (jsx) => {
    expect(diagnosticsOf({ jsx })).toEqual(['misplaced-directive']);
  });
});

describe('numberFormat', () => {
  const STYLES = [{}, { style: 'currency', currency: 'EUR' }, { style: 'currency', currency: 'USD', currencySign: 'accounting' }, { style: 'percent' }, { style: 'unit', unit: 'kilometer', unitDisplay: 'long' }];
  test.each(['en-US', 'de-DE', 'de-CH', 'de-AT', 'fr-FR', 'en-IN', 'ar-EG', 'sv-SE', 'he-IL'])('reads back what it writes in %s', (locale) => {
    for (const options of STYLES) {
      const { parse, format } = numberFormat(locale, options);
      const numbers = [0, 0.07, -5.5, 1234567.25, null];
      expect(numbers.map((number) => parse(format(number))), JSON.stringify(options)).toEqual(numbers);
    }
  });

  test.each([
    [{ style: 'currency', currency: 'EUR' }, '12,345', 12.35],
    [{ style: 'currency', currency: 'JPY' }, '-12,5', -13],
    [{ style: 'percent' }, '12,4', 0.12],
    [{ maximumFractionDigits: 1, roundingMode: 'floor' }, '1,29', 1.2],
    [{ maximumFractionDigits: 0 }, '-0,2', 0],
    [{ notation: 'scientific' }, '0,00001', 0.00001],
  ])('with %j, %s is the number that will be shown', (options, text, number) => {
    expect(numberFormat('de-DE', options).parse(text)).toBe(number);
  });

  test.each(['1.5', '1,2,3', '0.123', 'abc', '-', ',', '1e5', '1 2', '--1', '(1'])('refuses the German %j rather than guess', (text) => {
    expect(() => numberFormat('de-DE').parse(text)).toThrow('Enter a number such as 1.234,5.');
  });
});
