// `@Styles` and `@StyleUrl`: all that a class has become one call, `enbind.styles(Class, scope, css)`.
import type TS from 'typescript';
import { extendsBaseComponent, localLineage } from '../analyse/classes/component-class.js';
import type { Context } from '../analyse/context.js';
import { type ClassPlan, constant, type Value } from '../analyse/ir.js';
import { COMPONENT_DECORATORS } from '../analyse/markers.js';
import { Evaluator } from '../project/evaluate.js';
import { baseClassOf, decoratorsOf } from '../syntax/nodes.js';
import { linkAssets, withAddresses } from './assets.js';
import { scopeKeyframes } from './keyframes.js';
import { printRules, scopeRules } from './rules.js';
import { scopesIn, type StyleDecorator, styleDecorators } from './scope.js';
import { readFile, readText, type Sheet } from './sheet.js';

function sheetsOf(context: Context, { name, argument }: StyleDecorator): Sheet[] {
  const text = new Evaluator(context.project, context.dependencies).tryString(argument);
  if (text !== undefined) return (name === 'Styles' ? readText : readFile)({ context, argument }, text);
  context.report(argument, 'decorator-arguments', name, COMPONENT_DECORATORS[name].takes);
  return [];
}

/** Whether the class is an element of its own, and this file shows that it has no shadow root. */
function rendersIntoLightDom(context: Context, owner: TS.ClassLikeDeclaration): boolean {
  const has = (type: TS.ClassLikeDeclaration, name: string): boolean => decoratorsOf(type).some(({ expression }) => context.imports.callOf(expression)?.name === name);
  const lineage = localLineage(owner);
  return has(owner, 'CustomElement') && extendsBaseComponent(context, lineage.at(-1)!) && !lineage.some((type) => has(type, 'ShadowDOM'));
}

export function addStyles(context: Context, plan: ClassPlan, owner: TS.ClassLikeDeclaration): void {
  const scope = scopesIn(context.imports, context.file).get(owner);
  if (!scope) return;
  const decorators = styleDecorators(context.imports, owner);
  if (!baseClassOf(owner)) return context.report(decorators[0].argument.parent.parent, 'misplaced-decorator', decorators[0].name, 'a class that extends BaseComponent');

  const sheets = decorators.flatMap((decorator) => sheetsOf(context, decorator));
  const addresses: Value[] = [];
  for (const sheet of sheets) {
    scopeRules(sheet, scope, rendersIntoLightDom(context, owner));
    linkAssets(sheet, addresses);
  }
  const roots = sheets.map(({ root }) => root);
  scopeKeyframes(roots, scope);
  plan.calls.push({ helper: 'styles', args: [constant(scope), withAddresses(roots.map(printRules).join(''), addresses)], origin: decorators[0].argument });
}
