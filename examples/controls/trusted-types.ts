// What the two widget libraries need on a page that enforces Trusted Types. enbind itself needs none of it.
import { registerIconLibrary } from '@shoelace-style/shoelace/dist/utilities/icon-library.js';

/** The two constants that the jSuites tags widget assigns to innerHTML. */
const JSUITES_MARKUP = ['', '<div></div>'];

declare global {
  interface Window {
    trustedTypes?: { createPolicy(name: string, rules: { createHTML(markup: string): string | null }): unknown };
  }
}

export function adaptWidgets(): void {
  // The browser asks the default policy about each plain string. This one refuses all others.
  window.trustedTypes?.createPolicy('default', { createHTML: (markup) => (JSUITES_MARKUP.includes(markup) ? markup : null) });
  // Shoelace draws the checkbox's tick through innerHTML, unless it comes from a sprite sheet.
  registerIconLibrary('system', { resolver: (name) => `icons.svg#${name}`, spriteSheet: true });
}
