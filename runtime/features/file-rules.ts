// `@Accept` and `@MaxSize`
import { messageOf, type Rule } from '../fields/rule.js';
import type { Bag } from '../values.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** `1.5 MB`. It is rounded down, so that a file of the size that it names passes. */
export function sizeText(bytes: number, locale: string): string {
  const power = UNITS.findLastIndex((_, index) => !index || bytes >= 1000 ** index);
  return (Math.floor((bytes * 100) / 1000 ** power) / 100).toLocaleString(locale, { style: 'unit', unit: UNITS[power], unitDisplay: power ? 'short' : 'long' });
}

export function acceptMessage({ file }: Bag): string {
  return `${file} is not of an accepted type.`;
}

export function maxSizeMessage({ file, bytes }: Bag): string {
  return `${file} is larger than ${sizeText(bytes as number, 'en')}.`;
}

/** Fails for the first file that does not pass. What is no file, such as the name of one that is stored already, passes. */
function fileRule(name: string, passes: (file: File) => boolean, english: (values: Bag) => string, limit: Bag, own: Rule['message']): Rule {
  const ask = (owner: Bag, key: string): string => {
    const value = owner[key];
    const file = [value instanceof Set ? [...value] : value].flat().find((each) => each instanceof Blob && !passes(each as File)) as File | undefined;
    if (!file) return '';
    const values = { ...limit, file: file.name ?? file.type };
    return messageOf({ name, values, message: own ?? english(values) }, owner, key);
  };
  return { name, _ask: ask, _follow: (field, counts) => (counts ? ask(field._record._proxy, field._key) : '') };
}

/** `accept` is read as the attribute is: extensions, types, and types with `/*`, in any case. Other entries are passed over. */
export function acceptRule(accept: string, message?: Rule['message']): Rule {
  const entries = accept.toLowerCase().split(',').map((entry) => entry.trim()).filter((entry) => /^\.|\//.test(entry));
  const passes = ({ name = '', type }: File): boolean =>
    !entries.length || entries.some((entry) => (entry[0] == '.' ? name.toLowerCase().endsWith(entry) : [type.split(';')[0], type.split('/')[0] + '/*', '*/*'].includes(entry)));
  return fileRule('accept', passes, acceptMessage, { accept }, message);
}

export function maxSizeRule(bytes: number, message?: Rule['message']): Rule {
  return fileRule('maxsize', ({ size }) => size <= bytes, maxSizeMessage, { bytes }, message);
}
