import enbind from 'enbind/vite';
import { defineConfig } from 'vite';

export default defineConfig(({ command }) => ({
  plugins: [enbind()],
  // While you develop, this gives the server enbind's development build, with its warnings. Add any package that imports enbind.
  ssr: { noExternal: command === 'serve' ? ['enbind'] : [] },
}));
