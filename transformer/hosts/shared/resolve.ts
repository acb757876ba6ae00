// The imports that TypeScript understands and a bundler by itself may not.
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { lenient } from '../../project/modules.js';
import { ts } from '../../typescript.js';

/** TypeScript looks for `logo.d.svg.ts` where the import names `logo.svg`. */
function withoutDeclaration(fileName: string): string {
  return fileName.replace(/\.d(\.\w+)\.ts$/, '$1');
}

/** A view of the disk with the files that run in place of those that declare them. */
function hostFor(isRelative: boolean): TS.ModuleResolutionHost {
  return {
    readFile: ts.sys.readFile,
    realpath: ts.sys.realpath,
    fileExists(name) {
      // Packages are the bundler's business: it knows the conditions of the build.
      const isPackage = !isRelative && /\/node_modules\/|\/package\.json$/.test(name);
      return !isPackage && !/\.d\.[cm]?ts$/.test(name) && ts.sys.fileExists(withoutDeclaration(name));
    },
  };
}

/** The file that `./x`, `./x.js` or an alias of the tsconfig means; undefined for a package or an exact path. */
export function resolveImport(specifier: string, importer: string, options: TS.CompilerOptions): string | undefined {
  const isRelative = /^\.\.?(\/|$)/.test(specifier);
  if (isRelative ? ts.sys.fileExists(resolve(dirname(importer), specifier)) : !options.paths && !options.baseUrl) return undefined;
  const found = ts.resolveModuleName(specifier, importer, { ...lenient(options), resolveJsonModule: true }, hostFor(isRelative)).resolvedModule;
  // A module that is reached by two paths would run twice.
  return found && resolve(ts.sys.realpath!(withoutDeclaration(found.resolvedFileName)));
}
