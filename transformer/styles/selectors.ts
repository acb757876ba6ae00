// Ties selectors to a scope. `:where` adds no specificity, so the cascade stays as it was written.
import type { Node, Pseudo, Selector } from 'postcss-selector-parser';
import { parsers } from './parsers.js';

export class InvalidSelector extends Error {}

export interface SelectorScope {
  name: string;
  /** Whether the class is known to render into light DOM. */
  isLight: boolean;
  /** Whether the rule styles nothing itself, and only names an ancestor for the rules inside it. */
  isAncestor?: boolean;
  warn(reason: string): void;
}

/** Where `:host` is looked for: as an element of the tree, or as the host of the shadow root that has the sheet. */
type Side = 'light' | 'shadow';

/** Simple selectors that stand together, and the combinator before them. */
interface Compound {
  combinator: string;
  parts: Node[];
}

const HOST = /^:host(-context)?$/i;
const MATCHES_ANY = /^:(is|where)$/i;
const TAKES_SELECTORS = /^:(is|where|not|has)$/i;
const HAS = /^:has$/i;

function isPseudo(node: Node, name: RegExp): node is Pseudo {
  return node.type === 'pseudo' && name.test(node.value);
}

function isPseudoElement(node: Node): boolean {
  return isPseudo(node, /^(::|:(before|after|first-line|first-letter)$)/i);
}

function isPage(node: Node): boolean {
  return isPseudo(node, /^:root$/i) || (node.type === 'tag' && /^(html|body)$/i.test(node.value));
}

function startsCompound(node: Node): boolean {
  return !node.prev() || node.prev()!.type === 'combinator';
}

/** Whether `node` says itself which elements it means, so that the scope must not narrow it. */
function isAnchored(node: Node): boolean {
  if (node.type !== 'pseudo') return node.type === 'nesting';
  if (HOST.test(node.value)) return true;
  // `p:global(.wide)` is still one of the component's own.
  if (node.value === ':global') return startsCompound(node);
  return MATCHES_ANY.test(node.value) && node.nodes.some((selector) => compoundsOf(selector).at(-1)!.parts.some(isAnchored));
}

function compoundsOf(selector: Selector): Compound[] {
  const compounds: Compound[] = [{ combinator: '', parts: [] }];
  for (const node of selector.nodes) {
    if (node.type === 'combinator') compounds.push({ combinator: node.value.trim() || ' ', parts: [] });
    else if (node.type !== 'comment') compounds.at(-1)!.parts.push(node);
  }
  return compounds;
}

/** A part as it is written, but without the `:global()` around anything inside it. */
function textOf(node: Node): string {
  if (node.type !== 'pseudo' || node.nodes.length === 0) return String(node).trim();
  const inside = node.nodes.map((selector) => selector.nodes.map((part) => (part.type === 'pseudo' ? textOf(part) : String(part))).join('').trim());
  if (node.value !== ':global') return `${node.value}(${inside.join(',')})`;
  const isPlain = inside.length === 1 && (startsCompound(node) || node.first.nodes.every(({ type }) => type !== 'tag' && type !== 'combinator'));
  return isPlain ? inside[0] : `:is(${inside.join(',')})`;
}

function hasInside(node: Node, test: (inner: Node) => boolean): boolean {
  return test(node) || ('nodes' in node && node.nodes.some((inner) => hasInside(inner, test)));
}

function looksInside(node: Node): boolean {
  return hasInside(node, (inner) => isPseudo(inner, HAS));
}

/** A part that tests an element. The other elements that it names, as in `:has(p)` or `:not(.a p)`, are the component's own too. */
function conditionText(part: Node, scope: SelectorScope): string {
  if (!isPseudo(part, TAKES_SELECTORS)) return textOf(part);
  return `${part.value}(${scopeList(part.nodes, scope, !HAS.test(part.value) && !isAnchored(part))})`;
}

/** `:host(.on):hover` becomes `[scope-host].on:hover`, or `:host([scope-host].on:hover)`. */
function hostText(parts: Node[], scope: SelectorScope, side: Side, isSubject: boolean): string {
  const argumentOf = (part: Pseudo): string => part.nodes.map((selector) => selector.nodes.map(textOf).join('')).join(',');
  const contexts = parts.filter((part) => isPseudo(part, /^:host-context$/i)).map(argumentOf);
  // Only beside `:host()` does `:has()` see into the shadow root.
  const beside = parts.filter((part) => !isPseudo(part, HOST) && looksInside(part));
  const content = beside.map((part) => conditionText(part, scope)).join('');
  const conditions = parts.filter((part) => !beside.includes(part)).map((part) => {
    if (!isPseudo(part, HOST)) return part.type === 'tag' || part.type === 'universal' ? `:is(${textOf(part)})` : textOf(part);
    return part.nodes.length > 0 && part.value.toLowerCase() === ':host' ? `:is(${argumentOf(part)})` : '';
  });
  // The mark keeps the sheet of a light component from the host of a shadow root around it.
  const mark = `[${scope.name}-host]`;
  // A browser that lacks `:host-context` would drop the whole rule, were it not inside `:is`.
  if (side === 'shadow') return `:host(:where(${mark})${conditions.join('')})${content}${contexts.map((context) => `:is(:host-context(${context}))`).join('')}`;
  // As with a shadow root, a rule of the page or of the parent for the element wins over `:host`.
  return (isSubject ? `:where(${mark})` : mark) + conditions.join('') + content + contexts.map((context) => `:is(${context},${context} *)`).join('');
}

