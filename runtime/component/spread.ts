import { attributeOf, CONTENT_NAME, isCustomTag, type Kind, kindOf, normalName, type Tag } from '../dom/attribute-rules.js';
import { setAttribute } from '../dom/attributes.js';
import { setChild } from '../dom/children.js';
import { classNames, setClass } from '../dom/classes.js';
import { setChoice, setFlag, setLimitedValue, setMultiple, setValue } from '../dom/control-state.js';
import { setListener } from '../dom/events.js';
import { setStyle } from '../dom/styles.js';
import { isUnsafe, tagOf, writeAttribute } from '../dom/write-property.js';
import { DEV } from '../env.js';
import type { Bag } from '../values.js';
import { handler } from './owner.js';
import { setProperty } from './set-property.js';

/** For each name, its kind and what its setter returned last time. */
export type Spread = Map<string, [kind: Kind, written: unknown]>;

const EVENT_PREFIX = 'n-on-';

/** Written after the others, which limit a value, and may put a frame in a sandbox. */
const LATE = /^(value|src)$/;

/** The key of an event's handler in a spread object. */
export function eventKey(type: string): string {
  return EVENT_PREFIX + type;
}

/** The key under which the last of an attribute's spellings wins. `className` adds to `class`, so it keeps its own. */
function keyOf(element: Element, on: Tag, written: string): string {
  const lower = written.toLowerCase();
  if (written.startsWith(EVENT_PREFIX)) return 'on' + lower.slice(EVENT_PREFIX.length) in Object.getPrototypeOf(element) && !isCustomTag(on) ? lower : written;
  if (lower == 'classname') return lower;
  const name = normalName(on, written);
  return CONTENT_NAME.test(name) || kindOf(on, name) == 'content' ? 'children' : name;
}

function write(element: HTMLInputElement, on: Tag, kind: Kind, name: string, value: unknown, last: never): unknown {
  switch (kind) {
    case 'class':
      return setClass(element, value as string, last);
    case 'style':
      return setStyle(element, value, last);
    case 'content':
      return setChild(on.tag == 'template' ? (element as unknown as HTMLTemplateElement).content : element, value, last);
    case 'prop':
      return setProperty(element, name, value, last);
    case 'choice':
      return setChoice(element, value, last);
    case 'value':
      return on.tag == 'input' ? setLimitedValue(element, value, last) : setValue(element, value, last);
    case 'flag':
      // A bound select is seeded from the attribute.
      if (name == 'selected' && !!value !== last) setAttribute(element, name, !!value, null);
      return setFlag(element, name, value, last);
    case 'multiple':
      return setMultiple(element as never, value, last);
  }
  if (kind == 'markup' || kind == 'handler' || (kind == 'text' && (typeof value == 'function' || isUnsafe(on, name, value)))) {
    if (DEV && value != null) console.warn(`enbind: ${name} in a spread on <${on.tag}> was left out. Use n-on-* for handlers and n-html for markup.`);
    return setAttribute(element, attributeOf(name), null, last);
  }
  return writeAttribute(element, kind, name, value, last);
}

/** All the attributes of an element that has a spread among them. `classes` are those of its expander. */
export function spread(element: Element, attributes: Bag, component: unknown, classes: unknown, takesChildren: boolean, last: Spread = new Map()): Spread {
  const on = tagOf(element);
  const values = new Map<string, unknown>([...last.keys()].map((name) => [name, undefined]));
  for (const name in attributes) {
    // A name from data may be anything, and setAttribute throws on some.
    if (/^[a-z_][\w:.-]*$/i.test(name) ? !name.startsWith('n-') || name.startsWith(EVENT_PREFIX) : isCustomTag(on) && /^[\w$]+$/.test(name) && name in element) {
      values.set(keyOf(element, on, name), attributes[name]);
    } else if (DEV) {
      console.warn(`enbind: "${name}" cannot be spread onto <${on.tag}>. Of the n-* attributes, only n-on-* can.`);
    }
  }
  values.set('class', classNames([classes, values.get('class'), values.get('classname')]));
  for (const name of ['classname', 'key', takesChildren ? '' : 'children']) values.delete(name);

  const input = element as HTMLInputElement;
  for (const [name, value] of [...values].sort(([a], [b]) => +LATE.test(a) - +LATE.test(b))) {
    const kind = name == 'children' ? 'content' : kindOf(on, name, name == 'value' && on.tag == 'input' ? input.type : '');
    const [lastKind, written] = last.get(name) ?? [];
    const result = name.startsWith(EVENT_PREFIX)
      ? setListener(element, name.slice(EVENT_PREFIX.length), handler(value, component))
      : write(input, on, kind, name, value, (kind == lastKind ? written : undefined) as never);
    last.set(name, [kind, result]);
  }
  return last;
}
