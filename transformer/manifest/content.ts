// The slots and the parts in what a class renders.
import { type DefaultTreeAdapterTypes as Parsed, parseFragment } from 'parse5';
import type TS from 'typescript';
import { branchesOf, findAll, isThisMember, nameOf, returnsOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { declarationAt, instanceOf, stringsOf } from './symbols.js';

/** An element with the values that each of its attributes is known to take. */
interface Written {
  tag: string;
  attributes: Map<string, string[]>;
}

/** `render` and the code that it uses, in whichever file: members of the class, functions and function components. */
function renderCode(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): TS.Node[] {
  const memberNamed = (name: string): TS.Node[] => instanceOf(checker, owner).getProperty(name)?.declarations ?? [];
  const usedBy = (node: TS.Node): TS.Node | TS.Node[] | undefined => {
    if (isThisMember(node) && ts.isIdentifier(node.name)) return memberNamed(node.name.text);
    return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? declarationAt(checker, node) : undefined;
  };
  const isCode = (node: TS.Node): boolean => !node.getSourceFile().isDeclarationFile && (ts.isFunctionLike(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node));
  const isName = (node: TS.Node): node is TS.Expression => ts.isPropertyAccessExpression(node) || (ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node.parent));
  const reached = new Set(memberNamed('render').filter(isCode));
  for (const code of reached) {
    for (const used of findAll(code, isName).flatMap((name) => usedBy(name) ?? [])) if (isCode(used)) reached.add(used);
  }
  return [...reached];
}

function jsxElements(checker: TS.TypeChecker, code: TS.Node): Written[] {
  const valuesOf = ({ initializer }: TS.JsxAttribute): string[] => {
    if (initializer && ts.isJsxExpression(initializer)) return initializer.expression ? stringsOf(checker, initializer.expression) : [];
    return [initializer && ts.isStringLiteral(initializer) ? initializer.text : ''];
  };
  return findAll(code, ts.isJsxOpeningLikeElement).map(({ tagName, attributes }) => ({
    tag: tagName.getText(),
    attributes: new Map(attributes.properties.filter(ts.isJsxAttribute).map((attribute) => [attribute.name.getText(), valuesOf(attribute)])),
  }));
}

/** The elements of the markup that a `render` returns as a string. */
function markupElements(code: TS.Node): Written[] {
  if (!ts.isMethodDeclaration(code) || nameOf(code.name) !== 'render') return [];
  const inside = (parent: Parsed.ParentNode): Written[] =>
    parent.childNodes.flatMap((node) => {
      if (!('tagName' in node)) return [];
      return [{ tag: node.tagName, attributes: new Map(node.attrs.map(({ name, value }) => [name, value.includes('${') ? [] : [value]])) }, ...inside(node)];
    });
  return returnsOf(code).flatMap(branchesOf).flatMap((node) => {
    if (ts.isTemplateExpression(node)) return inside(parseFragment([node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('${}')));
    return ts.isStringLiteralLike(node) ? inside(parseFragment(node.text)) : [];
  });
}

export function contentOf(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): { slots: string[]; parts: string[] } {
  const elements = renderCode(checker, owner).flatMap((code) => [...jsxElements(checker, code), ...markupElements(code)]);
  // `n-else="name"` shows such a slot's own content, and nothing can be passed to it.
  const branches = elements.flatMap(({ attributes }) => attributes.get('n-else') ?? []).filter(Boolean);
  return {
    slots: elements.filter(({ tag }) => tag === 'slot').flatMap(({ attributes }) => attributes.get('name') ?? ['']).filter((name) => !branches.includes(name)),
    parts: elements.filter(({ tag }) => /^[a-z]/.test(tag)).flatMap(({ attributes }) => attributes.get('part') ?? []).flatMap((names) => names.match(/\S+/g) ?? []),
  };
}
