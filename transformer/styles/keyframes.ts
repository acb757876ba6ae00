// The names of keyframes are global in a document, so those of a component get its scope.
import type { Declaration, Root } from 'postcss';
import type { Node } from 'postcss-value-parser';
import { parsers } from './parsers.js';

export const KEYFRAMES = /^(-\w+-)?keyframes$/i;

/** In the `animation` shorthand, the first word of each of these groups is no name. */
const KEYWORDS = [/^(linear|ease(-in|-out|-in-out)?|step-(start|end))$/i, /^infinite$/i, /^(normal|reverse|alternate(-reverse)?)$/i, /^(forwards|backwards|both)$/i, /^(running|paused)$/i];

/** Renames the keyframes that `roots` declare, and gives their old names. */
function renameRules(roots: Root[], scope: string): Set<string> {
  const names = new Set<string>();
  for (const root of roots) {
    root.walkAtRules(KEYFRAMES, (rule) => {
      const global = /^:global\((.+)\)$/.exec(rule.params);
      const parsed = parsers().values(global?.[1] ?? rule.params);
      const [name] = parsed.nodes;
      if (name && !global) {
        names.add(name.value);
        name.value += `-${scope}`;
      }
      rule.params = String(parsed);
    });
  }
  return names;
}

export function scopeKeyframes(roots: Root[], scope: string): void {
  const names = renameRules(roots, scope);
  if (names.size === 0) return;
  const declarations: Declaration[] = [];
  for (const root of roots) root.walkDecls((declaration) => void declarations.push(declaration));
  // A custom property joins them when an animation reads it.
  const users = new Set(declarations.filter(({ prop }) => /^(-\w+-)?animation(-name)?$/i.test(prop)));

  const rename = (nodes: Node[], keywords: RegExp[]): void => {
    let open = keywords;
    for (const node of nodes) {
      const group = open.find((words) => (node.type === 'function' ? /^(cubic-bezier|steps|linear)$/i.test(node.value) && words === KEYWORDS[0] : node.type === 'word' && words.test(node.value)));
      if (group) open = open.filter((words) => words !== group);
      else if (node.type === 'div') open = keywords;
      else if ((node.type === 'word' || node.type === 'string') && names.has(node.value)) node.value += `-${scope}`;
      else if (node.type === 'function' && node.value.toLowerCase() === 'var') {
        for (const declaration of declarations) if (declaration.prop === node.nodes[0]?.value) users.add(declaration);
        rename(node.nodes.slice(1), open);
      }
    }
  };
  for (const declaration of users) {
    const parsed = parsers().values(declaration.value);
    rename(parsed.nodes, /animation-name$/i.test(declaration.prop) ? [] : KEYWORDS);
    declaration.value = String(parsed);
  }
}
