// A row whose key is what its control edits is made anew by each edit.
import type TS from 'typescript';
import { findAll, isInlineFunction, literalOf, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import type { CheckContext } from './context.js';
import { attributeOf, valueOf } from './element.js';
import type { Path } from './model.js';

/** The way to a value. A step is a name, or the declaration of the variable that it starts from or is indexed by. */
type Steps = (string | TS.Node)[];

/** `list[index]`, for the first parameter of `list.map((item, index) => …)`. */
function itemSteps(parameter: TS.ParameterDeclaration, depth: number): Steps | undefined {
  const { parent: callback } = parameter;
  const call = callback.parent;
  if (!isInlineFunction(callback) || callback.parameters[0] !== parameter || !ts.isCallExpression(call)) return undefined;
  const { expression: method } = call;
  const list = ts.isPropertyAccessExpression(method) && /^(map|flatMap)$/.test(method.name.text) ? stepsOf(method.expression, depth) : undefined;
  return list && [...list, callback.parameters[1] ?? parameter];
}

function declaredSteps(declaration: TS.Node, depth: number): Steps {
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent) && !declaration.dotDotDotToken) {
    return [...declaredSteps(declaration.parent.parent, depth), (declaration.propertyName ?? declaration.name).getText()];
  }
  if (ts.isParameter(declaration)) return itemSteps(declaration, depth) ?? [declaration];
  const isAlias = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return (isAlias && declaration.initializer && stepsOf(declaration.initializer, depth)) || [declaration];
}

/** Constants may be defined by each other. */
const MAX_DEPTH = 20;

function stepsOf(wrapped: TS.Expression, depth = 0): Steps | undefined {
  const node = unwrap(wrapped);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return ['this'];
  if (ts.isIdentifier(node)) {
    const declaration = depth < MAX_DEPTH && declarationOf(node);
    return declaration ? declaredSteps(declaration, depth + 1) : undefined;
  }
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const owner = stepsOf(node.expression, depth);
  const key = ts.isPropertyAccessExpression(node) ? node.name.text : (literalOf(node.argumentExpression)?.value?.toString() ?? (ts.isIdentifier(node.argumentExpression) ? declarationOf(node.argumentExpression) : undefined));
  return owner && key !== undefined ? [...owner, key] : undefined;
}

/** The values that a key is always made of. One behind `??` or a condition may never be used. */
function partsOf(wrapped: TS.Expression): TS.Expression[] {
  const node = unwrap(wrapped);
  if (ts.isTemplateExpression(node)) return node.templateSpans.flatMap(({ expression }) => partsOf(expression));
  if (ts.isBinaryExpression(node)) return [node.left, ...(node.operatorToken.kind === ts.SyntaxKind.PlusToken ? [node.right] : [])].flatMap(partsOf);
  if (!ts.isCallExpression(node)) return [node];
  const { expression: callee } = node;
  if (ts.isPropertyAccessExpression(callee) && /^(trim|toString|to(Lower|Upper)Case)$/.test(callee.name.text)) return partsOf(callee.expression);
  return callee.getText() === 'String' ? node.arguments.flatMap(partsOf) : [];
}

/** Whether `steps` end in `path`, whose computed steps are variables that `node` names. */
function endsIn(steps: Steps, path: Path, node: TS.Node): boolean {
  const variables: unknown[] = findAll(node, ts.isIdentifier).map(declarationOf);
  const start = steps.length - path.length;
  return /^(scope|data)$/.test(String(steps[start - 1])) && path.every((key, index) => (key === undefined ? variables.includes(steps[start + index]) : key === steps[start + index]));
}

/** Checks the keys around the control at `node`, which edits `target`. */
export function checkKeys(context: CheckContext, node: TS.Node, name: string, target: TS.Expression | Path): void {
  const edited = Array.isArray(target) ? undefined : stepsOf(target);
  const isEdited = (steps: Steps | undefined): boolean =>
    !!steps && (Array.isArray(target) ? endsIn(steps, target, node) : steps.length === edited?.length && steps.every((step, index) => step === edited[index]));
  for (let outer = node.parent; outer; outer = outer.parent) {
    const tag = ts.isJsxElement(outer) ? outer.openingElement : ts.isJsxSelfClosingElement(outer) ? outer : undefined;
    const key = tag && valueOf(attributeOf(tag, 'key'));
    if (key && partsOf(key).some((part) => isEdited(stepsOf(part)))) context.report(key, 'edited-key', name);
  }
}
