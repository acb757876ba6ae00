// fixtures/released has what earlier releases compiled the fixtures to. It runs as it is, under the check of its fixture.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { runFixture } from '../support/fixture.js';

const RELEASED = join(ROOT, 'fixtures/released');

test('some released code calls each helper that a release has had', () => {
  const releases = readdirSync(RELEASED).map((release) => join(RELEASED, release));
  const code = releases.flatMap((folder) => readdirSync(folder).filter((name) => name.endsWith('.mjs')).map((name) => readFileSync(join(folder, name), 'utf8'))).join('');
  const helpers = JSON.parse(readFileSync(join(RELEASED, '955bcb9/exports.json'), 'utf8'))['enbind/internal'];
  // No build of 955bcb9 emits these: they serve its dev server, other helpers, or the release before it.
  const others = /^(hot\w+|guardLeaving|\w+Rule|setComputed)$/;
  expect(helpers.filter((name) => !new RegExp(`enbind\\.${name}\\b`).test(code) && !others.test(name))).toEqual([]);
});

describe.each(readdirSync(RELEASED))('release %s', (release) => {
  test.each(readdirSync(join(RELEASED, release)).filter((name) => name.endsWith('.mjs')))('%s still runs', (name) => runFixture(basename(name, '.mjs'), join(RELEASED, release, name)));

  test('has no export that is gone', async () => {
    for (const [entry, names] of Object.entries(JSON.parse(readFileSync(join(RELEASED, release, 'exports.json'), 'utf8')))) {
      const present = await import(entry);
      expect(names.filter((name) => present[name] === undefined), entry).toEqual([]);
    }
  });
});
