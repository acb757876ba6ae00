import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/bundle.js';
import { README_FORM } from './support/readme.js';
import { measure } from './support/size.js';

const app = (name) => ({ entry: join(ROOT, 'fixtures', `size-${name}`, 'input.tsx') });

/** What is measured, and its budget. */
const BUDGETS = {
  Counter: [app('counter'), 2300],
  Form: [app('form'), 4400],
  'To-do list': [app('todo'), 5400],
  "The README's form": [{ source: README_FORM }, 12_100],
  'Validation, store and router': [app('app'), 16_480],
  'An insurance claim': [{ entry: join(ROOT, 'examples/claims/main.tsx'), check: false }, 48_000],
};

function expectStated(name, budget) {
  expect(readFileSync(join(ROOT, 'docs/performance.md'), 'utf8')).toMatch(new RegExp(`^\\| \\[?${name}.*?\\| ${budget.toLocaleString('en')} \\|`, 'm'));
}

test.each(Object.keys(BUDGETS))('%s keeps to its budget, which the manual states', async (name) => {
  const [input, budget] = BUDGETS[name];
  const { bytes } = await measure(input);
  expect(bytes).toBeLessThanOrEqual(budget);
  expect(bytes, 'A budget follows its app down.').toBeGreaterThan(budget * 0.98);
  expectStated(name, budget);
});

test.each([
  ['the counter', 'counter', 1200],
  ['the form', 'form', 1450],
  ['the app with a router', 'app', 1680],
])('%s carries hydration only if it hydrates, and then within its budget', async (title, name, budget) => {
  const source = readFileSync(app(name).entry, 'utf8');
  const [plain, hydrating] = [await measure({ source }), await measure({ source: source.replace('bootstrap({', 'bootstrap({ hydrate: true,') })];
  const hydration = ({ modules }) => modules.filter((module) => /^(hydrate|server)\//.test(module));
  expect(hydration(plain)).toEqual([]);
  expect(hydration(hydrating)).toContain('hydrate/hydrate.js');
  expect(hydrating.bytes - plain.bytes).toBeLessThanOrEqual(budget);
  expectStated(`Hydration, to ${title}`, budget);
});
