import { DEV } from '../env.js';

/** The JSON text of an array, as nyaf passed arrays through attributes. */
export function from<Item>(items: readonly Item[]): string {
  return JSON.stringify(items);
}

/** A random version 4 UUID. Unlike `crypto.randomUUID` it also works on a page that is not served securely. */
export function uuidv4(): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place) => {
    const [byte] = crypto.getRandomValues(new Uint8Array(1));
    return (place == 'x' ? byte % 16 : 8 + (byte % 4)).toString(16);
  });
}

/** Every match of `pattern` in `text`, whether or not the pattern is global. */
export function matchAll(text: string, pattern: RegExp): IterableIterator<RegExpExecArray> {
  return text.matchAll(RegExp(pattern, pattern.flags.replace('g', '') + 'g'));
}

/** nyaf's way to throw. */
export class ErrorHandler {
  /** Throws an error that names `code`, and logs it first unless `log` is false. */
  static Throw(code: string | number, log = true): never {
    const error = Error(DEV ? `enbind: error ${code}` : `${code}`);
    if (log) console.error(error);
    throw error;
  }
}
