import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'development', include: ['test/**/*.test.js'] } },
      // What users ship: short internal names, no checks, minified.
      { extends: true, test: { name: 'production', include: ['test/{behaviour,browser}/*.test.js'], env: { ENBIND_BUILD: 'production' } } },
    ],
    // Builds, installs and browsers share two cores on a small CI machine.
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
