import { describe, expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';

const BEFORE = `import * as locales from 'enbind/locales';
  export { locales, readForm, schemaOf, setMessages };
  export const settings = new Store({ actions: { set() {} }, reducer: { set: (_, language) => ({ language }) }, state: { language: 'en' } });
  setMessages(() => locales[settings.state.language]);`;

async function mount(parts) {
  const form = await mountForm({ jsx: '', ...parts, before: BEFORE + (parts.before ?? '') });
  return { ...form, speak: async (language) => (await form.app.settings.dispatch('set', language), form.settle()), messages: () => form.model.state.issues.map(({ message }) => message) };
}

describe('setMessages', () => {
  test("messages that show change with the language, numbers and dates too, and the app's own stay", async () => {
    const { $, $$, type, blur, speak } = await mount({
      model: `@Range(1, 10000.5) a = 0; @Range(new Date(2026, 0, 31), new Date(2026, 11, 1)) b = new Date(0); @Required('Mine') c = ''; d = 1; @MinLength(3, () => settings.state.language) e = 'x';`,
      jsx: `<input n-bind="d" n-format={numberFormat('de')} /><p n-error="a" /><p n-error="b" /><p n-error="c" /><p n-error="d" /><p n-error="e" />`,
    });
    const shown = () => $$('p').map(({ textContent }) => textContent);
    type($('input'), 'x');
    blur($('input'));
    await $('x-form').model.validate('a', 'b', 'c', 'e');
    await speak('de');
    expect(shown()).toEqual(['Geben Sie einen Wert von 1 bis 10.000,5 ein.', 'Geben Sie einen Wert von 31.1.2026 bis 1.12.2026 ein.', 'Mine', 'Geben Sie eine Zahl wie 1.234,5 ein.', 'de']);
    await speak('en');
    expect([shown()[0], ...shown().slice(3)]).toEqual(['Enter a value from 1 to 10000.5.', 'Enter a number such as 1.234,5.', 'en']);
  });

  test.for(['de', 'es', 'fr'])('%s has a text of its own for every rule, and for what the readers refuse', async (language) => {
    const { app, window, model, speak, messages, takeErrors } = await mount({
      before: `const LIMIT = 2; class A { t = 'a'; } const file = new File(['xx'], 'a.txt');
        export class Posted { a = 0; b = 0n; c = new Date(); d: File = file; e: 'x' | 'y' = 'x'; f = 0; g: [number, number] = [1, 2]; }`,
      model: `@Required() a = ''; @MinLength(LIMIT) @MaxLength(0) @Pattern(/y/) @Email() @Compare('a') @Custom(() => false) b = 'x'; @Each(Range(1, LIMIT)) c = [0];
        @Accept('.pdf') @MaxSize(1) d = file; @OneOf('t', { a: A }) e = { t: 'z' }; @Validate(async () => { log.push(1); throw Error('down'); }) f = '';`,
    });
    const all = async () => {
      const { validate } = app.schemaOf(app.Posted, { strict: true })['~standard'];
      const posts = await Promise.all(['a=x&b=x&c=x&d=x&e=z&f=', 'g.100001=1'].map((text) => app.readForm(app.Posted, new window.URLSearchParams(text))));
      const results = [...posts, validate({ a: '', e: 1, g: [] }), validate(JSON.parse('['.repeat(200) + ']'.repeat(200)))];
      return [...messages(), ...results.flatMap(({ issues }) => issues.map(({ message }) => message))];
    };
    await model.validate();
    const english = await all();
    const calls = app.log.length;
    await speak(language);
    const translated = await all();
    expect([english.length > 20, translated.length, translated.filter((text) => english.includes(text) || /undefined|NaN/.test(text))]).toEqual([true, english.length, []]);
    expect(app.log.length, 'another language does not ask a check again').toBe(calls);
    expect(new Set(takeErrors())).toEqual(new Set(['down']));
  });

  test("a function gets the label and the rule's values, and what is missing stays English", async () => {
    const { messages } = await mount({
      before: 'setMessages(() => ({ required: ({ label }) => `${label}!`, range: ({ label, from, to }) => `${label} ${from}-${to}` }));',
      model: `@Display('Name') @Required() a = ''; @Range(1, 2) b = 0; @Email() c = 'x'; @Display('Plate') @Each(Required()) d = ['']; @Each(Required()) e = [''];`,
    });
    expect(messages()).toEqual(['Name!', 'b 1-2', 'Enter a valid e-mail address.', 'Plate!', 'e!']);
  });

  test('a function that throws is reported, and the rule still fails', async () => {
    const { messages, takeErrors } = await mount({
      before: "const fail = () => { throw Error('no text'); }; setMessages(() => ({ required: fail }));",
      model: "@Required() a = ''; @Required(fail) b = '';",
    });
    expect([messages(), new Set(takeErrors())]).toEqual([['This field is required.', ' '], new Set(['no text'])]);
  });

  test.for([
    ['send', '', 'Le formulaire n’a pas pu être envoyé. Veuillez réessayer.'],
    ['schema', "{ schema: { '~standard': { validate: fail } } }", 'Le formulaire n’a pas pu être vérifié.'],
  ])('the summary of a failed %s changes with the language', async ([, options, text]) => {
    const { speak, fire, $, settle, takeErrors } = await mount({ before: "const fail = () => { throw Error('down'); };", options, model: 'a = 1;', jsx: '<form n-submit={handleSubmit(this.model, fail)}><div n-error-summary /></form>' });
    fire($('form'), 'submit');
    await settle();
    expect($('div').textContent).toMatch(/^The form could not be/);
    await speak('fr');
    expect([$('div').textContent, new Set(takeErrors())]).toEqual([text, new Set(['down'])]);
  });
});
