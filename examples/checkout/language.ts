import type { Dictionary } from 'enbind';
import { GERMAN } from './german.js';

/** The server has no `location`. It answers in English, and the page translates that like any other text. */
export const language = new URLSearchParams(globalThis.location?.search).get('lang') === 'de' ? 'de' : 'en';

export const dictionary: Dictionary = language === 'de' ? GERMAN : {};

export function t(text: string): string {
  return dictionary[text] ?? text;
}

export function money(cents: number): string {
  return (cents / 100).toLocaleString(language, { style: 'currency', currency: 'EUR' });
}
