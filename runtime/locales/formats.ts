// Values in a message, as its language writes them.

/** What a strict schema has expected: a type, one constant, or a list of one length. */
export type Expected = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'file' | 'null' | 'list' | 'object' | { is: string | number | boolean } | { items: number };

export function valueText(value: number | Date, locale: string): string {
  return value instanceof Date ? value.toLocaleDateString(locale) : value.toLocaleString(locale, { maximumFractionDigits: 20 });
}

/** A language's word for each type. `tuple` comes before the length of a list. */
export type TypeNames = Record<Extract<Expected, string> | 'tuple', string>;

/** `text, a number or "none"` */
export function expectedText(expected: Expected[], names: TypeNames, locale: string): string {
  const nameOf = (each: Expected): string => (typeof each == 'string' ? names[each] : 'is' in each ? JSON.stringify(each.is) : `${names.tuple} ${each.items}`);
  return new Intl.ListFormat(locale, { type: 'disjunction' }).format(new Set(expected.map(nameOf)));
}
