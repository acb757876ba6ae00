// The names that a user's control or prop must be free to have.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/bundle.js';

/** Each property name in a build of the runtime: the DOM's, our private ones, and what those are shortened to. */
export function namesIn(build) {
  const folder = join(ROOT, 'dist', build);
  const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  return [...new Set(sources.flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/(?<=\.)[a-z_$][\w$]*/gi) ?? []))].sort();
}

/** The names that compiled code reads and writes on nodes. */
export const COMPILED_NAMES = ['firstChild', 'nextSibling', 'childNodes', 'addEventListener', '$click'];

/** The commonest private names, as the production build shortens them. */
export const SHORT_NAMES = namesIn('production').filter((name) => name.length === 1);
