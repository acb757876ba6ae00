import { DEV } from '../env.js';
import { type Bag, isObject } from '../values.js';
import { HOST, type HostedElement } from './host.js';
import type { ComponentClass, Convert } from './statics.js';

/** `@Properties`. `defaults` makes new values each time, so instances share none. Without `convert`, all are strings or numbers. */
export function properties(type: ComponentClass, defaults: () => Bag, convert?: Convert): void {
  const inherited = type.$defaults;
  type.$convert = convert ?? type.$convert ?? ((text, fallback) => (typeof fallback == 'number' ? +text : text));
  type.$defaults = () => ({ ...inherited?.(), ...defaults() });
  for (const key in defaults()) {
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

/** Reads attribute text as the type of `fallback`. Where that is nullish, text that is not JSON stays text. */
export function fromAttribute(text: string, fallback: unknown, name: string, element: Element): unknown {
  if (typeof fallback == 'boolean') return text != 'false';
  if (typeof fallback == 'string') return text;
  if (typeof fallback == 'number') return +text;
  try {
    return JSON.parse(text);
  } catch (cause) {
    if (!fallback) return text;
    throw DEV ? Error(`enbind: the attribute ${name} of <${element.localName}> must be JSON, but is: ${text}`, { cause }) : cause;
  }
}

/** The defaults of `@Properties` where they are not written as literals: each instance gets a copy. */
export function copies(defaults: Bag): () => Bag {
  return () => copyOf({ ...defaults });
}
