import { cpSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import enbind from 'enbind/rollup';
import serve from 'rollup-plugin-serve';

const isDevelopment = process.env.ROLLUP_WATCH === 'true';

/** `import './look.css'` adds that style sheet to the page. */
const styles = {
  name: 'styles',
  transform(text, id) {
    if (!id.endsWith('.css')) return null;
    const code = `const sheet = new CSSStyleSheet(); sheet.replaceSync(${JSON.stringify(text)}); document.adoptedStyleSheets.push(sheet);`;
    return { code, map: { mappings: '' } };
  },
};

export default {
  input: 'src/main.ts',
  output: { dir: 'dist', sourcemap: true },
  plugins: [
    enbind(),
    styles,
    // The development build of enbind has more checks and longer messages.
    nodeResolve({ exportConditions: [isDevelopment ? 'development' : 'production'] }),
    { name: 'copy-public', writeBundle: () => cpSync('public', 'dist', { recursive: true }) },
    isDevelopment ? serve({ contentBase: ['public', 'dist'], host: 'localhost', port: Number(process.env.PORT ?? 5173) }) : terser(),
  ],
};
