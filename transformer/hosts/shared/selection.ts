// Which files a plugin compiles.
import { fileURLToPath } from 'node:url';
import { createFilter, normalizePath } from '@rollup/pluginutils';
import type TS from 'typescript';
import { isStackOverflow, isTooLarge } from '../../limits.js';
import { Imports } from '../../syntax/imports.js';
import { containsJsx, findAll, stringOf } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Options } from './options.js';

export const SOURCE_EXTENSION = /\.(?:[jt]sx|[cm]?[jt]s)$/;

const OUR_MODULE = /(?:from|import|require)\s*\(?\s*['"](?:enbind|@nyaf\/\w+)['"]/;
const NYAF_MODULE = /['"]@nyaf\/\w+['"]/;
const JSX_END = /<\/|\/>/;

/** Tells by its path whether a file may be ours. */
export function pathFilter({ include, exclude }: Options): (path: string) => boolean {
  const isWanted = createFilter(include, exclude);
  const inPackages = [include ?? []].flat().filter((pattern) => String(pattern).includes('node_modules'));
  const isWantedPackage = inPackages.length > 0 ? createFilter(inPackages) : () => false;
  // Where enbind is linked, its files are not under node_modules.
  const ownDist = normalizePath(fileURLToPath(new URL('../../..', import.meta.url)));
  return (given) => {
    const path = normalizePath(given);
    if (!SOURCE_EXTENSION.test(path) || /\.d\.[cm]?ts$/.test(path) || path.startsWith(ownDist)) return false;
    return isWanted(path) && (!path.includes('/node_modules/') || isWantedPackage(path));
  };
}

function isCompiled(file: TS.SourceFile, imports: Imports): boolean {
  const callsHelpers = file.statements.some((node) => ts.isImportDeclaration(node) && stringOf(node.moduleSpecifier) === 'enbind/internal');
  return callsHelpers && !imports.usesNyaf && !findAll(file, ts.isDecorator).some(({ expression }) => imports.callOf(expression));
}

/** False for JavaScript that runs as it is: it has nothing of ours, or has been compiled already. */
export function needsCompiling(source: string, path: string): boolean {
  if (path.endsWith('.cjs')) return OUR_MODULE.test(source) && NYAF_MODULE.test(source);
  if (!/\.m?js$/.test(path)) return true;
  const importsUs = OUR_MODULE.test(source);
  if (!importsUs && !JSX_END.test(source)) return false;
  if (isTooLarge(source)) return importsUs;
  try {
    const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
    const imports = new Imports(file);
    const hasOurDecorators = imports.isUsed && findAll(file, ts.isDecorator).length > 0;
    return containsJsx(file) || (importsUs && (imports.declarations.size > 0 || hasOurDecorators || NYAF_MODULE.test(source)) && !isCompiled(file, imports));
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return true;
  }
}
