// What the HTML parser makes of a tag, so that a template holds only what comes out as written.
import { htmlTagNames } from 'html-tag-names';
import { htmlVoidElements } from 'html-void-elements';
import { mathmlTagNames } from 'mathml-tag-names';
import { type DefaultTreeAdapterTypes as Parsed, html, parseFragment } from 'parse5';
import { svgTagNames } from 'svg-tag-names';
import { isCustomTag, type Tag } from '../../../runtime/dom/attribute-rules.js';
import type { Namespace } from '../ir.js';
import { findAttribute, type SourceElement, textOf } from './source.js';

export { isCustomTag, type Tag };

const TAGS: Record<Namespace, Set<string>> = {
  // `image` is only an old misspelling of `img` in HTML.
  html: new Set(htmlTagNames.filter((tag) => !['svg', 'math', 'image'].includes(tag))),
  svg: new Set(svgTagNames),
  math: new Set(mathmlTagNames.filter((tag) => tag !== 'image')),
};

const URIS: Record<Namespace, string> = { html: html.NS.HTML, svg: html.NS.SVG, math: html.NS.MATHML };
const NAMESPACES = ['html', 'svg', 'math'] as const;
const VOID = new Set(htmlVoidElements);

export function knownTags(): string[] {
  return NAMESPACES.flatMap((namespace) => [...TAGS[namespace]]);
}

export function isKnownTag(tag: string): boolean {
  return NAMESPACES.some((namespace) => TAGS[namespace].has(tag));
}

export function isVoid({ tag, namespace }: Tag): boolean {
  return namespace === 'html' && VOID.has(tag);
}

/** Whether the parser reads the content of the element as text, in which there are no elements and no comments. */
export function holdsOnlyText({ tag, namespace }: Tag): boolean {
  return namespace === 'html' && (tag === 'textarea' || tag === 'title' || html.hasUnescapedText(tag, true));
}

/** The namespace of `element`, which stands where the namespace is `outer`. */
export function namespaceOf(element: SourceElement, outer: Namespace): Namespace {
  const { tag } = element;
  const declared = textOf(findAttribute(element, 'xmlns'));
  const byAttribute = NAMESPACES.find((namespace) => URIS[namespace] === declared);
  if (byAttribute) return byAttribute;
  if (outer === 'html' && TAGS.html.has(tag) && TAGS.svg.has(tag)) {
    // An `a` around a `circle` is SVG's, even where no `svg` is in sight.
    const isDrawn = element.children.some((child) => child.kind === 'element' && child.tag !== 'svg' && TAGS.svg.has(child.tag) && !TAGS.html.has(child.tag));
    if (isDrawn) return 'svg';
  }
  return [outer, ...NAMESPACES].find((namespace) => TAGS[namespace].has(tag)) ?? outer;
}

export function namespaceInside({ tag, namespace }: Tag): Namespace {
  const holdsHtml = namespace === 'svg' ? ['foreignObject', 'desc', 'title'] : ['mi', 'mo', 'mn', 'ms', 'mtext'];
  return holdsHtml.includes(tag) ? 'html' : namespace;
}

/** The element that a template needs around `root` for the parser to give it its namespace. */
export function wrapperOf({ tag, namespace }: Tag): Tag | undefined {
  return namespace === 'html' || tag === namespace ? undefined : { tag: namespace, namespace };
}

const MAX_REMEMBERED = 20_000;
const verdicts = new Map<string, boolean>();

/** Whether the open tags of `chain`, followed by `content`, give that chain with one node inside. */
function parsesAsWritten(chain: Tag[], content: string): boolean {
  const markup = chain.map(({ tag }) => `<${tag}>`).join('') + content;
  const key = markup + chain.map(({ namespace }) => namespace[0]).join('');
  let verdict = verdicts.get(key);
  if (verdict === undefined) {
    let nodes = parseFragment(markup).childNodes;
    verdict = chain.every(({ tag, namespace }) => {
      const [element, sibling] = nodes as Parsed.Element[];
      // parse5 lacks this entry in the standard's table of SVG names.
      const parsed = element?.tagName === 'fedropshadow' ? 'feDropShadow' : element?.tagName;
      if (sibling || parsed !== tag || element.namespaceURI !== URIS[namespace]) return false;
      nodes = ('content' in element ? (element as Parsed.Template).content : element).childNodes;
      return true;
    });
    verdict &&= nodes.length === (content ? 1 : 0);
    if (verdicts.size >= MAX_REMEMBERED) verdicts.clear();
    verdicts.set(key, verdict);
  }
  return verdict;
}

/** Whether `child` can stand in a template inside `ancestors`, the outermost first. */
export function elementFits(ancestors: Tag[], child: Tag): boolean {
  const parent = ancestors.at(-1);
  if (parent && holdsOnlyText(parent)) return false;
  // The closing tag of a script must not appear in the output, and that of a template's root is left out.
  if (parent && child.tag === 'script') return false;
  // Whether it leaves SVG depends on its attributes.
  if (child.tag === 'font' && child.namespace !== 'html') return false;
  // Browsers differ in what else they keep inside a select.
  if (child.tag !== 'option' && child.tag !== 'optgroup' && ancestors.some(({ tag }) => tag === 'select')) return false;
  // The parser closes the outer one, which only shows in what follows.
  if (/^(a|nobr)$/.test(child.tag) && child.namespace === 'html' && ancestors.some(({ tag }) => tag === child.tag)) return false;
  // In a template, the first child decides whether the parser takes the parts of a table.
  if (parent?.tag === 'template' && /^(caption|col|colgroup|t(head|body|foot|r|d|h))$/.test(child.tag)) return false;
  if (child.tag === 'plaintext') return false;
  // The comment shows that the element stays open, which a form inside a table does not.
  return parsesAsWritten([...ancestors, child], isVoid(child) || holdsOnlyText(child) ? '' : '<!>');
}

export function textFits(ancestors: Tag[], text: string): boolean {
  const parent = ancestors.at(-1)!;
  if (text.includes('\0')) return false;
  // Raw text has no character references, so it cannot hold what would need one.
  if (parent.namespace === 'html' && html.hasUnescapedText(parent.tag, true) && /[<\r]/.test(text)) return false;
  if (parent.tag === 'noscript') return false;
  return parsesAsWritten(ancestors, 'x');
}
