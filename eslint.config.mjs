import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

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
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]|/transformer/', message: 'The runtime has no dependencies.' }] }] },
  },
  {
    // Under nyaf's tsconfig, JSX uses the imported factory.
    files: ['test/nyaf-apps/**'],
    languageOptions: { parserOptions: { jsxPragma: 'JSX' } },
  },
);
