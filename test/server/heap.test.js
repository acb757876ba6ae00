// Large posts, in a process of their own.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { bundle, ROOT, writeProject } from '../support/bundle.js';
import { appOf } from '../support/posts.js';

test('under a heap of 512 MB, a large post is shown again or refused with its limit', async () => {
  const source = appOf(
    `@Required() title = ''; lines: Line[] = []; days: boolean[] = []; extra: unknown = '';`,
    `<div n-error-summary /><input n-bind="title" />{scope.days.map((_, index) => <input type="checkbox" n-bind={scope.days[index]} />)}
    {scope.lines.map((line) => <p key={line}><input n-bind={line.name} /><small n-error={line.name} /><input type="number" n-bind={line.count} /><button n-remove={line} /></p>)}`,
    { before: `class Line { @Required() name = ''; count = 1; }` },
  );
  const main = `import { readForm, renderToString } from 'enbind/server'; import { Form, Model } from './app.tsx';
    const many = (length, name, text = 'a') => Array.from({ length }, (_, index) => [name(index), text]);
    const posts = [
      () => many(23_000, (index) => index + '.a'.repeat(99)),
      () => many(23_000, (index) => 'extra.k' + index + '.a'.repeat(98)),
      () => many(60_000, (index) => 'lines.' + index + '.name'),
      () => [['days.100000', 'on']],
      () => many(20_000, (index) => 'unknown.' + index + '.name'),
      () => many(25_000, (index) => 'lines.' + index + '.name', ''),
      () => many(20_000, (index) => 'lines.' + index + '.name', ''),
    ];
    (async () => {
      for (const entries of posts) {
        const form = await readForm(Model, new URLSearchParams(entries()));
        const html = await renderToString(Form, { form }).catch(String);
        console.log(/limit of [\\d,]+/.exec(html)?.[0] ?? html.split('<p>').length - 1);
      }
    })();`;
  const folder = writeProject({ 'main.cjs': await bundle({ 'main.js': main, 'app.tsx': source }, { platform: 'node', production: true }) });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=512', join(folder, 'main.cjs')], { env: { NODE_PATH: join(ROOT, 'node_modules') }, timeout: 100_000 });
  expect(stdout.trim().split('\n')).toEqual(['limit of 250,000', 'limit of 250,000', 'limit of 25,000', 'limit of 25,000', '0', 'limit of 85,000', '20000']);
});
