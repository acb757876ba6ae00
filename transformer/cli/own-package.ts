import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

interface Manifest {
  name: string;
  version: string;
  files: string[];
  engines: Record<string, string>;
  devDependencies?: Record<string, string>;
  scripts?: Record<string, string>;
}

const manifestPath = createRequire(import.meta.url).resolve('enbind/package.json');

/** The folder of the copy of enbind that is running. */
export const PACKAGE_ROOT = dirname(manifestPath);

export const MANIFEST = JSON.parse(readFileSync(manifestPath, 'utf8')) as Manifest;
