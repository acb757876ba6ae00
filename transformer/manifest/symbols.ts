// What the manifest asks of the type checker.
import type TS from 'typescript';
import { Imports } from '../syntax/imports.js';
import { decoratorsOf, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

const importsByFile = new WeakMap<TS.SourceFile, Imports>();

export function importsAt(node: TS.Node): Imports {
  const file = node.getSourceFile();
  if (!importsByFile.has(file)) importsByFile.set(file, new Imports(file));
  return importsByFile.get(file)!;
}

/** The uses of our decorator `name` on `node`. */
export function usesOf(node: TS.Node, name: string): TS.CallExpression[] {
  return decoratorsOf(node).flatMap(({ expression }) => {
    const found = importsAt(node).callOf(expression);
    return found?.name === name ? [found.call] : [];
  });
}

export function withoutAlias(checker: TS.TypeChecker, symbol: TS.Symbol): TS.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a name is declared as, in whichever file. */
export function declarationAt(checker: TS.TypeChecker, node: TS.Expression): TS.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(unwrap(node));
  return symbol && withoutAlias(checker, symbol).valueDeclaration;
}

/** The strings that `node` can be, by its type: one for a constant, several for a condition. */
export function stringsOf(checker: TS.TypeChecker, node: TS.Expression): string[] {
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).flatMap((part) => (part.isStringLiteral() ? [part.value] : []));
}

/** The instance type of a class. */
export function instanceOf(checker: TS.TypeChecker, node: TS.ClassLikeDeclaration): TS.Type {
  return checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol);
}
