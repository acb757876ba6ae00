import { type Dictionary, type Messages, numberFormat, setMessages, Store } from 'enbind';
import { de } from 'enbind/locales';
import { GERMAN } from './german.js';

export type Language = 'en' | 'de';

/** A render, a label or a message that reads it follows it. */
export const settings = new Store<{ language: Language }>({ state: { language: 'en' }, actions: {}, reducer: {} });

export function t(text: string): string {
  return (settings.state.language === 'de' && GERMAN[text]) || text;
}

/** For `@Translate`. Each entry is a getter, which looks at the language when the text is shown. */
export const dictionary: Dictionary = {};
for (const text of Object.keys(GERMAN)) Object.defineProperty(dictionary, text, { get: () => t(text) });

/** The last step lists the messages of all the others, so the common ones name their field. */
const MESSAGES: Record<Language, Messages> = {
  en: { required: ({ label }) => `${label} is required.`, pattern: ({ label }) => `${label} has the wrong format.` },
  de: { ...de, required: ({ label }) => `${label} fehlt.`, pattern: ({ label }) => `${label} hat das falsche Format.` },
};
setMessages(() => MESSAGES[settings.state.language]);

const EURO = { style: 'currency', currency: 'EUR' } as const;
const MONEY = { en: numberFormat('en-GB', EURO), de: numberFormat('de-DE', EURO) };

export const money = () => MONEY[settings.state.language];
