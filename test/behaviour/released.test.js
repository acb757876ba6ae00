// fixtures/released has what earlier releases compiled the fixtures to. It runs as it is, under the check of its fixture.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { runFixture } from '../support/fixture.js';

const RELEASED = join(ROOT, 'fixtures/released');

describe.each(readdirSync(RELEASED))('release %s', (release) => {
  test.each(readdirSync(join(RELEASED, release)).filter((name) => name.endsWith('.mjs')))('%s still runs', (name) => runFixture(basename(name, '.mjs'), join(RELEASED, release, name)));

  test('has no export that is gone', async () => {
    for (const [entry, names] of Object.entries(JSON.parse(readFileSync(join(RELEASED, release, 'exports.json'), 'utf8')))) {
      const present = await import(entry);
      expect(names.filter((name) => present[name] === undefined), entry).toEqual([]);
    }
  });
});
