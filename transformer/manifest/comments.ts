// Doc comments.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import type { Doc, Named } from './description.js';

/** A tag such as `@fires {Type} name - description` or `@cssprop [name=default] - description`. */
export interface ListedTag extends Named {
  type?: string;
  default?: string;
}

function textOf(comment: TS.JSDoc['comment']): string | undefined {
  return ts.getTextOfJSDocComment(comment)?.replaceAll('\r\n', '\n').trim() || undefined;
}

/** A comment may also stand between the decorators and the keyword, where TypeScript does not look for one. */
function commentsOf(node: TS.Node): TS.JSDoc[] {
  const { text } = node.getSourceFile();
  const decorators = (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [];
  const between = decorators.flatMap(({ end }) => ts.getLeadingCommentRanges(text, end) ?? []).map(({ pos, end }) => {
    return ts.createSourceFile('comment.ts', `${text.slice(pos, end)}\nclass Holder {}`, ts.ScriptTarget.Latest, true).statements[0];
  });
  return [node, ...between].flatMap((holder) => ts.getJSDocCommentsAndTags(holder).filter(ts.isJSDoc));
}

function tagsOf(node: TS.Node, name: RegExp): TS.JSDocTag[] {
  return commentsOf(node).flatMap(({ tags }) => tags?.filter(({ tagName }) => name.test(tagName.text)) ?? []);
}

export function docOf(node: TS.Node | undefined): Doc {
  if (!node) return {};
  const [deprecated] = tagsOf(node, /^deprecated$/);
  const own = ts.isParameter(node) ? ts.getJSDocParameterTags(node)[0] : (tagsOf(node, /^description$/)[0] ?? commentsOf(node).at(-1));
  return {
    summary: textOf(tagsOf(node, /^summary$/)[0]?.comment),
    description: ts.isParameter(node) ? textOf(own?.comment)?.replace(/^- /, '') : textOf(own?.comment),
    deprecated: deprecated && (textOf(deprecated.comment) ?? true),
  };
}

export function returnDocOf(node: TS.Node | undefined): string | undefined {
  return node && textOf(tagsOf(node, /^returns?$/)[0]?.comment);
}

/** Whether the author keeps `node` out of the component's public face. */
export function isHidden(node: TS.Node): boolean {
  return tagsOf(node, /^(internal|ignore|private|protected)$/).length > 0;
}

/** The length of the `{…}` that `text` starts with; a type may have braces of its own. */
function bracedLength(text: string): number {
  let depth = 0;
  for (const { 0: brace, index } of text.startsWith('{') ? text.matchAll(/[{}]/g) : []) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return 0;
}

export function listedTags(node: TS.Node, name: RegExp): ListedTag[] {
  return tagsOf(node, name).map(({ comment }) => {
    const text = textOf(comment) ?? '';
    const length = bracedLength(text);
    const [, bracketed, fallback, plain, description] = /^\s*(?:\[([^=\]]+)(?:=([^\]]*))?\]|(?!-(?:\s|$))(\S+))?\s*(?:-\s*)?([^]*)$/.exec(text.slice(length))!;
    return { name: bracketed ?? plain ?? '', type: length > 0 ? text.slice(1, length - 1).trim() : undefined, default: fallback, description: description || undefined };
  });
}
