import { bundle } from './bundle.js';

const packages = {};
for (const name of ['parse5', 'css-select', 'property-information', 'html-void-elements', 'node:async_hooks']) packages[name] = await import(name);

/** Runs a CommonJS script in this process, and gives its exports. */
export function evaluate(script, modules = packages) {
  const module = {};
  new Function('module', 'require', script)(module, (name) => modules[name]);
  return module.exports;
}

/** Compiles an app and runs it in Node. Gives the exports of the app, and those of `enbind/server`, which is imported last. */
export async function runOnServer(source, { production, files } = {}) {
  const entry = "export * from './app.tsx'; export * from 'enbind/server';";
  return evaluate(await bundle({ 'entry.js': entry, 'app.tsx': source, ...files }, { production, platform: 'node' }));
}

/** The server's HTML without what only hydration reads. */
export function visible(html) {
  return html.replace(/<!--.*?-->| n-hydrate='[^']*'/g, '');
}
