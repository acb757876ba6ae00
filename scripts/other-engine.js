import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { SHARED } from '../vitest.config.mjs';

/** These need Chromium's DevTools protocol. */
const CHROMIUM_ONLY = [
  // It forces collections, and counts nodes and listeners.
  'test/browser/leaks.test.js',
  // It drives an input method.
  'test/browser/composition.test.js',
];

const escape = (text) => text.replace(/[^\w ]/g, '\\$&');

/** The browser tests in `engine`, on the production build. `leftOut` are parts of the names of tests that need what it lacks. */
export function configFor(engine, leftOut = []) {
  return defineConfig({
    test: {
      ...SHARED,
      root: fileURLToPath(new URL('..', import.meta.url)),
      include: ['test/browser/*.test.js'],
      exclude: CHROMIUM_ONLY,
      testNamePattern: leftOut.length ? new RegExp(`^(?!.*(${leftOut.map(escape).join('|')}))`) : undefined,
      env: { ...SHARED.env, ENBIND_BROWSER: engine, ENBIND_BUILD: 'production' },
      globalSetup: 'scripts/name-engine.js',
      maxWorkers: 1,
    },
  });
}
