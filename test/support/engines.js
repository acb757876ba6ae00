import { launchChromium } from './chromium.js';
import { launchFirefox } from './firefox.js';

const LAUNCHERS = {
  chromium: launchChromium,
  firefox: launchFirefox,
  webkit: async () => (await import('./webkit/launch.js')).launchWebKit(),
};

const TITLES = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' };

/** The engine that the browser tests run in: `chromium`, `firefox` or `webkit`. */
export const ENGINE = process.env.ENBIND_BROWSER || 'chromium';

export const ENGINE_TITLE = TITLES[ENGINE];

/** `options` are for Chromium alone. */
export function launchBrowser(engine, options) {
  if (!Object.hasOwn(LAUNCHERS, engine)) throw new Error(`ENBIND_BROWSER is "${engine}". Choose from ${Object.keys(LAUNCHERS).join(', ')}.`);
  return LAUNCHERS[engine](options);
}
