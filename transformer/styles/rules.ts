// Checks and scopes the rules of a sheet, and prints them.
import type { AtRule, ChildNode, Container, Declaration, Rule } from 'postcss';
import { KEYFRAMES } from './keyframes.js';
import { parsers } from './parsers.js';
import { InvalidSelector, scopeSelectors, type SelectorScope } from './selectors.js';
import { report, type Sheet, startOf } from './sheet.js';

/** The blocks of these hold descriptors or frames, and no rules for elements. */
const DESCRIBING = /^(font-face|font-feature-values|font-palette-values|page|property|counter-style|position-try|view-transition|color-profile|function)$/i;

function faultOf({ prop, value }: Declaration, hasElement: boolean): string | undefined {
  if (prop.startsWith('//')) return 'A comment is written /* like this */.';
  if (!/^(\\.|[\w\u0080-\uffff-])+$/.test(prop)) return `"${prop}" is not the name of a property.`;
  if (!hasElement) return `"${prop}" stands outside a rule. For the component's element, put it into :host { … }.`;
  return value.trim() || prop.startsWith('--') ? undefined : `"${prop}" has no value.`;
}

/** Whether all that `rule` has is rules for elements inside its own. */
function onlyHoldsRules(rule: Rule): boolean {
  const isInner = (selector: string): boolean => !selector.replace(/^&(?=[\s>])/, '').includes('&');
  return rule.nodes.every((node) => node.type === 'comment' || (node.type === 'rule' && node.selectors.every(isInner)));
}

/** `@scope (.card) to (.body)`: the root of the scope is the component's own. */
function scopeRoot(rule: AtRule, scope: SelectorScope, isNested: boolean): void {
  const { values } = parsers();
  const [root, ...rest] = values(rule.params).nodes;
  if (root?.type !== 'function' || root.value !== '') throw new InvalidSelector('@scope needs its root here, as in @scope (.card).');
  rule.params = `(${scopeSelectors(values.stringify(root.nodes), scope, isNested)})${values.stringify(rest)}`;
}

export function scopeRules({ origin, root }: Sheet, name: string, isLight: boolean): void {
  const visit = (node: ChildNode, isNested: boolean): void => {
    const scope = { name, isLight, warn: (reason: string) => report(origin, startOf(node), 'ineffective-css', reason) };
    if (node.type === 'comment' || (node.type === 'atrule' && (DESCRIBING.test(node.name) || KEYFRAMES.test(node.name)))) return;
    if (node.type === 'decl') {
      const fault = faultOf(node, isNested);
      if (fault) report(origin, startOf(node), 'invalid-css', fault);
      return;
    }
    const selects = node.type === 'rule' || node.name.toLowerCase() === 'scope';
    try {
      if (node.type === 'rule') node.selector = scopeSelectors(node.selector, { ...scope, isAncestor: onlyHoldsRules(node) }, isNested);
      else if (selects) scopeRoot(node, scope, isNested);
    } catch (error) {
      if (!(error instanceof InvalidSelector)) throw error;
      report(origin, startOf(node), 'invalid-css', error.message);
    }
    for (const child of node.nodes ?? []) visit(child, isNested || selects);
  };
  for (const node of root.nodes) visit(node, false);
}

/** Leaves out comments, and the space between rules and declarations. */
export function printRules(container: Container): string {
  const nodes = container.nodes!.filter((node) => node.type !== 'comment' && !(node.type === 'atrule' && node.name === 'charset'));
  const print = (node: ChildNode, index: number): string => {
    // An empty custom property is valid in every browser only with its space.
    if (node.type === 'decl') return `${node.prop}:${node.value.replace(/(?<!\\)\s+$/, '') || ' '}${node.important ? '!important' : ''}${index < nodes.length - 1 ? ';' : ''}`;
    if (node.type === 'rule') return `${node.selector}{${printRules(node)}}`;
    const { name, params, nodes: block } = node as AtRule;
    return `@${name}${params && ` ${params}`}${block ? `{${printRules(node as AtRule)}}` : ';'}`;
  };
  return nodes.map(print).join('');
}
