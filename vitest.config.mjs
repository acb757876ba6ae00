import { defineConfig } from 'vitest/config';

/** Also for the runs in Firefox and WebKit. */
export const SHARED = {
  // A worker loads TypeScript, jsdom and its browser once for all of its files. A test undoes what it changes in the process.
  isolate: false,
  unstubEnvs: true,
  unstubGlobals: true,
  // Node runs the built package and the examples' tools as they are.
  server: { deps: { external: [/\/dist\/(development|production|transformer)\//, /\/examples\/tools\//] } },
  // Compilers make much short-lived garbage, and the workers leave esbuild no core to spread over.
  execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=64'],
  env: { GOGC: '400', GOMAXPROCS: '1' },
  testTimeout: 120_000,
  hookTimeout: 300_000,
};

/** What `npm test` leaves to `npm run test:full`. */
const SLOW = [
  // Other people's toolchains, compilers and frameworks.
  'test/hosts/*.test.js',
  'test/{package,types,manifest,nyaf-apps,server-starter}.test.js',
  'test/browser/{custom-elements,foreign-changes}.test.js',
  // Whole apps, and a bundle for each feature.
  'test/examples/*.test.js',
  'test/{feature-size,fixture-size,binding-bundles}.test.js',
  // Many rounds, or many page loads.
  'test/browser/{leaks,hostile,router,router-scroll,hydration,values}.test.js',
  'test/generated/{hydration,control-names,posts}.test.js',
  'test/server/{process,heap,posts}.test.js',
];

export default defineConfig({
  test: {
    ...SHARED,
    globalSetup: 'test/support/set-up.js',
    projects: [
      // `npm test`. It has the first fifth of each generated test's cases.
      { extends: true, test: { name: 'development', include: ['test/**/*.test.js'], exclude: ['**/node_modules/**', ...SLOW], env: { FUZZ_SCALE: process.env.FUZZ_SCALE ?? '0.2' } } },
      { extends: true, test: { name: 'slow', include: [...SLOW, 'test/generated/*.test.js'], exclude: ['test/generated/regressions.test.js'] } },
      // What users ship: short internal names, no checks, minified.
      { extends: true, test: { name: 'production', include: ['test/{behaviour,browser}/*.test.js'], env: { ENBIND_BUILD: 'production' } } },
    ],
    // Builds, installs and browsers share two cores on a small CI machine.
    maxWorkers: 2,
  },
});
