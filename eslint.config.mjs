import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The layers of a form. Each imports only those before it. */
const LAYERS = ['signals', 'model', 'fields', 'binding', 'form', 'features', 'released'];

const NO_DEPENDENCIES = { regex: '^[^.]|/transformer/', message: 'The runtime has no dependencies.' };

/** Keeps the files of `folders` from importing any of the layers from `first` on. */
const below = (first, ...folders) => ({
  files: folders.map((folder) => `runtime/${folder}/**`),
  rules: {
    'no-restricted-imports': ['error', {
      patterns: [NO_DEPENDENCIES, { regex: `^(\\.\\./)+(${LAYERS.slice(LAYERS.indexOf(first)).join('|')})/`, message: `Layers import one way: ${LAYERS.join(', ')}.` }],
    }],
  },
});

export default defineConfig(
  // Compiled output and inputs that are wrong on purpose are data, not code.
  { ignores: ['**/dist', '**/node_modules', '.scratch', 'fixtures/**/output.js', 'fixtures/diagnostics', 'fixtures/released'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['runtime/**', 'transformer/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['runtime/**'],
    // Only Node loads these.
    ignores: ['runtime/server/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [NO_DEPENDENCIES] }] },
  },
  LAYERS.slice(1).map((next, index) => below(next, LAYERS[index])),
  // Every app has these, with a form or without.
  below('model', 'dom', 'component', 'store', 'router'),
  {
    // Under nyaf's tsconfig, JSX uses the imported factory.
    files: ['test/nyaf-apps/**'],
    languageOptions: { parserOptions: { jsxPragma: 'JSX' } },
  },
);
