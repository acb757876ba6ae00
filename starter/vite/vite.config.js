import enbind from 'enbind/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [enbind()],
  test: { environment: 'jsdom' },
});
