// A binding to a copy takes what the user types, and loses it at the next render.
import type TS from 'typescript';
import { containsJsx, nameOf, unwrap } from '../syntax/nodes.js';
import { declarationOf, referencesTo } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import type { CheckContext } from './context.js';

/** Whether `<Name … />` makes the object that `parameter` gets. A function that is called by hand may be given anything. */
function isProps(parameter: TS.ParameterDeclaration): boolean {
  const owner = parameter.parent;
  const name = ts.isFunctionDeclaration(owner) ? owner.name : ts.isVariableDeclaration(owner.parent) ? owner.parent.name : undefined;
  if (owner.parameters[0] !== parameter) return false;
  if (!name) return ts.isFunctionDeclaration(owner) || ts.isExportAssignment(owner.parent);
  const isCalled = ({ parent }: TS.Node): boolean => ts.isCallExpression(parent);
  return ts.isIdentifier(name) && /^[A-Z]/.test(name.text) && !referencesTo(name).some(isCalled);
}

function makesCopy(value: TS.Expression): boolean {
  if (ts.isObjectLiteralExpression(value)) return value.properties.some(ts.isSpreadAssignment);
  if (ts.isArrayLiteralExpression(value)) return value.elements.some(ts.isSpreadElement);
  if (!ts.isCallExpression(value)) return false;
  return value.expression.getText() === 'structuredClone' || (ts.isPropertyAccessExpression(value.expression) && /^(slice|toSorted|toReversed)$/.test(nameOf(value.expression.name) ?? ''));
}

/** Whether the variable `name` holds an object that each render makes anew from another. */
function holdsCopy(name: TS.Identifier, seen = new Set<TS.Node>()): boolean {
  const declaration = declarationOf(name);
  const maker = declaration && ts.findAncestor(declaration, ts.isFunctionLike);
  if (!maker || !containsJsx(maker) || seen.has(declaration)) return false;
  if (ts.isParameter(declaration)) return isProps(declaration);
  if (ts.isBindingElement(declaration)) return !!declaration.dotDotDotToken;
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
  const value = unwrap(declaration.initializer);
  if (ts.isIdentifier(value)) return holdsCopy(value, seen.add(declaration));
  // A draft that is handed on, as to a submit handler, is a copy on purpose.
  const isOnlyRead = referencesTo(declaration.name as TS.Identifier).every(({ parent }) => ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent));
  return makesCopy(value) && isOnlyRead;
}

export function checkCopy(context: CheckContext, target: TS.Expression): void {
  const owner = ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target) ? unwrap(target.expression) : undefined;
  if (owner && ts.isIdentifier(owner) && holdsCopy(owner)) context.report(target, 'bound-copy', target.getText(), owner.text);
}
