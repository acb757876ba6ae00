// Writes under a name that is only known at run time, by the rules that the compiler applies to the others.
import { DEV } from '../env.js';
import { type Bag, isObject } from '../values.js';
import { ANIMATED_NAME, type AttributeKind, attributeOf, camelCase, HANDLER_NAME, isCustomTag, kindOf, MARKUP_NAME, normalName, type Tag, URL_NAME } from './attribute-rules.js';
import { isScriptUrl, setAttribute, setEnumerated, setHidden, setUrl, type Written } from './attributes.js';
import { classNames } from './classes.js';
import { setFrameUrl } from './frame-url.js';
import { read } from './native.js';
import { setStyle } from './styles.js';

export function tagOf(element: Element): Tag {
  const uri = read(element, 'namespaceURI');
  return { tag: read(element, 'localName'), namespace: uri?.endsWith('svg') ? 'svg' : uri?.endsWith('MathML') ? 'math' : 'html' };
}

/** Whether `value` would become markup or a script's URL under `name`. A custom element may take any object as its `data`. */
export function isUnsafe(on: Tag, name: string, value: unknown): boolean {
  const mayBeUrl = URL_NAME.test(name) || (on.namespace == 'svg' && ANIMATED_NAME.test(name));
  const isText = !isObject(value) || value instanceof URL || (Array.isArray(value) && !isObject(value[0]));
  return MARKUP_NAME.test(name) || name == '__proto__' || (mayBeUrl && (isText || !isCustomTag(on)) && String(value).split(';').some(isScriptUrl));
}

export function writeAttribute(element: Element, kind: AttributeKind, name: string, value: unknown, last?: Written | null): Written {
  if (kind == 'hidden') return setHidden(element, value, last);
  const write = kind == 'enumerated' ? setEnumerated : kind == 'url' ? setUrl : kind == 'frame' ? setFrameUrl : setAttribute;
  return write(element, attributeOf(name), kind == 'boolean' ? !!value : value, last);
}

/**
 * What a one-way binding does: as if `written={value}` stood on the element, except that it also reaches properties
 * that have no attribute, such as `scrollTop`, and that it replaces all of `class` and `style`. It always writes.
 */
export function writeProperty(element: Element, written: string, value: unknown): void {
  const on = tagOf(element);
  const name = normalName(on, written);
  const kind = kindOf(on, name);
  const key = kind == 'prop' && !(written in element) ? camelCase(written) : written;
  const isRich = Object(value) === value;
  if (isUnsafe(on, name, value) || isUnsafe(on, key, value)) {
    if (DEV) console.warn(`enbind: ${written} of <${on.tag}> was not set, because the value would become markup or code.`);
    setAttribute(element, name, null, null);
  } else if (kind == 'class') {
    setAttribute(element, name, classNames(value) || null, null);
  } else if (kind == 'style') {
    setAttribute(element, name, null, null);
    setStyle(element as HTMLElement, value);
  } else if (kind == 'boolean' || kind == 'hidden' || kind == 'enumerated' || kind == 'frame' || (kind == 'url' && (!isRich || on.namespace != 'html'))) {
    writeAttribute(element, kind, name, value, null);
  } else {
    // The named controls of a form are no properties to write.
    const hasProperty = key in (on.tag == 'form' ? Object.getPrototypeOf(element) : element);
    const blank = typeof (element as unknown as Bag)[key] == 'string' ? '' : value;
    const isSet = (hasProperty || isRich) && Reflect.set(element, key, value ?? blank);
    const isRemoved = value == null && kind != 'value' && kind != 'flag';
    // A custom element may have an attribute such as `online`.
    const isHandler = kind == 'handler' || (HANDLER_NAME.test(name) && name.toLowerCase() in element);
    if ((!isSet || isRemoved) && !isHandler) setAttribute(element, attributeOf(name), value, null);
  }
}
