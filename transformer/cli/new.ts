import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { reasonOf, SUCCESS, UsageError } from './failure.js';
import { type Files, readFiles } from './files.js';
import { MANIFEST, PACKAGE_ROOT } from './own-package.js';
import { ownTarball } from './tarball.js';

const BUNDLERS = ['vite', 'rollup'];

/** The server starter keeps these where Vite updates a style sheet in place, and where its handler looks for lazy views. */
const SERVER_PLACES = new Map([['public/style.css', 'src/style.css'], ['src/welcome.tsx', 'src/views/welcome.tsx']]);

/** A later layer's file takes the place of an earlier one's. */
function templateFiles(bundler: string, hasServer: boolean): Files {
  const layer = (name: string): Files => readFiles(join(PACKAGE_ROOT, 'starter', name));
  const files = [...layer('common'), ...layer(bundler)];
  return new Map(hasServer ? [...files.map(([path, content]) => [SERVER_PLACES.get(path) ?? path, content] as const), ...layer('server')] : files);
}

function packageName(folder: string): string {
  return basename(resolve(folder)).toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'app';
}

/**
 * The app gets its own tarball of enbind. That works whether this copy came from a tarball, a git URL or a checkout,
 * and goes on working when that source has moved, or on another machine.
 */
function starterFiles(files: Files, name: string): Files {
  const tarball = `vendor/enbind-${MANIFEST.version}.tgz`;
  const { dependencies, devDependencies, ...template } = JSON.parse(String(files.get('_package.json'))) as Record<string, object>;
  files.set('_package.json', `${JSON.stringify({ name, ...template, dependencies: { ...dependencies, enbind: `file:${tarball}` }, devDependencies }, null, 2)}\n`);
  files.set(tarball, ownTarball());
  // Under their real names, npm and git would act on these while they are only templates.
  const realNames = new Map([['_package.json', 'package.json'], ['_gitignore', '.gitignore']]);
  return new Map([...files].map(([path, content]) => [realNames.get(path) ?? path, content]));
}

function write(folder: string, files: Files): void {
  // A repository that has just been made counts as empty.
  const isTaken = existsSync(folder) && readdirSync(folder).some((name) => name !== '.git' && name !== '.DS_Store');
  if (isTaken) throw new Error('it is not empty, and nothing is overwritten. Name a new or empty folder');
  for (const [name, content] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { flag: 'wx' });
  }
}

/** `enbind new DIR` */
export function newCommand(folder: string, bundler = 'vite', hasServer = false): number {
  if (!BUNDLERS.includes(bundler)) throw new UsageError(`--bundler takes ${BUNDLERS.join(' or ')}, not ${bundler}.`);
  if (hasServer && bundler !== 'vite') throw new UsageError(`--server works only with vite, not with ${bundler}.`);
  const files = starterFiles(templateFiles(bundler, hasServer), packageName(folder));
  try {
    write(folder, files);
  } catch (cause) {
    throw new Error(`cannot make the app in ${folder}: ${reasonOf(cause)}.`, { cause });
  }
  const enter = relative('.', folder) === '' ? [] : [`cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`];
  process.stdout.write(`Made an app in ${folder}. To start it:\n\n${[...enter, 'npm install', 'npm run dev'].map((line) => `  ${line}\n`).join('')}`);
  return SUCCESS;
}
