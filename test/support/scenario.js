// A scenario is a module whose default export acts on the page and returns what it saw, so that one test serves both
// jsdom and Chromium. It may use enbind's exports and the helpers below without importing them.
import * as enbind from 'enbind';
import { useBrowser } from './browser.js';
import { runInDom } from './dom.js';
import { ENGINE_TITLE } from './engines.js';

const HELPERS = `
  /** Defines the components, adds the markup to the page and gives its top-level elements. */
  function mount(components, markup) {
    for (const component of components) GlobalProvider.register(component);
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = markup;
    return [...container.children];
  }
  function settle() {
    return new Promise((resolve) => setTimeout(resolve));
  }
  function texts(nodes) {
    return [...nodes].map((node) => node.textContent);
  }
  /** From now on, the messages of reported errors go into the returned list. */
  function collectErrors() {
    const errors = [];
    globalThis.reportError = (error) => errors.push(error.message);
    return errors;
  }`;

function filesOf(scenario, compilerOptions = {}) {
  const source = scenario + HELPERS;
  const used = Object.keys(enbind).filter((name) => name !== 'default' && new RegExp(`(?<![\\w.])${name}\\b`).test(source));
  return { 'app.tsx': `import { ${used.join(', ')} } from 'enbind';\n${source}`, 'tsconfig.json': JSON.stringify({ compilerOptions }) };
}

/** `run(scenario, compilerOptions)` in jsdom. */
export function jsdom() {
  const run = async (scenario, compilerOptions) => structuredClone(await (await runInDom(filesOf(scenario, compilerOptions))).app.default());
  return { name: 'jsdom', run };
}

/** `run(scenario, compilerOptions)` in the browser. `mount` writes markup, so the page does not ask for Trusted Types. */
export function chromium() {
  const open = useBrowser();
  const run = async (scenario, compilerOptions) => {
    const { page } = await open(filesOf(scenario, compilerOptions), { policy: "script-src 'self'" });
    return page.evaluate(() => globalThis.app.default());
  };
  return { name: ENGINE_TITLE, run };
}

export function environments() {
  return [jsdom(), chromium()];
}
