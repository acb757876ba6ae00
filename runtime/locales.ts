// The default messages in other languages, for `setMessages`. The translations are model-written.
export { de } from './locales/de.js';
export { es } from './locales/es.js';
export { fr } from './locales/fr.js';
