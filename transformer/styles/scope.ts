// The scope of a class: the attribute that marks its content.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type TS from 'typescript';
import type { Target } from '../analyse/jsx/builder.js';
import type { Imports } from '../syntax/imports.js';
import { decoratorsOf, findAll } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

export interface StyleDecorator {
  name: string;
  argument: TS.Expression;
}

/** The `@Styles` and `@StyleUrl` of a class, from the top down. */
export function styleDecorators(imports: Imports, owner: TS.ClassLikeDeclaration): StyleDecorator[] {
  return decoratorsOf(owner).flatMap(({ expression }) => {
    const found = imports.callOf(expression);
    const isStyle = found?.name === 'Styles' || found?.name === 'StyleUrl';
    return isStyle && found.call.arguments.length === 1 ? [{ name: found.name, argument: found.call.arguments[0] }] : [];
  });
}

/** Names a file alike on every machine: by its package, and its path in there. */
function portableName(fileName: string): string {
  const path = resolve(fileName);
  let folder = dirname(path);
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  const { config } = ts.readConfigFile(join(folder, 'package.json'), ts.sys.readFile);
  return `${config?.name ?? ''} ${relative(folder, path).replaceAll(sep, '/')}`;
}

/** The CSS has no part in the name, so that an edit of it leaves the elements on the page as they are. */
function nameScopes(imports: Imports, file: TS.SourceFile): Map<TS.Node, string> {
  const styled = /\bStyle(s|Url)\b/.test(file.text) ? findAll(file, ts.isClassLike).filter((owner) => styleDecorators(imports, owner).length > 0) : [];
  const origin = styled.length > 0 && portableName(file.fileName);
  return new Map(
    styled.map((owner, index) => {
      const tag = decoratorsOf(owner).map(({ expression }) => imports.callOf(expression)).find((found) => found?.name === 'CustomElement')?.call.arguments[0];
      const digest = createHash('sha256').update([origin, index, owner.name?.text, tag?.getText()].join('\n')).digest();
      return [owner, `s-${digest.readUInt32BE().toString(36)}`];
    }),
  );
}

const scopes = new WeakMap<Imports, Map<TS.Node, string>>();

/** The scope of each class of `file` that has styles. */
export function scopesIn(imports: Imports, file: TS.SourceFile): Map<TS.Node, string> {
  if (!scopes.has(imports)) scopes.set(imports, nameScopes(imports, file));
  return scopes.get(imports)!;
}

/** An element that is written in a class is its content, wherever and whenever it is made. The runtime marks the rest. */
export function markAsOwn({ context, source, element }: Target): void {
  const styled = scopesIn(context.imports, context.file);
  const scope = styled.size > 0 && styled.get(ts.findAncestor(source.node, ts.isClassLike)!);
  if (scope) element.attributes.set(scope, '');
}
