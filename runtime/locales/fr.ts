import { sizeText } from '../features/file-rules.js';
import type { Messages } from '../features/set-messages.js';
import { expectedText, type TypeNames, valueText } from './formats.js';

const TYPES: TypeNames = { string: 'du texte', number: 'un nombre', bigint: 'un nombre entier', boolean: 'un booléen', date: 'une date', file: 'un fichier', null: 'null', list: 'une liste', object: 'un objet', tuple: 'une liste de longueur' };

/** The default messages in French. They are model-written. */
export const fr: Required<Messages> = {
  required: () => 'Ce champ est obligatoire.',
  minlength: ({ length }) => `La longueur minimale est de ${valueText(length, 'fr')}.`,
  maxlength: ({ length }) => `La longueur maximale est de ${valueText(length, 'fr')}.`,
  pattern: () => 'Le format n’est pas celui attendu.',
  range: ({ from, to }) => `Saisissez une valeur comprise entre ${valueText(from, 'fr')} et ${valueText(to, 'fr')}.`,
  email: () => 'Saisissez une adresse e-mail valide.',
  compare: () => 'Les deux champs ne correspondent pas.',
  custom: () => 'Cette valeur n’est pas valide.',
  accept: ({ file }) => `${file} n’est pas d’un type accepté.`,
  maxsize: ({ file, bytes }) => `${file} dépasse ${sizeText(bytes, 'fr')}.`,
  choice: () => 'Choisissez l’une des options.',
  unchecked: () => 'Cette valeur n’a pas pu être vérifiée.',
  number: () => 'Saisissez un nombre.',
  integer: () => 'Saisissez un nombre entier.',
  date: () => 'Saisissez une date.',
  file: () => 'Choisissez un fichier.',
  unknownFormat: () => 'Le serveur ne connaît pas le format de ce champ.',
  numberFormat: ({ example }) => `Saisissez un nombre tel que ${example}.`,
  type: ({ expected }) => `La valeur doit être ${expectedText(expected, TYPES, 'fr')}.`,
  tooDeep: ({ limit }) => `Les données dépassent la limite de ${valueText(limit, 'fr')} niveaux d’imbrication.`,
  tooLong: ({ limit }) => `Un indice de liste dépasse la limite de ${valueText(limit, 'fr')}.`,
  tooLarge: ({ limit }) => `Le formulaire dépasse la limite de ${valueText(limit, 'fr')} valeurs et parties de noms.`,
  tooManyRows: ({ limit }) => `Le formulaire dépasse la limite de ${valueText(limit, 'fr')} lignes pouvant être réaffichées.`,
  enterAgain: () => 'Veuillez saisir à nouveau cette valeur.',
  chooseAgain: () => 'Veuillez choisir à nouveau le fichier.',
  formUnchecked: () => 'Le formulaire n’a pas pu être vérifié.',
  sendFailed: () => 'Le formulaire n’a pas pu être envoyé. Veuillez réessayer.',
};
