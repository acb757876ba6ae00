import { isObject, kebabCase } from '../values.js';
import { read } from './native.js';

type Styled = Element & ElementCSSInlineStyle;
type Declarations = Map<string, string>;

/** The text between semicolons that are outside quotes and brackets. */
const DECLARATION = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;

function collect(value: unknown, declarations: Declarations): Declarations {
  const declare = (name: string, text: unknown): void => {
    // The later one must also come after any shorthand between the two.
    declarations.delete(name);
    if (text || text === 0) declarations.set(name, String(text));
  };
  if (Array.isArray(value)) {
    for (const part of value) collect(part, declarations);
  } else if (isObject(value)) {
    for (const name in value) declare(name.startsWith('--') ? name : kebabCase(name), value[name]);
  } else if (typeof value == 'string') {
    for (const declaration of value.match(DECLARATION) ?? []) {
      const [name, ...rest] = declaration.split(':');
      declare(name.trim(), rest.join(':').trim());
    }
  }
  return declarations;
}

function dropEmptyStyle(element: Styled): void {
  if (read(element, 'getAttribute').call(element, 'style') === '') read(element, 'removeAttribute').call(element, 'style');
}

/** Sets each declaration by itself, so that a value cannot add another, and other code's declarations stay. */
export function setStyle(element: Styled, value: unknown, last: Declarations = new Map()): Declarations {
  const declarations = collect(value, new Map());
  // Shorthands overlap other properties, so all that follows a change is written too.
  let stale = false;
  for (const name of last.keys()) {
    if (!declarations.has(name)) {
      read(element, 'style').removeProperty(name);
      stale = true;
    }
  }
  for (const [name, text] of declarations) {
    const differs = text !== last.get(name);
    // The browser ignores a value that it cannot parse, which would leave the last one showing.
    if (differs && last.has(name)) read(element, 'style').removeProperty(name);
    if ((stale ||= differs)) read(element, 'style').setProperty(name, ...(text.split(/! *(?=important$)/) as [string, string?]));
  }
  if (stale) dropEmptyStyle(element);
  return declarations;
}

/** `n-show` and `n-hide`. While the element is hidden, this returns its own display. */
export function setShown(element: Styled, shown: unknown, own?: string): string | undefined {
  if (shown && own === undefined) return;
  const style = read(element, 'style');
  if (!shown) {
    if (style.display == 'none') return own ?? 'none';
    own = style.display;
    style.display = 'none';
    return own;
  }
  if (style.display == 'none') {
    style.display = own!;
    dropEmptyStyle(element);
  }
}
