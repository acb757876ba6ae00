// The browser tests in Firefox, on the production build.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** These need Chromium's DevTools protocol. */
const CHROMIUM_ONLY = [
  // It forces collections, and counts nodes and listeners.
  'test/browser/leaks.test.js',
  // It drives an input method.
  'test/browser/composition.test.js',
];

export default defineConfig({
  test: {
    root: fileURLToPath(new URL('..', import.meta.url)),
    include: ['test/browser/*.test.js'],
    exclude: CHROMIUM_ONLY,
    env: { ENBIND_BROWSER: 'firefox', ENBIND_BUILD: 'production' },
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
