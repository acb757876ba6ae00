// Each fixture records the gzipped bytes of its bundle, so that a diff shows what a change costs.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/bundle.js';
import { measure } from './support/size.js';

const FIXTURES = join(ROOT, 'fixtures');

test.each(readdirSync(FIXTURES).filter((name) => existsSync(join(FIXTURES, name, 'input.tsx'))))('%s has the bytes that it records', async (name) => {
  const { bytes } = await measure({ entry: join(FIXTURES, name, 'input.tsx'), check: false });
  await expect(`${bytes}\n`).toMatchFileSnapshot(join(FIXTURES, name, 'bytes.txt'));
});

test('the whole package has the bytes that it records', async () => {
  const { bytes } = await measure({ source: "export * from 'enbind'; export * as internal from 'enbind/internal';" });
  await expect(`${bytes}\n`).toMatchFileSnapshot(join(FIXTURES, 'bytes.txt'));
});
