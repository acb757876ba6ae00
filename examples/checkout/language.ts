import type { Dictionary } from 'enbind';
import { GERMAN } from './german.js';

export type Language = 'en' | 'de';

/**
 * A function, because one server renders for many users: in a render, `location` is the address of that request.
 * Elsewhere the server has none. It finds its issues in English, and the form translates them as it shows them.
 */
export function language(search = globalThis.location?.search): Language {
  return new URLSearchParams(search).get('lang') === 'de' ? 'de' : 'en';
}

export function t(text: string, into = language()): string {
  return (into === 'de' && GERMAN[text]) || text;
}

/** For `@Translate`. Each entry is a getter, which looks at the language when the message is shown. */
export const dictionary: Dictionary = {};
for (const text of Object.keys(GERMAN)) Object.defineProperty(dictionary, text, { get: () => t(text) });

export function money(cents: number): string {
  return (cents / 100).toLocaleString(language(), { style: 'currency', currency: 'EUR' });
}
