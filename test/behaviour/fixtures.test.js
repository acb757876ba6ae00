// Each folder of fixtures/ has an input, its compiled output as a snapshot, and a check that runs it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'enbind/compiler';
import { describe, expect, test } from 'vitest';
import { IS_PRODUCTION, ROOT } from '../support/bundle.js';
import { runFixture } from '../support/fixture.js';

const FIXTURES = join(ROOT, 'fixtures');

describe.each(readdirSync(FIXTURES).filter((name) => existsSync(join(FIXTURES, name, 'input.tsx'))))('%s', (name) => {
  const entry = join(FIXTURES, name, 'input.tsx');

  if (!IS_PRODUCTION) {
    test('compiles to its snapshot, with nothing of the source language left', async () => {
      const { code, diagnostics } = compile(readFileSync(entry, 'utf8'), { filename: entry });
      expect(diagnostics).toEqual([]);
      expect(code).not.toMatch(/[ "']n-(?!names)[a-z]|jsx|createElement|__decorate|__esDecorate|<\/script/i);
      await expect(code).toMatchFileSnapshot(join(FIXTURES, name, 'output.js'));
    });
  }

  test('runs', () => runFixture(name, entry));
});
