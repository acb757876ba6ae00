import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { awkwardApp, PLAIN_APP } from '../support/app.js';
import { buildAll, BUNDLERS, TYPESCRIPT_7, useWorkspace } from '../support/project.js';

const withTypeScript7 = useWorkspace({ typescript: TYPESCRIPT_7 });
const withTypeScript6 = useWorkspace();

let page;

/** Gives the line of the source, as the map carries it, that the handler's error comes from. */
async function expectWorkingApp(folder, fileName) {
  await page.goto('about:blank');
  await page.addScriptTag({ path: join(folder, 'bundle/app.js'), type: 'module' });
  await page.fill('input', 'Ab');
  await page.click('#check');
  await expect.poll(() => page.textContent('#check')).toBe('Name the product');
  expect(await page.textContent('output')).toBe('Größe 😀:Ab');
  expect(await page.textContent('pre')).toBe('two\nlines');
  expect(await page.textContent('small')).toBe('Too short');
  expect(await page.getAttribute('#check', 'title')).toBe('Größe prüfen');

  const [error] = await Promise.all([page.waitForEvent('pageerror'), page.click('#fail')]);
  const [, line, column] = /:(\d+):(\d+)\)?$/m.exec(error.stack).map(Number);
  const map = new TraceMap(readFileSync(join(folder, 'bundle/app.js.map'), 'utf8'));
  const place = originalPositionFor(map, { line, column: column - 1 });
  const lines = PLAIN_APP['src/form.tsx'].split('\n');
  const thrownAt = lines.findIndex((text) => text.includes('throw'));
  expect(decodeURIComponent(place.source).split('/').at(-1)).toBe(fileName);
  expect(place.line).toBe(thrownAt + 1);
  return sourceContentFor(map, place.source)?.split(/\r?\n/)[thrownAt];
}

const PROGRAM_HOSTS = ['tsc', 'tsc to CommonJS, with legacy decorators and fields', 'ts-loader', 'ts-loader with transpileOnly'];

/** `browser` gives the worker's browser, which only the top level of a test file can ask for. */
export function describeApp(browser) {
  beforeAll(async () => {
    page = await browser().newPage();
  });
  afterAll(() => page?.context().close());

  describe.each([...BUNDLERS, ...PROGRAM_HOSTS])('%s', (host) => {
    const isBundler = BUNDLERS.includes(host);
    let folders, results;
    beforeAll(async () => {
      const project = isBundler ? withTypeScript7 : withTypeScript6;
      // ts-loader hands TypeScript the text that webpack has read as UTF-8.
      folders = [project(PLAIN_APP), project(awkwardApp({ utf16: !host.startsWith('ts-loader') }), 'my äpp')];
      results = await buildAll(host, folders);
    });

    test('builds an app that works, and whose stack traces lead to the TSX', async () => {
      expect(results[0]).toEqual({ warnings: '' });
      await expectWorkingApp(folders[0], 'form.tsx');
    });

    test('gives the same from files with a BOM, CRLF, UTF-16, odd names and an extended tsconfig with paths', async () => {
      expect(results[1]).toEqual({ warnings: '' });
      const lineInMap = await expectWorkingApp(folders[1], 'förm 注文.tsx');
      if (isBundler) expect(lineInMap).toContain("throw new Error('from the handler')");
    });
  });
}
