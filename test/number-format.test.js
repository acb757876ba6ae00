// A number is read as the person meant it, or refused.
import { numberFormat } from 'enbind';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from './generated/support/fuzz.js';
import { useBrowser } from './support/browser.js';
import { runOnServer } from './support/server.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const VARIANTS = 'de-CH de-AT fr-CH fr-CA pt-PT pt-CV en-ZA en-IN es-MX ar-EG ar-MA zh-TW uk-UA ro-RO ff-Adlm zh-u-nu-hanidec th-u-nu-thai ja-u-nu-fullwide'.split(' ');
const LOCALES = Intl.NumberFormat.supportedLocalesOf([...LETTERS.flatMap((first) => LETTERS.map((second) => first + second)), ...VARIANTS]);
const EURO = { style: 'currency', currency: 'EUR' };

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));

const options = merged(
  fc.oneof(
    fc.constant({}),
    fc.constant({ style: 'percent' }),
    fc.record({ style: oneOf('currency'), currency: oneOf('EUR', 'USD', 'JPY', 'UAH', 'CHF', 'CVE', 'PAB', 'KWD', 'INR', 'DKK', 'XOF'), currencyDisplay: oneOf('symbol', 'narrowSymbol', 'code', 'name'), currencySign: oneOf('standard', 'accounting') }),
    fc.record({ style: oneOf('unit'), unit: oneOf(...Intl.supportedValuesOf('unit'), 'kilometer-per-hour'), unitDisplay: oneOf('short', 'narrow', 'long') }),
  ),
  fc.oneof(fc.constant({}), fc.record({ notation: oneOf('compact', 'compact', 'scientific', 'engineering'), compactDisplay: oneOf('short', 'long') })),
  oneOf({}, {}, { maximumFractionDigits: 0 }, { minimumFractionDigits: 3 }, { maximumSignificantDigits: 2 }, { minimumIntegerDigits: 5 }, { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 5 }),
  some({ signDisplay: oneOf('always', 'exceptZero', 'negative', 'never'), useGrouping: oneOf(false, 'always', 'min2'), roundingMode: oneOf('ceil', 'floor', 'expand', 'halfEven'), trailingZeroDisplay: oneOf('stripIfInteger') }),
);
const numbers = fc.oneof(oneOf(0, 1, -1, 2, 3, 11, 20, 100, 1000, -1000, 2000, 1e6, 1e21), fc.tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -6, max: 8 })).map(([digits, power]) => Number(`${digits}e${power}`)));

describe("a format's own text", () => {
  test('gives the number that it shows, for any locale and options', () => {
    const property = fc.property(oneOf(...LOCALES), options, numbers, (locale, chosen, number) => {
      const { parse, format } = numberFormat(locale, chosen);
      const text = format(number);
      // ICU garbles an exponent of two digits in scripts such as Adlam.
      fc.pre(text.isWellFormed());
      const read = parse(text);
      // Zero has no sign, and Arabic and Hebrew write a word without one for one or two of some units.
      const hidesSign = read === 0 || format(-Math.abs(number)) === format(Math.abs(number)) || chosen.signDisplay === 'never';
      // The plural of a compact number can depend on digits that it does not show.
      const isWord = ({ type }) => /^(unit|currency|literal)$/.test(type) && /\p{Nd}/u.test(text);
      const reference = new Intl.NumberFormat(locale, hidesSign ? { ...chosen, signDisplay: 'never' } : chosen);
      const shown = (value) => reference.formatToParts(value).filter((part) => !isWord(part));
      expect(shown(read), text).toEqual(shown(number));
      expect(parse(format(read)), text).toBe(read);
    });
    fc.assert(property, runs(3000));
  });

  test.each([
    ['en-US', { notation: 'compact' }, '1.2M', 1_200_000],
    ['de-DE', { notation: 'compact', ...EURO }, '-1,2 Mio. €', -1_200_000],
    ['fr-FR', { notation: 'compact', compactDisplay: 'long' }, 'mille', 1000],
    ['ja-JP', { notation: 'compact' }, '1200万', 12_000_000],
    ['af', { notation: 'compact', style: 'unit', unit: 'meter' }, '1 m m', 1_000_000],
    ['ro-RO', { style: 'unit', unit: 'day', unitDisplay: 'long' }, '20 de zile', 20],
    ['ar', { style: 'unit', unit: 'day', unitDisplay: 'long' }, 'يومان', 2],
    ['sv-SE', { notation: 'scientific' }, '1,2×10^−4', 0.00012],
    ['uk-UA', { style: 'currency', currency: 'UAH' }, '1 234,50 грн', 1234.5],
    ['uk-UA', { style: 'currency', currency: 'UAH' }, '1 234,50 ₴', 1234.5],
  ])('in %s with %j, %s is %d', (locale, chosen, text, number) => {
    expect(numberFormat(locale, chosen).parse(text)).toBe(number);
  });
});

