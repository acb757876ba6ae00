import { type Dictionary, setMessages, Store } from 'enbind';
import { de } from 'enbind/locales';
import { GERMAN } from './german.js';

export type Language = 'en' | 'de';

/** Only a browser writes to it. On the server, all requests share it. */
const chosen = new Store<{ language?: Language }>({ state: {}, actions: {}, reducer: {} });

/**
 * A function, because one server renders for many users: while it answers for a page, `location` is the address of that request.
 * The API has none. It finds its issues in English, and the form translates them as it shows them.
 */
export function language(search = globalThis.location?.search): Language {
  return chosen.state.language ?? (new URLSearchParams(search).get('lang') === 'de' ? 'de' : 'en');
}

/** Translates the page in place, so all that was entered stays. */
export function chooseLanguage(next: Language): void {
  chosen.state.language = document.documentElement.lang = next;
  document.title = t('Checkout');
  history.replaceState(null, '', `?lang=${next}`);
}

export function t(text: string, into = language()): string {
  return (into === 'de' && GERMAN[text]) || text;
}

// enbind's own messages, two of them in the shop's words.
setMessages(() => language() === 'de' && { ...de, required: () => 'Bitte füllen Sie dieses Feld aus.', email: () => 'Keine gültige E-Mail-Adresse.' });

/** The shop's messages, for `@Translate`. Each entry is a getter, which looks at the language when the message is shown. */
export const dictionary: Dictionary = {};
for (const text of Object.keys(GERMAN)) Object.defineProperty(dictionary, text, { get: () => t(text) });

export function money(cents: number): string {
  return (cents / 100).toLocaleString(language(), { style: 'currency', currency: 'EUR' });
}
