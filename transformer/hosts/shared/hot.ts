// Decides whether a module can be updated in a running page, and writes the code that does it.
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type TS from 'typescript';
import { styleDecorators } from '../../styles/scope.js';
import { Imports } from '../../syntax/imports.js';
import { baseClassOf, decoratorsOf, findAll, hasModifier, isInlineFunction, isStatic, isThisMember, literalOf, nameOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';

/** Methods that have done their work when the edit comes, or that the browser has taken hold of. */
const HOOKS = /^(lifeCycle|dispose|\w+Callback)$/;

/** What an array can be asked without being changed. */
const READING = /^(map|flatMap|filter|find|findIndex|some|every|includes|indexOf|join|slice|length)$/;

function isImmutable(declaration: TS.VariableDeclaration): boolean {
  const { name, initializer } = declaration;
  if (!initializer) return false;
  const value = unwrap(initializer);
  if (literalOf(value) || isInlineFunction(value)) return true;
  const isData = (node: TS.Expression): boolean =>
    literalOf(node) !== undefined ||
    (ts.isArrayLiteralExpression(node) && node.elements.every(isData)) ||
    (ts.isObjectLiteralExpression(node) && node.properties.every((entry) => ts.isPropertyAssignment(entry) && isData(entry.initializer)));
  if (ts.isAsExpression(initializer) && ts.isConstTypeReference(initializer.type)) return isData(value);
  const uses = findAll(declaration.getSourceFile(), ts.isIdentifier).filter((node) => node !== name && node.text === name.getText());
  const isRead = ({ parent }: TS.Node): boolean => ts.isPropertyAccessExpression(parent) && READING.test(parent.name.text) && !ts.isBinaryExpression(parent.parent);
  const isExported = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
  return !isExported && ts.isArrayLiteralExpression(value) && value.elements.every((item) => literalOf(item)) && uses.every(isRead);
}

/** `GlobalProvider.register(X)`, or a `bootstrap` with only components: a second call changes nothing. */
function onlyRegisters(imports: Imports, call: TS.Expression): boolean {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression) || imports.exportOf(call.expression.expression) !== 'GlobalProvider') return false;
  const [options] = call.arguments;
  if (call.expression.name.text !== 'bootstrap') return call.expression.name.text === 'register';
  return options !== undefined && ts.isObjectLiteralExpression(options) && options.properties.every(({ name }) => /^(components|expanders)$/.test(nameOf(name) ?? ''));
}

/** Inside a class its name means the newest class, which no instance has. As a tag, that does no harm. */
function namesItself(node: TS.ClassDeclaration): boolean {
  const isValue = ({ parent }: TS.Node): boolean => !ts.isTypeReferenceNode(parent) && !ts.isJsxOpeningLikeElement(parent) && !ts.isJsxClosingElement(parent);
  return node.members.flatMap((member) => findAll(member, ts.isIdentifier)).some((name) => name.text === node.name?.text && isValue(name));
}

/** A method of a second class cannot reach the first one's `#private` members, and would have statics of its own. */
function isPlainClass(imports: Imports, node: TS.ClassDeclaration): boolean {
  const ownsState = (member: TS.ClassElement): boolean =>
    ts.isClassStaticBlockDeclaration(member) || (ts.isPropertyDeclaration(member) && (isStatic(member) || hasModifier(member, ts.SyntaxKind.AccessorKeyword)));
  const hasOnlyOurDecorators = findAll(node, ts.isDecorator).every(({ expression }) => imports.callOf(expression));
  const hasPrivateMembers = findAll(node, ts.isPrivateIdentifier).length > 0;
  return node.name !== undefined && hasOnlyOurDecorators && !hasPrivateMembers && !node.members.some(ownsState) && !namesItself(node);
}

function isType(node: TS.Statement): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || hasModifier(node, ts.SyntaxKind.DeclareKeyword);
}