describe('amounts as people type and paste them', () => {
  test.each([
    ['de-DE', '12,- €', 12],
    ['de-DE', '1.200,–', 1200],
    ['de-DE', '-12,-- €', -12],
    ['de-DE', '€ 1 234,5', 1234.5],
    ['de-DE', ',5', 0.5],
    ['de-DE', '–3', -3],
    ['de-DE', '12,50-', -12.5],
    ['de-CH', '1’234.-', 1234],
    ['de-CH', "1'234.50", 1234.5],
    ['fr-FR', '1 234,50€', 1234.5],
    ['en-IE', '(€1,234.50)', -1234.5],
    ['en-IN', '12,34,567', 1_234_567],
  ])('%s reads %s as %d', (locale, text, number) => {
    expect(numberFormat(locale, EURO).parse(text)).toBe(number);
  });

  test.each([
    ['fr-FR', ['12€50', '12 € 50', '1.234', '12 50']],
    ['de-DE', ['24.95', '1,234.50', '12.-', '1 234.567', '5k', '2 Mio.', '50 ct', '12 $', '12 %', '10-12', '1/2', '12²', '€', ',-', '-12-', '∞', 'NaN', '9007199254740993']],
    ['en-IE', ['12,50', '1.234,50', '0,125', '1,2345', '0x10', '1e3', '1.2.3']],
  ])('%s refuses what it would have to guess', (locale, texts) => {
    for (const text of texts) expect(() => numberFormat(locale, EURO).parse(text), text).toThrow('Enter a number such as');
  });

  test("an amount in another locale's spelling is that amount, or is refused", () => {
    const property = fc.property(oneOf(...LOCALES), oneOf(...LOCALES), oneOf({ minimumFractionDigits: 2 }, EURO), fc.integer({ min: -1e9, max: 1e9 }), (reader, writer, chosen, cents) => {
      let read = cents / 100;
      try {
        read = numberFormat(reader, EURO).parse(new Intl.NumberFormat(writer, chosen).format(cents / 100));
      } catch ({ message }) {
        expect(message).toContain('Enter a number such as');
      }
      expect(read).toBe(cents / 100);
    });
    fc.assert(property, runs(1500));
  });
});

describe('an edit of the text that is shown', () => {
  test('may type or delete any digit', () => {
    const property = fc.property(oneOf('de-DE', 'en-US', 'fr-FR', 'de-CH', 'en-IN'), oneOf(0, 2), fc.integer({ min: 1000, max: 1e9 }), fc.nat(), oneOf('', '0', '7'), (locale, places, number, place, typed) => {
      const { parse, format } = numberFormat(locale, { ...EURO, minimumFractionDigits: places, maximumFractionDigits: places });
      const shown = format(number);
      const digits = [...String(number)];
      const at = place % digits.length;
      let index = 0;
      const text = shown.replace(/\d/g, (digit) => (index++ === at ? typed && digit + typed : digit));
      digits[at] = typed && digits[at] + typed;
      expect(parse(text, shown), text).toBe(Number(digits.join('')));
    });
    fc.assert(property, runs(1000));
  });

  test.each([
    ['1.234,50 €', '24.95'],
    ['1.234,50 €', '1.50 €'],
    ['1.234,50 €', '1.234.50 €'],
    ['12,00 €', '12.50 €'],
    ['1.234 €', '1.5 €'],
    ['12 €', '12.3456 €'],
    [undefined, '1.2345,50 €'],
  ])('from %s to %s is refused, as its dot may be a decimal point', (shown, text) => {
    expect(() => numberFormat('de-DE', EURO).parse(text, shown)).toThrow('Enter a number such as');
  });
});

describe('a post', () => {
  const open = useBrowser();

  async function readPost(entries) {
    const { readForm, Payment } = await runOnServer(`import { Required } from 'enbind'; export class Payment { @Required() amounts: number[] = []; }`);
    const data = new FormData();
    for (const [name, value] of entries) data.append(name, value);
    return readForm(Payment, data);
  }

  test("from Chromium has its amounts in Node, also where the two differ on a locale's marks and words", async () => {
    const { page } = await open(`
      import { BaseComponent, CustomElement, GlobalProvider, numberFormat, ViewModel } from 'enbind';
      const hryvnias = { style: 'currency', currency: 'UAH' };
      const formats = [numberFormat('de-DE'), numberFormat('uk-UA', hryvnias), numberFormat('ru', hryvnias), numberFormat('az'), numberFormat('kk', hryvnias), numberFormat('sd')];
      class Payment { amounts = [1234, 1234.5, -1234.5, 1.234, 1234.5, 1234.5]; }
      @CustomElement('x-pay') @ViewModel(Payment) class Pay extends BaseComponent {
        render() { return <form n-names>{formats.map((format, index) => <input n-bind={this.model.scope.amounts[index]} n-format={format} />)}</form>; }
      }
      GlobalProvider.bootstrap({ components: [Pay] });`, { html: '<x-pay></x-pay>' });
    const entries = await page.evaluate(() => [...new FormData(document.querySelector('form'))]);
    expect(await readPost(entries)).toEqual({ value: { amounts: [1234, 1234.5, -1234.5, 1.234, 1234.5, 1234.5] } });
  });

  test('from a page of an earlier release, which names no symbols and no options, is read', async () => {
    expect(await readPost([['amounts.0', '1.234'], ['n-formats', '{"amounts.0":["de-DE",null]}']])).toEqual({ value: { amounts: [1234] } });
  });

  test.each(['{"":"W"}', '{"1":"999"}', '{"1":["W"]}', '7'])('with the symbols %s is refused', async (symbols) => {
    const { issues } = await readPost([['amounts.0', '1'], ['n-formats', `{"amounts.0":["de-DE",{},${symbols}]}`]]);
    expect(issues.map(({ message }) => message)).toEqual(['The server does not know the format of this field.']);
  });
});
