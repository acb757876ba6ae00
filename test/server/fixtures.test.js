// The fixtures use every feature, so they show whether the server's DOM has all that the runtime needs.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { runOnServer } from '../support/server.js';

const inputOf = (name) => join(ROOT, 'fixtures', name, 'input.tsx');

test.each(readdirSync(join(ROOT, 'fixtures')).filter((name) => existsSync(inputOf(name))))('the components of %s render on the server', async (name) => {
  const source = `import './input.tsx'; export { registered } from ${JSON.stringify(join(ROOT, 'dist/development/component/register.js'))};`;
  const folder = join(ROOT, 'fixtures', name);
  const files = Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
  const { registered, renderToString } = await runOnServer(source, { production: false, files });
  expect(registered.length).toBeGreaterThan(0);
  for (const type of [...registered]) expect(await renderToString(type, { url: '/' })).toMatch(new RegExp(`^<[^>]*${type.$tag}`));
});
