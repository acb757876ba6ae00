import { type Bag, isObject, kebabCase } from '../values.js';
import { HOST, type HostedElement } from './host.js';
import type { ComponentClass } from './statics.js';

/** Reads the text of an attribute. */
type Convert = (text: string) => unknown;

/**
 * `@Properties` with keys in lower case. `defaults` makes new values each time, so instances share none. `converters`
 * has the keys that hold no string.
 */
export function properties(type: ComponentClass, defaults: () => Bag, converters?: Record<string, Convert>): void {
  const inherited = type.$defaults;
  type.$defaults = () => ({ ...inherited?.(), ...defaults() });
  for (const key in defaults()) {
    type.$attributes = {
      ...type.$attributes,
      [key]: (data, text) => (data[key] = text == null ? defaults()[key] : (converters?.[key] ?? String)(text)),
    };
    if (key in type.prototype) continue;
    Object.defineProperty(type.prototype, key, {
      get(this: HostedElement) {
        return this[HOST]._data[key];
      },
      set(this: HostedElement, value: unknown = (this.constructor as ComponentClass).$defaults!()[key]) {
        this[HOST]._data[key] = value;
      },
    });
  }
}

/** Copies plain data in depth. Functions and instances of other classes are shared. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (value instanceof Set || value instanceof Map || value instanceof Date) {
    return new (value.constructor as new (source: unknown) => Value)(value);
  }
  if (!isObject(value) || Object.getPrototypeOf(value) != Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) as Value;
}

/** Reads the attribute of a boolean. */
export function toFlag(text: string): boolean {
  return text != 'false';
}

/** Reads the attribute of an array or an object. */
export function fromJson(text: string): unknown {
  return JSON.parse(text);
}

/** Reads the attribute of a nullish default: text that is not JSON stays text. */
function fromJsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function converterFor(value: unknown): Convert {
  const byType: Record<string, Convert> = { string: String, number: Number, boolean: toFlag };
  return byType[typeof value] ?? (value ? fromJson : fromJsonOrText);
}

/** `@Properties` with any keys and values. Each key answers to an attribute in lower case and to one in kebab case. */
export function anyProperties(type: ComponentClass, defaults: () => Bag): void {
  properties(type, defaults, Object.fromEntries(Object.entries(defaults()).map(([key, value]) => [key, converterFor(value)])));
  const attributes = type.$attributes!;
  for (const key in defaults()) {
    const write = attributes[key];
    delete attributes[key];
    for (const name of [key.toLowerCase(), kebabCase(key)]) attributes[name] = write;
  }
}

/** The defaults of `@Properties` where they are not written as literals: each instance gets a copy. */
export function copies(defaults: Bag): () => Bag {
  return () => copyOf({ ...defaults });
}
