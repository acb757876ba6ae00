import { classOf, translate } from '../model/model-class.js';

/** The text of a field's `@Display`, if it has one. */
export function displayOf(owner: object, key: PropertyKey): string | undefined {
  const type = classOf(owner);
  const text = type?.$hints?.get(key as string)?.display?.[0] as string | undefined;
  return text && translate(type, key, text);
}
