// Rules that no value can pass, or that none can fail.
import type TS from 'typescript';
import { importsAt } from '../syntax/imports.js';
import { decoratorsOf, nameOf, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import type { CheckContext, FactOf } from './context.js';
import { alternativesOf } from './types.js';

function constantOf(checker: TS.TypeChecker, node: TS.Expression): string | number | undefined {
  const type = checker.getTypeAtLocation(node);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

/** A number, or the time of a date, where the source settles it. */
function boundOf(checker: TS.TypeChecker, wrapped: TS.Expression | undefined): number {
  if (!wrapped) return NaN;
  const node = unwrap(wrapped);
  const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined;
  const made = declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : node;
  if (made && ts.isNewExpression(made) && made.expression.getText() === 'Date') {
    const parts = made.arguments?.map((argument) => constantOf(checker, argument)) ?? [];
    return parts.length === 0 || parts.includes(undefined) ? NaN : +new Date(...(parts as [number]));
  }
  const value = constantOf(checker, node);
  return typeof value === 'number' ? value : NaN;
}

function whyPointless({ checker }: CheckContext, { node, validator, field, args: [first, second], isForItems }: FactOf<'validator'>): string | undefined {
  const siblings = isForItems ? (node.parent as TS.CallExpression).arguments : decoratorsOf(field).map(({ expression }) => expression);
  const sibling = (name: string): TS.CallExpression | undefined =>
    siblings.map((expression) => importsAt(field).callOf(expression)).find((found) => found?.name === name)?.call;
  switch (validator) {
    case 'Range':
      return boundOf(checker, first) > boundOf(checker, second) ? 'can never pass, as its first bound is above its second. Swap them' : undefined;
    case 'MinLength':
      return boundOf(checker, first) > boundOf(checker, sibling('MaxLength')?.arguments[0]) ? 'can never pass, as it asks for more than @MaxLength allows. Change one of them' : undefined;
    case 'MaxLength':
      return boundOf(checker, first) < (sibling('Required') ? 1 : 0) ? 'can never pass, as it leaves no room for a value. Raise it' : undefined;
    case 'Compare':
      return constantOf(checker, first) === nameOf(field.name) ? 'can never fail, as it compares the field with itself. Name the other field' : undefined;
    case 'MaxSize':
      return boundOf(checker, first) < 0 ? 'can never pass, as it leaves no room for a file. Raise it' : undefined;
    case 'Accept': {
      const types = constantOf(checker, first);
      const stray = typeof types === 'string' ? types.split(',').map((entry) => entry.trim()).find((entry) => entry && !/^\.|\//.test(entry)) : undefined;
      return stray && `passes over "${stray}", which is neither an extension nor a type. Write it as in ".pdf" or "image/*"`;
    }
    case 'Disabled':
    case 'When': {
      const results = checker.getTypeAtLocation(first).getCallSignatures().flatMap((signature) => alternativesOf(signature.getReturnType()));
      if (results.some((type) => type.getProperty('then'))) return 'is always true when it gives a promise, as it does not wait. Keep the answer in a field, and test that';
      return results.length > 0 && results.every((type) => type.getCallSignatures().length > 0) ? 'is always true, as it gives a function. Call that' : undefined;
    }
    default:
      return undefined;
  }
}

export function checkBounds(context: CheckContext, fact: FactOf<'validator'>): void {
  const why = whyPointless(context, fact);
  if (why) context.report(fact.node, 'pointless-rule', fact.validator, why);
}
