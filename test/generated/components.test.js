import fc from 'fast-check';
import { beforeAll, test } from 'vitest';
import { compareComponent } from './support/compare.js';
import { components, steps } from './support/component-source.js';
import { builds, check, TIMEOUT } from './support/fuzz.js';
import { createSandbox } from './support/sandbox.js';

/** Each case runs on the development build or on the production build. */
let sandboxes;
beforeAll(async () => {
  sandboxes = { development: await createSandbox({ production: false }), production: await createSandbox({ production: true }) };
});

test('after each change, a generated component shows what a fresh render would, and keeps its nodes', { timeout: TIMEOUT }, async () => {
  const describe = ({ source, steps, build }) => `${source}\nwith the steps ${JSON.stringify(steps)}, on the ${build} build`;
  await check(fc.record({ source: components, steps, build: builds }), 60, (input) => compareComponent(sandboxes[input.build], input), describe);
});
