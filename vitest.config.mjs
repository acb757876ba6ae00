import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,ts}'],
    // Builds, installs and browsers share two cores on a small CI machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
