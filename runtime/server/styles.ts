// Scoped CSS for the server's HTML, where a `<style>` stands before a component's content until hydration removes it.
import type { ScopedCss } from '../component/styles.js';
import { entry } from '../values.js';

/** Text with parentheses up to four deep. */
const BALANCED = [1, 2, 3, 4].reduce((inner) => `(?:[^()]|\\(${inner}\\))*`, '[^()]*');

/** An escape, a string or an address, which stay as they are, or a pseudo-class that counts from the first child. */
const COUNTING = new RegExp(
  String.raw`\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|:(first|only)-child(?![\w-])|:nth-child\(([^()]*?)(?:\bof\b(${BALANCED}))?\)`,
  'gis',
);

/** `css`, with that `<style>` left out of each count of children. No selector's specificity changes. */
function pastStyleElement(css: string, scope: string): string {
  const counted = `:where(:not(style:first-child),[${scope}])`;
  return css.replace(COUNTING, (text, kind?: string, formula?: string, among?: string) => {
    if (kind) return `:nth-child(1 of ${counted})${kind.toLowerCase() == 'only' ? ':where(:last-child)' : ''}`;
    return formula ? `:nth-child(${formula.trim()} of ${among ? `:is(${pastStyleElement(among, scope)})` : ''}${counted})` : text;
  });
}

const served = new WeakMap<ScopedCss, string>();

export function servedCss(own: ScopedCss): string {
  return entry(served, own, ([scope, css]) => pastStyleElement(css, scope));
}
