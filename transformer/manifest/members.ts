// The props, fields and methods that a class declares.
import type TS from 'typescript';
import { hasModifier, isInlineFunction, isStatic, literalOf, nameOf, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { docOf, isHidden } from './comments.js';
import { type Field, merged, type Method, type Prop } from './description.js';
import { instanceOf, usesOf } from './symbols.js';

/** Members through which a component talks to enbind or to the browser, and not to its users. */
const PLUMBING = /^(render|data|model|store|services|lifeCycle|dispose|setup|(connected|disconnected|connectedMove|adopted|attributeChanged|form[A-Z]\w+)Callback)$/;

const INJECTING = ['Select', 'Inject'];

/** What `@FormControl` adds. */
const CONTROL_PROPS = [
  { name: 'value', type: 'string', default: "''", description: 'What the form submits.' },
  { name: 'name', type: 'string', default: "''", description: 'The name under which the form submits the value.' },
  { name: 'required', type: 'boolean', default: 'false', description: 'Whether the form needs a value.' },
  { name: 'disabled', type: 'boolean', default: 'false', description: 'Whether the control is disabled.' },
];

/** The members of the type `FormControlMembers`, which a class need not declare to have them. */
function controlMembers(checker: TS.TypeChecker, use: TS.CallExpression): TS.Symbol[] {
  const file = use.getSourceFile();
  const modules = file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier) ?? []);
  const members = modules.map((module) => checker.tryGetMemberInModuleExports('FormControlMembers', module)).find(Boolean);
  return members ? checker.getDeclaredTypeOfSymbol(members).getProperties().filter(({ name }) => !CONTROL_PROPS.some((prop) => prop.name === name)) : [];
}

/** The type that the class gives a key of `data`, and the declaration of that key. */
function dataKey(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, name: string): { type?: TS.Type; node?: TS.Node } {
  const data = instanceOf(checker, owner).getProperty('data');
  const key = data && checker.getApparentType(checker.getTypeOfSymbol(data)).getProperty(name);
  return { type: key && checker.getTypeOfSymbol(key), node: key?.declarations?.[0] };
}

/** Whether every component has the name, as an element or as a `BaseComponent`. */
function isTaken(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, name: string): boolean {
  const inherits = (type: TS.Type): boolean =>
    type.symbol?.name === 'BaseComponent' ? type.getProperty(name) !== undefined : (((type as TS.TypeReference).target ?? type).getBaseTypes() ?? []).some(inherits);
  return inherits(instanceOf(checker, owner));
}

/** `null` or `[]` as a default says nothing about what else may be set. */
function typeOfDefault(checker: TS.TypeChecker, key: TS.Symbol): TS.Type | string {
  const type = checker.getTypeOfSymbol(key);
  if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return 'unknown';
  const item = checker.isArrayType(type) && checker.getTypeArguments(type as TS.TypeReference)[0];
  if (item && item.flags & (ts.TypeFlags.Never | ts.TypeFlags.Undefined)) return 'unknown[]';
  return type.isUnion() ? type : checker.getWidenedType(checker.getBaseTypeOfLiteralType(type));
}

function declaredProp(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, key: TS.Symbol): Prop {
  const { name, valueDeclaration: node } = key;
  const data = dataKey(checker, owner, name);
  const value = node && ts.isPropertyAssignment(node) ? node.initializer : undefined;
  const literal = value && literalOf(value)?.value;
  const [doc] = merged([{ name, ...docOf(data.node) }], [{ name, ...docOf(node) }]);
  return {
    ...doc,
    owner,
    type: data.type ?? typeOfDefault(checker, key),
    default: value?.getText(),
    defaultText: literal == null || literal === false ? undefined : String(literal),
    attributes: [...new Set([name.replace(/[A-Z]/g, '-$&').toLowerCase(), name.toLowerCase()])],
    isProperty: !isTaken(checker, owner, name),
  };
}

export function propsOf(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, inherited: Prop[]): Prop[] {
  const control = usesOf(owner, 'FormControl').flatMap(() => CONTROL_PROPS.map((prop): Prop => ({ ...prop, owner, attributes: [prop.name], isProperty: true })));
  const keys = usesOf(owner, 'Properties').flatMap(({ arguments: [defaults] }) => (defaults ? checker.getTypeAtLocation(defaults).getProperties() : []));
  // A subclass may give an inherited prop its type, through a type argument.
  const retyped = [...control, ...inherited].map((prop) => ({ ...prop, type: dataKey(checker, owner, prop.name).type ?? prop.type }));
  const hidden = keys.filter((key) => [key.valueDeclaration, dataKey(checker, owner, key.name).node].some((node) => node && isHidden(node)));
  return merged(retyped, keys.map((key) => declaredProp(checker, owner, key))).filter(({ name }) => !hidden.some((key) => key.name === name));
}

function isPublic(member: TS.ClassElement): boolean {
  const name = nameOf(member.name);
  const isRestricted = hasModifier(member, ts.SyntaxKind.PrivateKeyword) || hasModifier(member, ts.SyntaxKind.ProtectedKeyword) || isHidden(member);
  return name !== undefined && !PLUMBING.test(name) && !isRestricted && !isStatic(member) && !INJECTING.some((decorator) => usesOf(member, decorator).length > 0);
}

function publicMembers(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): TS.Symbol[] {
  const names = new Set(owner.members.filter(isPublic).map((member) => nameOf(member.name)));
  const own = instanceOf(checker, owner).getProperties().filter(({ name }) => names.has(name));
  return [...usesOf(owner, 'FormControl').flatMap((use) => controlMembers(checker, use)), ...own];
}

export function fieldsOf(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): Field[] {
  return publicMembers(checker, owner)
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Method))
    .map((symbol) => {
      const node = symbol.declarations![0];
      const value = ts.isPropertyDeclaration(node) && node.initializer && !isInlineFunction(unwrap(node.initializer)) ? node.initializer : undefined;
      const hasOnlyGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
      const readonly = hasOnlyGetter || hasModifier(node, ts.SyntaxKind.ReadonlyKeyword) || undefined;
      return { name: symbol.name, ...docOf(node), owner, type: checker.getTypeOfSymbol(symbol), default: value?.getText(), readonly };
    });
}

export function methodsOf(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): Method[] {
  return publicMembers(checker, owner)
    .filter(({ flags }) => flags & ts.SymbolFlags.Method)
    .map((symbol) => ({ name: symbol.name, ...docOf(symbol.declarations![0]), owner, signatures: checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures() }));
}
