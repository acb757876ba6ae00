import fc from 'fast-check';
import { beforeAll, test } from 'vitest';
import { compareComponent } from './support/compare.js';
import { components, steps } from './support/component-source.js';
import { check, TIMEOUT } from './support/fuzz.js';
import { createSandbox } from './support/sandbox.js';

let sandbox;
beforeAll(async () => {
  sandbox = await createSandbox();
});

test('after each change, a generated component shows what a fresh render would, and keeps its nodes', { timeout: TIMEOUT }, async () => {
  const describe = ({ source, steps }) => `${source}\nwith the steps ${JSON.stringify(steps)}`;
  await check(fc.record({ source: components, steps }), 60, (input) => compareComponent(sandbox, input), describe);
});
