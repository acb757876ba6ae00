/* global app */
// Generated modules are rendered in Node, and Chromium parses and hydrates the result.
import { join } from 'node:path';
import { compile } from 'enbind/compiler';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { evaluate } from '../support/server.js';
import { components, steps } from './support/component-source.js';
import { check, TIMEOUT } from './support/fuzz.js';
import { treeModule, trees } from './support/tree-source.js';

const open = useBrowser();
const RUNTIME = { 'runtime.js': "export * as api from 'enbind'; export * as internal from 'enbind/internal'; export * from 'enbind/server';" };
let loaded = 0;

/** Gives a function that takes one module through both sides. It tells whether the HTML was the whole first render. */
async function bothSides(production) {
  const { api, internal, renderToString } = evaluate(await bundle(RUNTIME, { production, platform: 'node' }));
  const { page } = await open({ entry: join(import.meta.dirname, 'support/hydration-page.js') }, { production, policy: '' });
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());

  return async (written, props, changes, mayDiffer) => {
    const source = written.replaceAll(/\bx-(?=[a-z])/g, `x${++loaded}-`).replace('bootstrap({', 'bootstrap({ hydrate: true,');
    const { code, diagnostics } = compile(source, { filename: 'generated.tsx' });
    if (diagnostics.some(({ severity }) => severity === 'error')) return false;
    const script = transformSync(code, { format: 'cjs', target: 'es2022', logLevel: 'silent' }).code;
    warn.mockClear();
    const html = await renderToString(evaluate(script, { enbind: api, 'enbind/internal': internal }).Root, { props });
    const { parsed, dropped, shapes, warnings } = await page.evaluate((input) => app.hydrateBeside(input), { html, script, props, steps: changes });

    for (const [index, [hydrated, fresh]] of shapes.entries()) expect(hydrated, `after step ${index} of ${html}`).toBe(fresh);
    const isRearranged = warn.mock.calls.some(([message]) => message.includes('would move'));
    // The parser supplies these around a row or a column that stands straight in its table.
    const isWrapped = [/<tbody/, /<colgroup/].some((tag) => html.split(tag).length > shapes[0][1].split(tag).length);
    if (mayDiffer || isRearranged || isWrapped) return false;
    expect(parsed, `as parsed from ${html}`).toBe(shapes[0][1]);
    expect([...dropped, ...warnings.filter((message) => message.includes('does not fit'))], `what hydration has dropped of ${html}`).toEqual([]);
    return true;
  };
}

/** What HTML cannot carry: two characters, a template's filled-in content, and any markup in raw text, a title or a textarea. */
const UNWRITABLE = /\\u0000|\\ud800|<(template|style|script|noscript|iframe|xmp|title)\b|<textarea\b.*<\w.*<\/textarea>/s;

test.each(['development', 'production'])('the HTML of a generated tree is its first render, and hydration keeps its nodes: %s', { timeout: TIMEOUT }, async (build) => {
  const run = await bothSides(build === 'production');
  const results = [];
  const verify = async ({ jsx, renders: [values, ...later] }) => {
    // Only the development build tells of markup that the parser would rearrange.
    const mayDiffer = build === 'production' || UNWRITABLE.test(jsx + JSON.stringify(values));
    results.push(await run(treeModule(jsx), { values }, later.map((next) => ({ values: next })), mayDiffer));
  };
  await check(trees, build === 'production' ? 40 : 160, verify, ({ jsx, renders }) => `${jsx}\nwith v = ${renders.map((values) => fc.stringify(values)).join(', then ')}`);
  if (build === 'development') expect(results.filter(Boolean).length / results.length, 'the share of trees that HTML can carry whole').toBeGreaterThan(0.25);
});

test('the HTML of generated components is their first render, and hydration keeps its nodes', { timeout: TIMEOUT }, async () => {
  const run = await bothSides(false);
  let id = 0;
  const item = (parts = 2) => ({ id: ++id, label: `L${id}`, done: id % 4 === 0, owner: { name: `O${id}` }, parts: Array.from({ length: parts }, () => item(0)) });
  const props = { at: 'root', flag: false, other: true, count: 0, text: 't', items: [item(), item(), item()], user: { name: 'U' } };
  const results = [];
  // Nodes that a render changes by hand are made afresh each time.
  const verify = async (input) => void results.push(await run(input.source, props, input.steps, /\.(append|prepend|classList|setAttribute|textContent|dataset)\b/.test(input.source)));
  await check(fc.record({ source: components, steps }), 60, verify, (input) => `${input.source}\nwith the steps ${JSON.stringify(input.steps)}`);
  expect(results.filter(Boolean).length / results.length, 'the share of components that HTML can carry whole').toBeGreaterThan(0.25);
});
