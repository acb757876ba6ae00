import { createRequire } from 'node:module';
import type postcss from 'postcss';
import type selectorParser from 'postcss-selector-parser';
import type valueParser from 'postcss-value-parser';

interface Parsers {
  css: typeof postcss;
  selectors: typeof selectorParser;
  values: typeof valueParser;
}

let loaded: Parsers | undefined;

/** They are loaded on first use, so that a build without styles does not wait for them. */
export function parsers(): Parsers {
  if (!loaded) {
    const require = createRequire(import.meta.url);
    loaded = { css: require('postcss'), selectors: require('postcss-selector-parser'), values: require('postcss-value-parser') };
  }
  return loaded;
}
