import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Contents by relative path, with `/` between folders. */
export type Files = Map<string, string | Uint8Array>;

/** Every file in `folder` and below. */
export function readFiles(folder: string): Files {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => statSync(join(folder, name)).isFile());
  return new Map(names.sort().map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name))]));
}
