import { sizeText } from '../features/file-rules.js';
import type { Messages } from '../features/set-messages.js';
import { expectedText, type TypeNames, valueText } from './formats.js';

const TYPES: TypeNames = { string: 'texto', number: 'un número', bigint: 'un número entero', boolean: 'un valor lógico', date: 'una fecha', file: 'un archivo', null: 'null', list: 'una lista', object: 'un objeto', tuple: 'una lista de longitud' };

/** The default messages in Spanish. They are model-written. */
export const es: Required<Messages> = {
  required: () => 'Este campo es obligatorio.',
  minlength: ({ length }) => `La longitud mínima es ${valueText(length, 'es')}.`,
  maxlength: ({ length }) => `La longitud máxima es ${valueText(length, 'es')}.`,
  pattern: () => 'El formato no es el esperado.',
  range: ({ from, to }) => `Introduzca un valor entre ${valueText(from, 'es')} y ${valueText(to, 'es')}.`,
  email: () => 'Introduzca una dirección de correo electrónico válida.',
  compare: () => 'Los dos campos no coinciden.',
  custom: () => 'Este valor no es válido.',
  accept: ({ file }) => `${file} no es de un tipo admitido.`,
  maxsize: ({ file, bytes }) => `${file} ocupa más de ${sizeText(bytes, 'es')}.`,
  choice: () => 'Elija una de las opciones.',
  unchecked: () => 'No se ha podido comprobar este valor.',
  number: () => 'Introduzca un número.',
  integer: () => 'Introduzca un número entero.',
  date: () => 'Introduzca una fecha.',
  file: () => 'Elija un archivo.',
  unknownFormat: () => 'El servidor no conoce el formato de este campo.',
  numberFormat: ({ example }) => `Introduzca un número como ${example}.`,
  type: ({ expected }) => `Se esperaba ${expectedText(expected, TYPES, 'es')}.`,
  tooDeep: ({ limit }) => `Los datos superan el límite de ${valueText(limit, 'es')} niveles de anidamiento.`,
  tooLong: ({ limit }) => `Un índice de lista supera el límite de ${valueText(limit, 'es')}.`,
  tooLarge: ({ limit }) => `El formulario supera el límite de ${valueText(limit, 'es')} valores y partes de nombres.`,
  tooManyRows: ({ limit }) => `El formulario supera el límite de ${valueText(limit, 'es')} filas que se pueden volver a mostrar.`,
  enterAgain: () => 'Vuelva a introducir este dato.',
  chooseAgain: () => 'Vuelva a elegir el archivo.',
  formUnchecked: () => 'No se ha podido comprobar el formulario.',
  sendFailed: () => 'No se ha podido enviar el formulario. Inténtelo de nuevo.',
};
