import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { compareTree } from './support/compare.js';
import { check, TIMEOUT } from './support/fuzz.js';
import { createSandbox } from './support/sandbox.js';
import { trees } from './support/tree-source.js';

let sandbox;
beforeAll(async () => {
  sandbox = await createSandbox();
});

test('a generated tree comes out as createElement builds it, at first and after each update', { timeout: TIMEOUT }, async () => {
  const refusals = [];
  let runs = 0;
  const verify = async (tree) => {
    const refusal = await compareTree(sandbox, tree);
    runs++;
    if (refusal) refusals.push(refusal);
  };
  await check(trees, 200, verify, ({ jsx, renders }) => `${jsx}\nwith v = ${renders.map((values) => fc.stringify(values)).join(', then ')}`);
  expect(refusals.length / runs, `the share of trees that were refused, such as ${refusals[0]}`).toBeLessThan(0.02);
});
