// `element.style` and `element.classList`, as views of their attributes.
import { kebabCase } from '../../values.js';
import type { ServerElement } from './element.js';

/** What CSS takes as one token, whatever is inside: a string, or an address without quotes. */
const QUOTED = /"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'|url\([^"'()\\{[*]*\)/gi;

/** A browser refuses a value that would end its declaration. Here it would add another, so the same must hold. */
function isOneValue(value: string): boolean {
  let rest = value.replaceAll('\0', '!').replace(QUOTED, '\0');
  if (/[;{}!\\"']|\/\*|url\((?!\s*\0\s*\))/i.test(rest)) return false;
  const open: string[] = [];
  rest = rest.replace(/[^()[\]]/g, '');
  return [...rest].every((bracket) => ('(['.includes(bracket) ? open.push(bracket) : open.pop() == (bracket == ')' ? '(' : '['))) && !open.length;
}

function declarationsOf(element: ServerElement): Map<string, string> {
  const declarations = element.getAttribute('style')?.match(/(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\([^()"']*\)|[^;])+/g) ?? [];
  return new Map(declarations.filter((each) => each.includes(':')).map((each) => [each.slice(0, each.indexOf(':')).trim(), each.slice(each.indexOf(':') + 1).trim()]));
}

export function styleOf(element: ServerElement): object {
  const getPropertyValue = (name: string): string => declarationsOf(element).get(name)?.replace(/\s*!important$/, '') ?? '';
  const setProperty = (name: string, given: unknown, priority?: string): void => {
    const value = String(given ?? '').trim();
    const declarations = declarationsOf(element);
    if (!/^[\w\u0080-\uffff-]+$/.test(name) || !isOneValue(value) || !(declarations.delete(name) || value)) return;
    if (value) declarations.set(name, priority ? value + ' !important' : value);
    element.setAttribute('style', [...declarations].map(([key, text]) => `${key}: ${text};`).join(' '));
  };
  const methods = { getPropertyValue, setProperty, removeProperty: (name: string) => setProperty(name, '') };
  return new Proxy(methods, {
    get: (_, key) => (key in methods || typeof key != 'string' ? Reflect.get(methods, key) : key == 'cssText' ? (element.getAttribute('style') ?? '') : getPropertyValue(kebabCase(key))),
    set(_, key: string, value) {
      if (key == 'cssText') element.setAttribute('style', value);
      else setProperty(kebabCase(key), value);
      return true;
    },
  });
}

export function classListOf(element: ServerElement): object {
  const names = (): string[] => element.getAttribute('class')?.match(/\S+/g) ?? [];
  const contains = (name: string): boolean => names().includes(name);
  const toggle = (name: string, isOn = !contains(name)): boolean => {
    if (isOn != contains(name)) element.setAttribute('class', (isOn ? [...names(), name] : names().filter((each) => each != name)).join(' '));
    return isOn;
  };
  return {
    contains,
    toggle,
    add: (...added: string[]) => added.forEach((name) => toggle(name, true)),
    remove: (...removed: string[]) => removed.forEach((name) => toggle(name, false)),
    [Symbol.iterator]: () => names().values(),
  };
}
