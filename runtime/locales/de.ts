import { sizeText } from '../features/file-rules.js';
import type { Messages } from '../features/set-messages.js';
import { expectedText, type TypeNames, valueText } from './formats.js';

const TYPES: TypeNames = { string: 'Text', number: 'eine Zahl', bigint: 'eine ganze Zahl', boolean: 'ein Wahrheitswert', date: 'ein Datum', file: 'eine Datei', null: 'null', list: 'eine Liste', object: 'ein Objekt', tuple: 'eine Liste der Länge' };

/** The default messages in German. They are model-written. */
export const de: Required<Messages> = {
  required: () => 'Dieses Feld ist erforderlich.',
  minlength: ({ length }) => `Die Mindestlänge beträgt ${valueText(length, 'de')}.`,
  maxlength: ({ length }) => `Die Höchstlänge beträgt ${valueText(length, 'de')}.`,
  pattern: () => 'Die Eingabe hat nicht das erwartete Format.',
  range: ({ from, to }) => `Geben Sie einen Wert von ${valueText(from, 'de')} bis ${valueText(to, 'de')} ein.`,
  email: () => 'Geben Sie eine gültige E-Mail-Adresse ein.',
  compare: () => 'Die beiden Felder stimmen nicht überein.',
  custom: () => 'Dieser Wert ist ungültig.',
  accept: ({ file }) => `${file} hat keinen zulässigen Dateityp.`,
  maxsize: ({ file, bytes }) => `${file} ist größer als ${sizeText(bytes, 'de')}.`,
  choice: () => 'Wählen Sie eine der Optionen.',
  unchecked: () => 'Dieser Wert konnte nicht geprüft werden.',
  number: () => 'Geben Sie eine Zahl ein.',
  integer: () => 'Geben Sie eine ganze Zahl ein.',
  date: () => 'Geben Sie ein Datum ein.',
  file: () => 'Wählen Sie eine Datei.',
  unknownFormat: () => 'Der Server kennt das Format dieses Feldes nicht.',
  numberFormat: ({ example }) => `Geben Sie eine Zahl wie ${example} ein.`,
  type: ({ expected }) => `Erwartet wird ${expectedText(expected, TYPES, 'de')}.`,
  tooDeep: ({ limit }) => `Die Daten sind tiefer als ${valueText(limit, 'de')} Ebenen verschachtelt.`,
  tooLong: ({ limit }) => `Ein Listenindex liegt über der Grenze von ${valueText(limit, 'de')}.`,
  tooLarge: ({ limit }) => `Das Formular überschreitet die Grenze von ${valueText(limit, 'de')} Werten und Namensteilen.`,
  tooManyRows: ({ limit }) => `Das Formular überschreitet die Grenze von ${valueText(limit, 'de')} Zeilen, die erneut angezeigt werden können.`,
  enterAgain: () => 'Bitte geben Sie dies erneut ein.',
  chooseAgain: () => 'Bitte wählen Sie die Datei erneut aus.',
  formUnchecked: () => 'Das Formular konnte nicht geprüft werden.',
  sendFailed: () => 'Das Formular konnte nicht gesendet werden. Bitte versuchen Sie es erneut.',
};
