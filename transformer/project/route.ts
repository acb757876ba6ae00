// How the output of one file can get at a class that its source names only as a type.
import { dirname, relative, resolve, sep } from 'node:path';
import type TS from 'typescript';
import { isRelative } from './modules.js';
import type { Declared, Hop, Meaning, Names } from './names.js';
import type { Project } from './project.js';
import { ts } from '../typescript.js';

/** `import * as module from specifier`, and then `module.a.b`. */
export interface Route {
  specifier: string;
  path: string[];
  /** The file that `specifier` means. */
  file: TS.SourceFile;
}

/** The specifier with which `origin` can import what `hop` leads to. It cannot reach into another project. */
function specifierFor(project: Project, origin: TS.SourceFile, { specifier, from }: Hop): string | undefined {
  if (from.fileName === origin.fileName) return specifier;
  if (!project.isSameProject(origin, from)) return undefined;
  if (!isRelative(specifier)) return specifier;
  const path = relative(dirname(resolve(origin.fileName)), resolve(dirname(from.fileName), specifier)).replaceAll(sep, '/');
  return isRelative(path) ? path : `./${path}`;
}

/** The names by which a module has `target` at run time. */
function pathTo(names: Names, container: TS.Node, target: TS.Node, seen = new Set<TS.Node>()): string[] | undefined {
  if (seen.has(container)) return undefined;
  seen.add(container);
  const valueOf = (name: string): TS.Node | undefined => {
    const found: Meaning = names.memberOf({ kind: 'declared', node: container, hops: [], isTypeOnly: false }, name, 'value');
    return found.kind === 'declared' && !found.isTypeOnly ? found.node : undefined;
  };
  // Its own name spares a look into every file of a barrel.
  const likely = ts.getNameOfDeclaration(target as TS.Declaration)?.getText() ?? 'default';
  if (valueOf(likely) === target) return [likely];
  for (const name of names.exportNames(container)) {
    const value = valueOf(name);
    const rest = value === target ? [] : value && (ts.isSourceFile(value) || ts.isModuleDeclaration(value)) ? pathTo(names, value, target, seen) : undefined;
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/**
 * Prefers the module that is nearest to the declaration. A barrel may export the class as a type only, and loading
 * one early would change the order in which its other modules run.
 */
export function routeTo(project: Project, names: Names, origin: TS.SourceFile, { node, hops }: Declared): Route | undefined {
  for (const hop of hops.toReversed()) {
    const specifier = specifierFor(project, origin, hop);
    if (specifier === undefined || (hop.to.isDeclarationFile && !project.hasCode(hop.specifier, hop.from))) continue;
    const path = pathTo(names, hop.to, node);
    if (path) return { specifier, path, file: hop.to };
  }
  return undefined;
}
