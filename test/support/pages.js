// A new page costs Chromium several times what a navigation costs, so a page that a test has only used in the common
// ways is wiped and lent to the next test.
import { onTestFinished } from 'vitest';

/** What leaves nothing behind that `wipe` does not remove. A page on which a test has used any other member is closed. */
const LEAVES_NO_TRACE =
  /^(\$\$?(eval)?|addScriptTag|addStyleTag|(un)?check|(dbl)?click|content|dispatchEvent|evaluate(Handle)?|fill|focus|frameLocator|get\w+|go\w+|inner\w+|inputValue|is\w+|keyboard|locator|press|reload|selectOption|setInputFiles|textContent|then|title|type|url|waitFor(Function|Selector|Timeout|URL))$/;

/** For each browser, the idle pages by the options of their context. */
const idlePages = new WeakMap();

function idleListOf(browser, options) {
  if (!idlePages.has(browser)) idlePages.set(browser, {});
  return (idlePages.get(browser)[JSON.stringify(options ?? {})] ??= []);
}

async function createPage(browser, options) {
  const page = await browser.newPage(options);
  if (browser.browserType().name() !== 'chromium') return { page };

  const reusable = { page, devTools: await page.context().newCDPSession(page), origins: new Set(), heldKeys: new Set() };
  page.on('framenavigated', (frame) => frame.url().startsWith('http') && reusable.origins.add(new URL(frame.url()).origin));
  const { keyboard } = page;
  const { down, up } = keyboard;
  keyboard.down = (key) => (reusable.heldKeys.add(key), down.call(keyboard, key));
  keyboard.up = (key) => (reusable.heldKeys.delete(key), up.call(keyboard, key));
  return reusable;
}

/** Brings a page back to the state of a new one. */
async function wipe({ page, devTools, origins }) {
  await page.mouse.move(-1, -1);
  await page.evaluate(() => {
    window.name = '';
    sessionStorage.clear();
  });
  await page.goto('about:blank');
  await devTools.send('Page.resetNavigationHistory');
  for (const origin of origins) await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'cookies,local_storage,indexeddb,cache_storage,service_workers' });
  origins.clear();
}

/**
 * A blank page, with `options` for its context, until the current test ends. `listeners` get the page's events of
 * their names for that long.
 */
export async function borrowPage(browser, options, listeners) {
  const idle = idleListOf(browser, options);
  const borrowed = idle.pop() ?? (await createPage(browser, options));
  const { page, devTools, origins, heldKeys } = borrowed;
  let isReusable = !!devTools;
  for (const name in listeners) page.on(name, listeners[name]);

  onTestFinished(async ({ task }) => {
    for (const name in listeners) page.off(name, listeners[name]);
    // Session storage can only be cleared for the origin that is on the page.
    isReusable &&= task.result?.state !== 'fail' && origins.size === 1 && page.url().startsWith('http') && heldKeys.size === 0 && page.context().pages().length === 1;
    // A navigation that is still under way can interrupt the wipe.
    if (isReusable && (await wipe(borrowed).then(() => true, () => false))) idle.push(borrowed);
    else await page.context().close();
  });

  return new Proxy(page, {
    get(_, name) {
      if (typeof name === 'string' && !LEAVES_NO_TRACE.test(name)) isReusable = false;
      return typeof page[name] === 'function' ? page[name].bind(page) : page[name];
    },
  });
}
