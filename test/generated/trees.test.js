import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { compareTree } from './support/compare.js';
import { builds, check, TIMEOUT } from './support/fuzz.js';
import { createSandbox } from './support/sandbox.js';
import { trees } from './support/tree-source.js';

/** Each case runs on the development build or on the production build. */
let sandboxes;
beforeAll(async () => {
  sandboxes = { development: await createSandbox({ production: false }), production: await createSandbox({ production: true }) };
});

test('a generated tree comes out as createElement builds it, at first and after each update', { timeout: TIMEOUT }, async () => {
  const refusals = [];
  let runs = 0;
  const verify = async ([tree, build]) => {
    const refusal = await compareTree(sandboxes[build], tree);
    runs++;
    if (refusal) refusals.push(refusal);
  };
  await check(fc.tuple(trees, builds), 200, verify, ([{ jsx, renders }, build]) => `${jsx}\non the ${build} build, with v = ${renders.map((values) => fc.stringify(values)).join(', then ')}`);
  expect(refusals.length / runs, `the share of trees that were refused, such as ${refusals[0]}`).toBeLessThan(0.02);
});
