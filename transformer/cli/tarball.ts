import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { type Files, readFiles } from './files.js';
import { MANIFEST, PACKAGE_ROOT } from './own-package.js';

/** The running copy of enbind, as a package that npm can install. `npm pack` would try to build it again. */
export function ownTarball(): Uint8Array {
  // Its scripts need the sources, which a package does not have.
  const files: Files = new Map([['package.json', JSON.stringify({ ...MANIFEST, scripts: undefined }, null, 2)]]);
  for (const name of readdirSync(PACKAGE_ROOT)) {
    if (/^(README\.md|LICENSE)$/.test(name)) files.set(name, readFileSync(join(PACKAGE_ROOT, name)));
    else if (MANIFEST.files.includes(name)) for (const [inner, data] of readFiles(join(PACKAGE_ROOT, name))) files.set(`${name}/${inner}`, data);
  }
  // A fixed time gives the same bytes, and so the same entry in a lock file, on every run.
  const entries = [...files].map(([name, data]) => ({ name: `package/${name}`, data }));
  return gzipSync(createTar(entries, { attrs: { mtime: Date.UTC(2000, 0), mode: '644' } }));
}
