// `npm start`: builds the examples into examples/dist and serves them.
import { execSync } from 'node:child_process';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES_FOLDER, ROOT } from './tools/catalog.js';
import { requestedPort, serve } from './tools/server.js';

function modified(file) {
  return statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isPackageCurrent() {
  const built = modified('dist/types/runtime/index.d.ts');
  return ['runtime', 'transformer'].every((folder) => readdirSync(join(ROOT, folder), { recursive: true }).every((file) => modified(join(folder, file)) < built));
}

try {
  const port = requestedPort(process.env.PORT);
  if (!isPackageCurrent()) {
    console.log('Building enbind…');
    execSync('npm run --silent build', { cwd: ROOT, stdio: 'inherit' });
  }

  console.log('Building the examples…');
  // It imports the package, which may not have existed a moment ago.
  const { buildAll } = await import('./tools/build.js');
  const site = join(EXAMPLES_FOLDER, 'dist');
  rmSync(site, { recursive: true, force: true });
  await buildAll(site);

  const { origin } = await serve(site, port);
  // Its addresses start at the root, so it has a port of its own.
  const conduit = await serve(join(site, 'conduit'), 0);
  console.log(`The examples are at ${origin}/ (Ctrl+C stops the server)\nConduit, the RealWorld app, is at ${conduit.origin}/`);
} catch (error) {
  console.error([error.message, error.frame].filter(Boolean).join('\n'));
  process.exitCode = 1;
}
