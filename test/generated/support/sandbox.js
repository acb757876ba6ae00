// One window and one copy of the runtime, in which many compiled modules run.
import { compile, formatDiagnostic } from 'enbind/compiler';
import { transformSync } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { bundle } from '../../support/bundle.js';
import { createInterpreter } from './interpreter.js';

export async function createSandbox({ production } = {}) {
  const errors = [];
  const virtualConsole = new VirtualConsole();
  // Generated text in a style element is rarely CSS.
  virtualConsole.on('jsdomError', (error) => error.type === 'css-parsing' || errors.push(error.cause ?? error));
  virtualConsole.on('error', (error) => errors.push(error));
  const { window } = new JSDOM('<!doctype html><body>', { runScripts: 'outside-only', url: 'http://localhost/', virtualConsole });
  window.eval(await bundle({ 'runtime.js': "export * as api from 'enbind'; export * as internal from 'enbind/internal';" }, { production }));
  const { api, internal } = window.app;

  const evaluate = (code, options, modules, globals = {}) => {
    const module = {};
    const script = transformSync(code, { format: 'cjs', target: 'es2022', logLevel: 'silent', ...options }).code;
    window.Function('module', 'require', ...Object.keys(globals), script)(module, (name) => modules[name], ...Object.values(globals));
    return module.exports;
  };

  let loaded = 0;
  return {
    window,
    document: window.document,

    /**
     * Runs a TSX module twice: compiled by enbind, and as plain `h(…)` calls of the interpreter. Gives `{ refusal }`
     * if it does not compile. A tag cannot be defined twice, so each `x-` in the source is made unique.
     */
    load(written) {
      const source = written.replaceAll(/\bx-(?=[a-z])/g, `x${++loaded}-`);
      const { code, diagnostics } = compile(source, { filename: 'generated.tsx' });
      const error = diagnostics.find(({ severity }) => severity === 'error');
      if (error) return { refusal: formatDiagnostic(error, source) };
      const interpreter = createInterpreter(window);
      const { h, Fragment } = interpreter;
      const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
      return {
        compiled: evaluate(code, {}, { enbind: api, 'enbind/internal': internal }),
        naive: evaluate(source, { loader: 'tsx', jsxFactory: 'h', jsxFragment: 'Fragment', tsconfigRaw }, { enbind: interpreter.api }, { h, Fragment }),
        interpreter,
      };
    },

    /** Waits for all microtasks, and throws the first error that the page has reported. */
    async settle() {
      await new Promise((resolve) => setImmediate(resolve));
      const [error] = errors.splice(0);
      if (error) throw new Error(`The page reported: ${error.stack ?? error}`);
    },
  };
}
