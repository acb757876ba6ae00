// The strings that are paths of a model outside JSX: `state.errors['a.b']`, `model.validate('a')` and their like.
import type TS from 'typescript';
import { importsAt } from '../syntax/imports.js';
import { classAround, isThisMember, isWrapper, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { memberType, type Path } from './model.js';

export type PathLiteral = TS.StringLiteralLike | TS.TemplateExpression | TS.Identifier;

/** The model that a path starts at. */
export interface PathStart {
  type?: TS.Type;
  /** Set where it is reached as `this.model`, so that the `@ViewModel` of this class counts too. */
  owner?: TS.ClassLikeDeclaration;
}

const BY_FIELD = /^(errors|warnings|state|validators|summary)$/;

export function isPathLiteral(node: TS.Node): node is PathLiteral {
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node) || (ts.isIdentifier(node) && ts.isPropertyAssignment(node.parent) && node.parent.name === node);
}

/** Undefined where a `${}` may stand for several steps. */
export function pathOf(checker: TS.TypeChecker, literal: PathLiteral): Path | undefined {
  if (!ts.isTemplateExpression(literal)) return literal.text.split('.');
  if (!literal.templateSpans.every(({ expression }) => checker.getTypeAtLocation(expression).flags & ts.TypeFlags.NumberLike)) return undefined;
  const text = [literal.head, ...literal.templateSpans.map((span) => span.literal)].map((part) => part.text).join('\0');
  return text.split('.').map((key) => (key.includes('\0') ? undefined : key));
}

function isOurs(symbol: TS.Symbol | undefined, name: string): boolean {
  return symbol?.name === name && (symbol.declarations ?? []).some((each) => each.getSourceFile().fileName.includes('/runtime/'));
}

/** The component, if `wrapped` is reached from its `this.model`, also through constants. */
function ownerOf(checker: TS.TypeChecker, wrapped: TS.Expression): TS.ClassLikeDeclaration | undefined {
  const node = unwrap(wrapped);
  if (isThisMember(node)) return node.name.text === 'model' ? classAround(node) : undefined;
  const inner: TS.Expression = node;
  if (ts.isPropertyAccessExpression(inner)) return ownerOf(checker, inner.expression);
  const declaration = ts.isIdentifier(inner) ? checker.getSymbolAtLocation(inner)?.valueDeclaration : undefined;
  const variable = declaration && (ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration);
  return variable && ts.isVariableDeclaration(variable) && variable.initializer && variable.end <= node.pos ? ownerOf(checker, variable.initializer) : undefined;
}

function startOfBinder(checker: TS.TypeChecker, binder: TS.Expression | undefined): PathStart | undefined {
  const type = binder && checker.getNonNullableType(checker.getTypeAtLocation(binder));
  return type && isOurs(type.getSymbol(), 'ModelBinder') ? { type: memberType(checker, type, 'scope'), owner: ownerOf(checker, binder) } : undefined;
}

/** `table` is `state.errors`, or a constant that it has been destructured into. */
function startOfTable(checker: TS.TypeChecker, table: TS.Expression): PathStart | undefined {
  const declaration = ts.isIdentifier(table) ? checker.getSymbolAtLocation(table)?.valueDeclaration : undefined;
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer ? unwrap(declaration.initializer) : table;
  const element = declaration && ts.isBindingElement(declaration) ? declaration : undefined;
  const [holder, name] = element ? [element.parent, element.propertyName ?? element.name] : ts.isPropertyAccessExpression(value) ? [value.expression, value.name] : [];
  if (!holder || !BY_FIELD.test(name!.getText())) return undefined;
  const state = checker.getNonNullableType(checker.getTypeAtLocation(holder));
  return isOurs(state.getSymbol(), 'ModelState') ? { type: checker.getTypeArguments(state as TS.TypeReference)[0], owner: ownerOf(checker, table) } : undefined;
}

/** Where `literal` starts, if it is a path. */
export function startOf(checker: TS.TypeChecker, literal: PathLiteral): PathStart | undefined {
  const { parent } = literal;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === literal ? startOfTable(checker, unwrap(parent.expression)) : undefined;
  if (ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression)) {
    const method = parent.expression.name.text;
    const isPath = method === 'validate' || (/^(subscribe|change)$/.test(method) && parent.arguments[0] === literal);
    return isPath ? startOfBinder(checker, parent.expression.expression) : undefined;
  }
  if (ts.isArrayLiteralExpression(parent)) {
    const call = ts.findAncestor(parent.parent, (node) => !isWrapper(node))!;
    const isStep = ts.isCallExpression(call) && call.arguments[1] && unwrap(call.arguments[1]) === parent && importsAt(call).exportOf(call.expression) === 'handleStep';
    return isStep ? startOfBinder(checker, call.arguments[0]) : undefined;
  }
  const name = ts.isComputedPropertyName(parent) ? parent : literal;
  if (!ts.isPropertyAssignment(name.parent) || name.parent.name !== name) return undefined;
  const call = name.parent.parent.parent;
  const isSetErrors = ts.isCallExpression(call) && call.arguments[1] === name.parent.parent && importsAt(call).exportOf(call.expression) === 'setErrors';
  return isSetErrors ? startOfBinder(checker, call.arguments[0]) : undefined;
}
