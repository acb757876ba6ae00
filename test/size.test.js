import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/bundle.js';
import { measure } from './support/size.js';

const app = (name) => ({ entry: join(ROOT, 'fixtures', `size-${name}`, 'input.tsx') });

/** What is measured, and its budget. docs/performance.md has the targets, which all but the counter miss. */
const BUDGETS = {
  Counter: [app('counter'), 2000],
  Form: [app('form'), 3900],
  'To-do list': [app('todo'), 4750],
  'Validation, store and router': [app('app'), 10_700],
  'Every export': [{ source: "export * from 'enbind'; export * as internal from 'enbind/internal';" }, 26_500],
};

test.each(Object.keys(BUDGETS))('%s keeps to its budget, which the manual states', async (name) => {
  const [input, budget] = BUDGETS[name];
  const { bytes } = await measure(input);
  expect(bytes).toBeLessThanOrEqual(budget);
  expect(bytes, 'A budget follows its app down.').toBeGreaterThan(budget * 0.98);
  expect(readFileSync(join(ROOT, 'docs/performance.md'), 'utf8')).toMatch(new RegExp(`^\\| \\[?${name}.*?\\| ${budget.toLocaleString('en')} \\|`, 'm'));
});
