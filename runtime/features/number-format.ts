import type { Format } from './formatted.js';

/** A pair for `n-format`, on `Intl.NumberFormat`. Empty text is `null`, and a number is rounded to the digits that the format shows. */
export function numberFormat(locale?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): Format<number | null> {
  const formatter = new Intl.NumberFormat(locale, options);
  const resolved = formatter.resolvedOptions() as Intl.NumberFormatOptions & { locale: string };
  const { locale: language, numberingSystem, style, notation } = resolved;
  const rounder = new Intl.NumberFormat('en', { ...resolved, style: style == 'percent' ? style : 'decimal', numberingSystem: 'latn', useGrouping: false, signDisplay: 'auto' });
  // The model gets the number that the control will show.
  const round = (number: number): number => (notation == 'standard' ? Number(rounder.format(number).replace('%', 'e-2')) : number) || 0;
  const plain = new Intl.NumberFormat(language, { numberingSystem, style: style == 'currency' ? style : 'decimal', currency: options?.currency, minimumFractionDigits: 1 });
  const parts = plain.formatToParts(-11111111.1);
  const symbol = (type: string): string | undefined => parts.find((part) => part.type == type)?.value;
  const digits = [...new Intl.NumberFormat(language, { numberingSystem, useGrouping: false }).format(9876543210)].reverse();
  // The longest first, as a plural may begin with its singular.
  const words = [1, 2, 5, 0.5].flatMap((sample) => formatter.formatToParts(sample)).filter(({ type }) => /^(currency|unit|percentSign)$/.test(type)).map(({ value }) => value).sort((a, b) => b.length - a.length);
  const decimal = symbol('decimal')!;
  const group = symbol('group')?.replace(/\s/, ' ').replace('’', "'");

  const parse = (typed: string): number | null => {
    if (!typed.trim()) return null;
    let text = words.reduce((rest, word) => rest.replaceAll(word, ''), typed).replace(/\p{Cf}/gu, '').replace(/\s/g, ' ').replace(/’/g, "'");
    text = [...text].map((character) => (digits.includes(character) ? digits.indexOf(character) : character)).join('').trim();
    const [, before, body = '', after] = /^([-−+(]?) *(.*?) *([-−)]?)$/.exec(text)!;
    const [whole, fraction = '', extra] = body.split(decimal);
    const groups = group ? whole.split(group) : [whole];
    // In German, `1.5` is neither one and a half nor fifteen, so a separator counts only between whole groups.
    const isGrouped = groups.length == 1 || (/^[1-9]\d{0,2}$/.test(groups[0]) && groups.slice(1, -1).every((each) => /^\d{2,3}$/.test(each)) && groups.at(-1)!.length == 3);
    const isSigned = (before == '(') == (after == ')') && !(before && after && before != '(');
    const number = Number(`${groups.join('')}.${fraction}e${style == 'percent' ? -2 : 0}`);
    if (extra != null || !isGrouped || !isSigned || !/^\d+$/.test(groups.join('') + fraction) || !isFinite(number)) {
      throw Error(`Enter a number such as ${formatter.format(style == 'percent' ? 0.25 : 1234.5)}.`);
    }
    return round(after || /[-−]/.test(before) ? -number : number);
  };
  const format = (value: number | null): string => (value == null ? '' : formatter.format(value));
  // `n-names` posts the arguments, so that the server can read the text.
  return { parse, format, _arguments: [language, options] } as Format<number | null>;
}