/** Whether running `node` again has no effect, and makes no second copy of some state. */
function isRepeatable(imports: Imports, node: TS.Statement): boolean {
  if (ts.isClassDeclaration(node)) return isPlainClass(imports, node);
  if (ts.isExpressionStatement(node)) return onlyRegisters(imports, node.expression);
  if (ts.isExportAssignment(node)) return ts.isIdentifier(node.expression);
  if (!ts.isVariableStatement(node)) return ts.isExportDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isEnumDeclaration(node) || ts.isEmptyStatement(node);
  const { flags, declarations } = node.declarationList;
  return (flags & ts.NodeFlags.Const) !== 0 && declarations.every(isImmutable);
}

/** The methods of a component that are looked up anew each time: those that its construction and its hooks do not use. */
function replaceableMembers(imports: Imports, node: TS.ClassDeclaration): TS.ClassElement[] {
  const base = baseClassOf(node);
  const hasTag = decoratorsOf(node).some(({ expression }) => imports.callOf(expression)?.name === 'CustomElement');
  if (!hasTag && !(base && imports.exportOf(base) === 'BaseComponent')) return [];
  const isMethod = (member: TS.ClassElement): boolean =>
    (ts.isMethodDeclaration(member) || ts.isAccessor(member)) && member.body !== undefined && !isStatic(member) && decoratorsOf(member).length === 0;
  const fixed = new Set(node.members.filter((member) => !isMethod(member) || HOOKS.test(nameOf(member.name) ?? 'dispose')));
  for (const member of fixed) {
    for (const { name } of findAll(member, isThisMember)) for (const other of node.members) if (nameOf(other.name) === name.text) fixed.add(other);
  }
  return node.members.filter((member) => !fixed.has(member));
}

/** The text of `node` without the `replaceable` members, and without its CSS, which is updated in a way of its own. */
function fixedText(imports: Imports, node: TS.Statement, replaceable: TS.ClassElement[] = []): string {
  if (!ts.isClassDeclaration(node)) return node.getText();
  const whole = node.getSourceFile().text.slice(node.getStart(), node.members.pos);
  const head = styleDecorators(imports, node).reduce((text, { argument }) => text.replace(argument.getText(), ''), whole);
  return [head, ...node.members.filter((member) => !replaceable.includes(member)).map((member) => member.getText())].join('\n');
}

/** Where the imported names that `text` mentions come from. Other imports may come and go with the methods. */
function origins(file: TS.SourceFile, text: string): string[] {
  const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
  return file.statements.filter(ts.isImportDeclaration).flatMap((node) =>
    findAll(node, ts.isIdentifier)
      .filter((name) => words.has(name.text))
      .map((name) => `${(ts.isImportClause(name.parent) ? name : name.parent).getText()} ${node.moduleSpecifier.getText()}`),
  );
}

/** Differs after each save of a file. */
export function versionOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

/** What to append to a compiled module so that it takes hot updates; empty if only a reload would be right. */
export function hotFooter(source: string, path: string, version: number): string {
  // The router holds on to the element of an outlet.
  if (!/\bclass\b/.test(source) || source.includes('n-router-outlet')) return '';
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const imports = new Imports(file);
  const statements = file.statements.filter((node) => !isType(node) && !ts.isImportDeclaration(node));
  const classes = new Map(statements.filter(ts.isClassDeclaration).map((node) => [node, replaceableMembers(imports, node)]));
  if ([...classes.values()].flat().length === 0 || !statements.every((node) => isRepeatable(imports, node))) return '';

  const text = statements.map((node) => fixedText(imports, node, classes.get(node as TS.ClassDeclaration))).join('\n');
  const shape = createHash('sha256').update([text, ...origins(file, text)].join('\n')).digest('base64url');
  const names = [...classes.keys()].map((node) => node.name!.text);
  const entries = [...classes.values()].map((members, index) => `[${names[index]}, ${JSON.stringify(members.map((member) => nameOf(member.name)))}]`);
  return `
import { hotUpdate as __enbindHotUpdate } from "enbind/internal";
if (import.meta.hot) {
  let __enbindOnUpdate;
  [__enbindOnUpdate, ${names.join(', ')}] = __enbindHotUpdate(import.meta.hot.data, { shape: "${shape}", version: ${version}, classes: [${entries.join(', ')}] });
  import.meta.hot.accept((exports) => __enbindOnUpdate(exports));
}
`;
}
