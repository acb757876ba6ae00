import { say } from '../fields/wording.js';
import type { Format } from './formatted.js';

/** What each text of a locale stands for: a word such as a currency, the decimal mark, the group mark, or the start of an exponent. */
export type Symbols = Record<string, 'W' | 'D' | 'G' | 'E'>;

const TOKENS: Partial<Symbols> = { currency: 'W', unit: 'W', percentSign: 'W', decimal: 'D', group: 'G', exponentSeparator: 'E' };

/** Text in tokens. It captures the sign, the whole part and the closing sign. The dashes of `12,-` stand for no cents. */
const NUMBER = /^W*([-+(]?)W*([\d\s'’G]*)(?:D-+|D\d*)?(?:E-?\d+)?W*([-+)]?)W*$/;

/** In German, `1.5` is neither one and a half nor fifteen, so a mark counts only between whole groups. */
const GROUPED = /^(\d*|[1-9]\d?\d?(\D)(\d\d\d?\2)*\d\d\d)$/;

/** Whether the group marks of `text` cannot be meant as a decimal mark, as that of a `1.5` that is typed over the end of `1.234` can. */
function keepsGroups(text: string, shown: string): boolean {
  const hasSameMarks = text.replace(/[\d\s]/g, '') == shown.replace(/[\d\s]/g, '');
  const typedAnew = [...shown].reduce((rest, character) => (rest[0] == character ? rest.slice(1) : rest), text);
  return /D/.test(text) || (hasSameMarks && !(typedAnew && /G\d?\d?\D*$/.test(text)));
}

/** Its message is worked out when it is read, so that one which shows changes with the language. */
function noNumber(example: string): Error {
  return Object.defineProperty(Error(), 'message', { get: () => say('numberFormat', `Enter a number such as ${example}.`, { example }) });
}

/** `posted` are the symbols of the browser that has written the text. Its data for a locale may differ from the server's. */
export function formatWith(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions, posted?: Symbols): Format<number | null> {
  const formatter = new Intl.NumberFormat(locale, options);
  const { locale: language, style, notation, currency, numberingSystem } = formatter.resolvedOptions();
  const digits = [...new Intl.NumberFormat(language, { numberingSystem, useGrouping: false }).format(9876543210)].reverse();
  const plain = new Intl.NumberFormat(language, { style: currency ? style : 'decimal', currency, numberingSystem, minimumFractionDigits: 1 });

  /** With no letter that is a token, with plain digits and dashes, and with a space only between digits. */
  const simplify = (text: string): string =>
    digits
      .reduce((rest, digit, value) => rest.replaceAll(digit, `${value}`), text.replace(/[WDGE]/g, (letter) => letter.toLowerCase()))
      .replace(/[−\p{Pd}]/gu, '-')
      .replace(/(\d\s(?=\d))|[\s\p{Cf}]/gu, '$1');

  // Chromium abbreviates the hryvnia, where Node has its sign.
  const symbols: Symbols = currency == 'UAH' ? { 'грн.': 'W', 'грн': 'W', '₴': 'W' } : {};
  // Between them, these numbers take the plural forms of a unit or a currency's name.
  for (const { type, value } of [...[1, 2, 3, 6, 20, 1e6, 1 / 9, 2 / 9, 5 / 9].flatMap((sample) => formatter.formatToParts(sample)), ...plain.formatToParts(11111)]) {
    if (TOKENS[type] && simplify(value)) symbols[simplify(value)] = TOKENS[type];
  }

  /** The longest first, as a plural may begin with its singular. */
  const tokenise = (text: string, table: Symbols): string =>
    Object.keys(table)
      .sort((a, b) => b.length - a.length)
      .reduce((rest, symbol) => rest.replaceAll(symbol, table[symbol]), simplify(text));

  /** Gives NaN for text that is no number, or may be meant as either of two. */
  const read = (typed: string, table: Symbols, shown?: string): number => {
    const text = tokenise(typed, table);
    const [, before, whole = '', after] = NUMBER.exec(text) ?? [];
    const [, exponent = 0] = /E(-?\d+)/.exec(text) ?? [];
    const figure = text.replace(/E.*|[^\dD]|D(?!\d)/g, '').replace('D', '.');
    const isGrouped = GROUPED.test(whole) || (shown && keepsGroups(text, tokenise(shown, table)));
    // In Afrikaans, `1 m m` is a million metres.
    const maySpellScale = notation == 'compact' && /W.*W/.test(text);
    // A longer figure would lose digits.
    if (figure && isGrouped && !maySpellScale && /^([-+]? | -|\( \))$/.test(`${before} ${after}`) && +figure < 2 ** 53) {
      return Number(`${after ? '-' : before}${figure}e${+exponent - (style == 'percent' ? 2 : 0)}`);
    }
    // `1.2M`, a bare `mille` or twenty digits: this looks for the number that the format writes just so.
    for (let power = notation == 'compact' ? 20 : 0; power > -3; power--) {
      for (const each of [figure || 1, `-${figure || 1}`, 2]) {
        const number = Number(`${each}e${+exponent + power}`);
        const own = formatter.format(number);
        // Without digits, the very word tells the number. With them, any plural will do.
        if (figure ? tokenise(own, table) == text : simplify(own) == simplify(typed)) return number;
      }
    }
    return NaN;
  };

  /** `shown` is the format's text that the user has edited into `typed`. */
  const parse = (typed: string, shown?: string): number | null => {
    if (!typed.trim()) return null;
    const number = read(typed, posted ?? symbols, shown);
    // The model gets the digits that the control will show, which may hide the sign.
    const rounded = notation == 'standard' ? Math.sign(number) * Math.abs(read(formatter.format(number), symbols)) : number;
    if (!isFinite(rounded)) throw noNumber(formatter.format(style == 'percent' ? 0.25 : 1234.5));
    return rounded || 0;
  };
  const format = (value: number | null): string => (value == null ? '' : formatter.format(value));
  // `n-names` posts the arguments, so that the server can read the text.
  return { parse, format, _arguments: [language, options, symbols] } as Format<number | null>;
}

/** A pair for `n-format`, on `Intl.NumberFormat`. Empty text is `null`, and a number is rounded to the digits that the format shows. */
export function numberFormat(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): Format<number | null> {
  return formatWith(locale, options);
}
