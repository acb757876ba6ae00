// jSuites clears its tags by assigning to innerHTML, which Trusted Types refuse. The browser asks the default policy
// about such strings. This one lets through the two constants that the widget uses, and nothing else.
const JSUITES_MARKUP = ['', '<div></div>'];

declare global {
  interface Window {
    trustedTypes?: { createPolicy(name: string, rules: { createHTML(markup: string): string | null }): unknown };
  }
}

export function allowJSuitesMarkup(): void {
  window.trustedTypes?.createPolicy('default', { createHTML: (markup) => (JSUITES_MARKUP.includes(markup) ? markup : null) });
}