/** With `isTied`, the selector around this one has said whose element it is. */
function scopeCompound(parts: Node[], scope: SelectorScope, side: Side, isSubject: boolean, isTied: boolean): string {
  const end = parts.some(isPseudoElement) ? parts.findIndex(isPseudoElement) : parts.length;
  const [element, rest] = [parts.slice(0, end), parts.slice(end).map(textOf).join('')];
  if (element.some((part) => isPseudo(part, HOST))) return hostText(element, scope, side, isSubject) + rest;
  const isLeftAlone = isTied || element.some(isAnchored) || ((!isSubject || scope.isAncestor) && element.some(isPage));
  return element.map((part) => conditionText(part, scope)).join('') + (isLeftAlone ? '' : `:where([${scope.name}])`) + rest;
}

function scopeList(selectors: Selector[], scope: SelectorScope, isSubjectTied = false): string {
  const scoped = selectors.flatMap((selector) => {
    const compounds = compoundsOf(selector);
    // A subclass may add a shadow root, so both sides are written. They are equal for a selector without `:host`.
    return (['light', 'shadow'] as const).map((side) =>
      compounds
        .map(({ combinator, parts }, index) => {
          const isSubject = index === compounds.length - 1;
          return combinator + (parts.length > 0 ? scopeCompound(parts, scope, side, isSubject, isSubject && isSubjectTied) : '');
        })
        .join(''),
    );
  });
  return [...new Set(scoped)].join(',');
}

/** The parser takes nearly anything, and a browser would drop the rule without a word. */
function check(selector: Selector, scope: SelectorScope, isNested: boolean): void {
  const compounds = compoundsOf(selector);
  const text = String(selector).trim();
  if (compounds.some(({ parts }, index) => parts.length === 0 && (index > 0 || !isNested || compounds.length === 1))) {
    throw new InvalidSelector(text ? `"${text}" lacks a selector beside a combinator.` : 'A selector is missing.');
  }
  const isDeep = (node: Node): boolean => isPseudo(node, /^(:deep|::(v|ng)-deep)$/) || (node.type === 'combinator' && !/^([>+~]|\|\||)$/.test(node.value.trim()));
  selector.walk((node) => {
    if (isDeep(node)) throw new InvalidSelector(`CSS has no "${node.value!.trim()}". To reach beyond the component's own content, use :global(…).`);
    if (isPseudo(node, /^:global$/) && !node.nodes.some((inner) => inner.nodes.length > 0)) throw new InvalidSelector(':global takes a selector in parentheses.');
    if (node.type === 'nesting' && !isNested) throw new InvalidSelector('"&" stands outside a rule. For the component\'s element, write :host.');
    if (node.prev()?.type === 'nesting' && node.type === 'tag' && /^[-_]/.test(node.value)) throw new InvalidSelector(`In CSS, "&${node.value}" does not join names. Write the whole name.`);
    if ((node.type === 'class' || node.type === 'id') && !/^(?!-?\d)(\\.|[\w\u0080-\uffff-])/.test(String(node).trim().slice(1))) throw new InvalidSelector(`"${text}" is not a selector.`);
    if (scope.isLight && isPseudo(node, /^::slotted$/i)) scope.warn('::slotted() needs @ShadowDOM. In light DOM, reach slotted children with :global(…).');
  });
  if (selector.nodes.some((node) => node.type === 'tag' && !/^(\\.|[\w\u0080-\uffff -])+$/.test(String(node).trim()))) throw new InvalidSelector(`"${text}" is not a selector.`);
  const subject = compounds.at(-1)!.parts;
  if (subject.some(isPage) && !subject.some(isAnchored) && !scope.isAncestor) scope.warn(`"${text}" is no part of the component. Use :host for its element, or :global(…) for the page.`);
}

/**
 * The selector list `text`, for the component's own content only.
 * @throws InvalidSelector
 */
export function scopeSelectors(text: string, scope: SelectorScope, isNested: boolean): string {
  if (/^\/\//m.test(text)) throw new InvalidSelector('A comment is written /* like this */.');
  let selectors: Selector[];
  try {
    selectors = parsers().selectors().astSync(text).nodes;
  } catch {
    throw new InvalidSelector(`"${text}" is not a selector.`);
  }
  if (/(?<!\\),\s*$/.test(text)) throw new InvalidSelector('A selector is missing.');
  for (const selector of selectors) check(selector, scope, isNested);
  return scopeList(selectors, scope);
}
