// The part of Playwright's `Page` that the browser tests use. Any other member throws and says so.
import { EventEmitter } from 'node:events';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { collectErrors, decode, encode, interceptFileChooser } from './in-page.js';
import { createKeyboard } from './keyboard.js';
import { Locator, pickFiles } from './locator.js';
import { until } from './webdriver.js';

const ts = createRequire(import.meta.url)('typescript');

/** Those of a locator that a page has too, with a selector as the first argument. */
const BY_SELECTOR = ['check', 'click', 'fill', 'focus', 'getAttribute', 'innerText', 'inputValue', 'isChecked', 'isDisabled', 'press', 'selectOption', 'setInputFiles', 'textContent', 'uncheck'];

/** A script as a function that returns the value of its last statement. The page's policy forbids `eval`. */
function asFunction(script) {
  if (typeof script === 'function') return String(script);
  const last = ts.createSourceFile('script.js', script, ts.ScriptTarget.Latest).statements.at(-1);
  if (!last || !ts.isExpressionStatement(last)) return `() => { ${script}\n}`;
  return `() => { ${script.slice(0, last.pos)}\n;return (${script.slice(last.pos, last.expression.end)}); }`;
}

/** WebKit knows an element only as an argument of its own, so a `list` is put together in the page from the second argument on. */
function passed(elements) {
  if (!elements) return { list: '', args: [] };
  return Array.isArray(elements) ? { list: '[...arguments].slice(1),', args: elements } : { list: 'arguments[1],', args: [elements] };
}

function matcherOf(pattern) {
  if (pattern instanceof RegExp) return (url) => pattern.test(url);
  const source = pattern.replace(/\*\*|[^\w/]/g, (part) => ({ '**': '.*', '*': '[^/]*' })[part] ?? `\\${part}`);
  return matcherOf(new RegExp(`^${source}$`));
}

/** The commands of one window. After each, `url` is current and the page's errors have gone to `events`. */
function createTab(session, handle, events) {
  const execute = (script, ...args) => session('POST', '/execute/sync', { script, args });

  async function catchUp() {
    const [url, errors] = await execute('return [location.href, window.takePageErrors?.() ?? []]');
    tab.url = url;
    for (const message of errors) events.emit('pageerror', new Error(message));
  }

  const tab = {
    url: 'about:blank',
    /** To be removed with the window. */
    folders: [],
    async send(...command) {
      if (session.window !== handle) await session('POST', '/window', { handle: (session.window = handle) });
      const result = await session(...command);
      await catchUp();
      return result;
    },
    perform: (source) => tab.send('POST', '/actions', { actions: [source] }),

    /** For a function of `elements` and `argument` that returns elements. */
    elements(script, elements, argument) {
      const { list, args } = passed(elements);
      return tab.send('POST', '/execute/sync', { script: `return (${script})(${list || 'null,'} arguments[0])`, args: [argument, ...args] });
    },

    /** Calls `script` with the element or the list of `elements`, if given, and then with `argument`. */
    async evaluate(script, argument, elements) {
      const { list, args } = passed(elements);
      const call = `(${asFunction(script)})(${list} (${decode})(arguments[0]))`;
      const body = `return (async () => ${call})().then(${encode}, (error) => ({ error: String(error) }))`;
      const result = await tab.send('POST', '/execute/sync', { script: body, args: [encode(argument), ...args] });
      if (typeof result !== 'string') throw new Error(`evaluate: ${result?.error ?? 'The page left, or showed a dialog, before the script ended.'}`);
      return decode(result);
    },
  };
  tab.keyboard = createKeyboard(tab);
  return tab;
}

function lacking(what) {
  return new Error(`${what} is not there in WebKit. Add it to test/support/webkit, or list the test in scripts/vitest.webkit.mjs.`);
}

export async function openPage({ session, proxy, firstWindow }, options = {}) {
  if (Object.keys(options).length) throw lacking(`A context with ${Object.keys(options).join(', ')}`);
  const { handle } = await session('POST', '/window/new', { type: 'window' });
  const events = new EventEmitter();
  const tab = createTab(session, handle, events);
  const root = new Locator(tab, 'the element', () => null);
  proxy.scripts[0] = `(${collectErrors})()`;

  async function close() {
    await tab.send('DELETE', '/actions');
    await session('DELETE', '/window');
    await session('POST', '/window', { handle: (session.window = firstWindow) });
    proxy.scripts.length = 1;
    proxy.routes.length = 0;
    for (const folder of tab.folders) rmSync(folder, { recursive: true });
  }

  const page = {
    ...Object.fromEntries(BY_SELECTOR.map((name) => [name, (selector, ...args) => root.locator(selector)[name](...args)])),
    keyboard: tab.keyboard,
    locator: (selector) => root.locator(selector),
    getByText: (text, options) => root.getByText(text, options),
    waitForSelector: (selector) => root.locator(selector).waitFor(),
    waitForFunction: (script, argument) => until(String(script), () => tab.evaluate(script, argument)),
    evaluate: (script, argument) => tab.evaluate(script, argument),
    $eval: (selector, script, argument) => root.locator(selector).evaluate(script, argument),
    $$eval: (selector, script, argument) => root.locator(selector).evaluateAll(script, argument),

    url: () => tab.url,
    title: () => tab.send('GET', '/title'),
    goto: (url) => tab.send('POST', '/url', { url }),
    reload: () => tab.send('POST', '/refresh'),
    goBack: () => tab.send('POST', '/back'),
    goForward: () => tab.send('POST', '/forward'),

    route: async (pattern, handler) => void proxy.routes.push({ matches: matcherOf(pattern), handler }),
    addInitScript: async (script, argument) => void proxy.scripts.push(`(${asFunction(script)})(${JSON.stringify(argument)})`),
    addScriptTag: ({ content }) => tab.evaluate((text) => void document.head.append(Object.assign(document.createElement('script'), { text })), content),
    addStyleTag: ({ content }) => tab.evaluate((textContent) => void document.head.append(Object.assign(document.createElement('style'), { textContent })), content),

    on(name, listener) {
      if (name !== 'pageerror') throw lacking(`The event "${name}"`);
      events.on(name, listener);
    },
    off: (name, listener) => events.off(name, listener),
    async waitForEvent(name) {
      if (name !== 'filechooser') throw lacking(`The event "${name}"`);
      await tab.evaluate(interceptFileChooser);
      const input = await until('a file chooser', () => tab.elements(() => window.chosenInput));
      return { setFiles: (files) => pickFiles(tab, input, files) };
    },

    context: () => ({ close, newCDPSession: () => Promise.reject(lacking("Chromium's DevTools protocol")) }),
  };

  return new Proxy(page, {
    get(_, name) {
      if (name in page || name === 'then' || typeof name === 'symbol') return page[name];
      throw lacking(`page.${name}`);
    },
  });
}
