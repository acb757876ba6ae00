import { test } from 'vitest';
import { ENGINE, launchBrowser } from './engines.js';

// eslint-disable-next-line no-empty-pattern -- Vitest reads the fixtures that this one needs from the pattern.
const withBrowser = test.extend('browser', { scope: 'worker' }, async ({}, { onCleanup }) => {
  const browser = await launchBrowser(ENGINE);
  onCleanup(() => browser.close());
  return browser;
});

/** Gives a function that returns the worker's browser. That starts before the first file that needs it, and serves all later ones. */
export function useSharedBrowser() {
  let shared;
  withBrowser.beforeAll(({ browser }) => void (shared = browser));
  return () => shared;
}
