import type { ModelClass } from '../model/model-class.js';

/** From a text to its translation. */
export type Dictionary = Record<string, string>;

function lookUp(dictionary: Dictionary, text: string): string | undefined {
  return Object.hasOwn(dictionary, text) ? dictionary[text] : undefined;
}

/** `@Translate` on a class. It is called before those on the fields, which win over it. */
export function translateClass(type: ModelClass, dictionary: Dictionary): void {
  const outer = type.$translate;
  type.$translate = (key, text) => lookUp(dictionary, text) ?? outer?.(key, text);
}

/** `@Translate` on a field. */
export function translateField(type: ModelClass, field: string, dictionary: Dictionary): void {
  const outer = type.$translate;
  type.$translate = (key, text) => (key == field ? lookUp(dictionary, text) : undefined) ?? outer?.(key, text);
}
