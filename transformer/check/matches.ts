// Runs the `matches` of a binding handler, as far as it is a plain test, on an element as its JSX shows it.
import { AttributeAction, parse, type Selector, SelectorType } from 'css-what';
import type TS from 'typescript';
import { isInlineFunction, literalOf, returnsOf, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

/** What only the run time knows. */
const UNKNOWN = Symbol('unknown');
type Value = string | number | boolean | null | undefined | typeof UNKNOWN;

/** Attributes that the runtime, or the compiler, may add or remove by itself. */
const MANAGED = /^(n-|aria-|(id|name|value|style|required|tabindex|checked)$)/;

const INTERFACES: Record<string, string> = { HTMLInputElement: 'input', HTMLSelectElement: 'select', HTMLTextAreaElement: 'textarea' };

function not(value: Value): Value {
  return value === UNKNOWN ? UNKNOWN : !value;
}

function all(values: Value[]): Value {
  return values.some((value) => !value) ? false : values.includes(UNKNOWN) ? UNKNOWN : true;
}

function any(values: Value[]): Value {
  return not(all(values.map(not)));
}

class KnownElement {
  readonly tag: string;

  constructor(private readonly node: TS.JsxOpeningLikeElement) {
    this.tag = node.tagName.getText();
  }

  /** As `getAttribute` gives it. */
  attribute(given: string): string | null | typeof UNKNOWN {
    const name = given.toLowerCase();
    const { properties } = this.node.attributes;
    const isOpen = properties.some((each) => ts.isJsxSpreadAttribute(each) || /^n-(expand|ready)$/.test(each.name.getText()));
    if (isOpen || MANAGED.test(name)) return UNKNOWN;
    const written = properties.filter(ts.isJsxAttribute).filter((each) => each.name.getText().toLowerCase().replace(/^classname$/, 'class') === name);
    if (written.length !== 1) return written.length === 0 ? null : UNKNOWN;
    const { initializer } = written[0];
    return initializer && ts.isStringLiteral(initializer) && !initializer.text.includes('&') ? initializer.text : UNKNOWN;
  }

  has(name: string): Value {
    const value = this.attribute(name);
    return value === UNKNOWN ? UNKNOWN : value !== null;
  }

  data(key: string): Value {
    return this.attribute(`data-${key.replace(/[A-Z]/g, '-$&')}`) ?? undefined;
  }

  hasWord(name: string, word: string): Value {
    const value = this.attribute(name);
    return value === UNKNOWN ? UNKNOWN : value !== null && value.split(/\s+/).includes(word);
  }

  property(name: string): Value {
    if (name === 'localName') return this.tag;
    if (name === 'tagName' || name === 'nodeName') return this.tag.toUpperCase();
    const isReflected = name === 'className' || (this.tag === 'input' && /^(type|inputMode)$/.test(name));
    const value = isReflected ? this.attribute(name === 'className' ? 'class' : name) : UNKNOWN;
    // An input falls back to text for a type that the browser does not know.
    if (name === 'type' && typeof value === 'string') return /^(text|number|range|date|time|checkbox|radio|file|email|password|tel|url|search|color)$/.test(value) ? value : UNKNOWN;
    return value ?? (name === 'type' ? 'text' : '');
  }

  matches(selector: string): Value {
    try {
      return this.matchesAny(parse(selector));
    } catch {
      // The browser may know a selector that the parser does not.
      return UNKNOWN;
    }
  }

  /** Only the last compound of a selector is about the element itself. */
  private matchesAny(selectors: Selector[][]): Value {
    const isCombinator = ({ type }: Selector): boolean => /^(adjacent|child|descendant|parent|sibling|column-combinator)$/.test(type);
    return any(selectors.map((parts) => all(parts.slice(Math.max(0, parts.findLastIndex(isCombinator))).map((part) => this.matchesPart(part)))));
  }

  private matchesPart(part: Selector): Value {
    if (part.type === SelectorType.Universal) return true;
    if (part.type === SelectorType.Tag) return part.name.toLowerCase() === this.tag;
    if (part.type === SelectorType.Pseudo && Array.isArray(part.data) && /^(is|where|not)$/.test(part.name)) return part.name === 'not' ? not(this.matchesAny(part.data)) : this.matchesAny(part.data);
    if (part.type !== SelectorType.Attribute) return UNKNOWN;
    const value = this.attribute(part.name);
    if (value === UNKNOWN || value === null || part.action === AttributeAction.Exists) return this.has(part.name);
    if (part.action === AttributeAction.Element && part.ignoreCase !== true) return this.hasWord(part.name, part.value);
    if (part.action === AttributeAction.Equals && value === part.value) return true;
    // Every operator needs at least this, in whichever case.
    return value.toLowerCase().includes(part.value.toLowerCase()) ? UNKNOWN : false;
  }
}

/** Evaluates the expressions of one function, whose `parameter` is the element. */
class Test {
  constructor(
    private readonly checker: TS.TypeChecker,
    private readonly parameter: string | undefined,
    private readonly element: KnownElement,
  ) {}

  evaluate(wrapped: TS.Expression): Value {
    const node = unwrap(wrapped);
    const literal = literalOf(node);
    if (literal) return literal.value;
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) return not(this.evaluate(node.operand));
    if (ts.isBinaryExpression(node)) return this.binary(node);
    if (ts.isCallExpression(node)) return this.call(node);
    if (ts.isPropertyAccessExpression(node) && this.isElement(node.expression)) return this.element.property(node.name.text);
    if (ts.isPropertyAccessExpression(node) && this.isElement(node.expression, 'dataset')) return this.element.data(node.name.text);
    const type = this.checker.getTypeAtLocation(node);
    return type.isStringLiteral() ? type.value : UNKNOWN;
  }

  /** Whether `wrapped` is the element, or that member of it. */
  private isElement(wrapped: TS.Expression, member?: string): boolean {
    const node = unwrap(wrapped);
    return member === undefined ? ts.isIdentifier(node) && node.text === this.parameter : ts.isPropertyAccessExpression(node) && node.name.text === member && this.isElement(node.expression);
  }

  private binary({ left, right, operatorToken }: TS.BinaryExpression): Value {
    const operator = operatorToken.getText();
    if (operator === 'instanceof') return this.isElement(left) && Object.hasOwn(INTERFACES, right.getText()) ? INTERFACES[right.getText()] === this.element.tag : UNKNOWN;
    const one = this.evaluate(left);
    if (operator === 'in') return typeof one === 'string' && this.isElement(right, 'dataset') ? this.element.has(`data-${one.replace(/[A-Z]/g, '-$&')}`) : UNKNOWN;
    const other = this.evaluate(right);
    if (operator === '&&') return one === UNKNOWN ? all([one, other]) : one && other;
    if (operator === '||') return one === UNKNOWN ? any([one, other]) : one || other;
    if (one === UNKNOWN || other === UNKNOWN || !/^[!=]==?$/.test(operator)) return UNKNOWN;
    return (operator.length === 3 ? one === other : one == other) === operator.startsWith('=');
  }

  private call({ expression: callee, arguments: [first] }: TS.CallExpression): Value {
    if (first && this.isElement(first)) return resultOf(this.checker, callee, this.element);
    if (!ts.isPropertyAccessExpression(callee)) return UNKNOWN;
    const method = callee.name.text;
    const text = first ? this.evaluate(first) : '';
    if (typeof text !== 'string') return UNKNOWN;
    if (this.isElement(callee.expression, 'classList')) return method === 'contains' ? this.element.hasWord('class', text) : UNKNOWN;
    if (this.isElement(callee.expression)) return method === 'matches' ? this.element.matches(text) : method === 'hasAttribute' ? this.element.has(text) : method === 'getAttribute' ? this.element.attribute(text) : UNKNOWN;
    const subject = this.evaluate(callee.expression);
    if (typeof subject !== 'string') return UNKNOWN;
    return method === 'toLowerCase' || method === 'toUpperCase' ? subject[method]() : method === 'startsWith' || method === 'endsWith' || method === 'includes' ? subject[method](text) : UNKNOWN;
  }
}

const running = new Set<TS.Node>();

/** What the function that `node` is, or names, returns for the element. Only a body that is one `return` is run. */
function resultOf(checker: TS.TypeChecker, node: TS.Node, element: KnownElement): Value {
  const value = ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node) ? node.initializer : node;
  const signatures = value ? checker.getTypeAtLocation(value).getCallSignatures() : [];
  const declaration = signatures.length === 1 ? signatures[0].declaration : undefined;
  if (!declaration || running.has(declaration) || !(isInlineFunction(declaration) || ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration))) return UNKNOWN;
  const { body, parameters } = declaration;
  const [result] = body && ts.isBlock(body) && !(body.statements.length === 1 && ts.isReturnStatement(body.statements[0])) ? [] : returnsOf(declaration);
  if (!result) return UNKNOWN;
  running.add(declaration);
  try {
    return new Test(checker, parameters[0]?.name.getText(), element).evaluate(result);
  } finally {
    running.delete(declaration);
  }
}

/** False only where the function `matches` is sure to refuse the element. */
export function mayMatch(checker: TS.TypeChecker, matches: TS.Symbol, element: TS.JsxOpeningLikeElement): boolean {
  const isTag = /^[a-z][^.]*$/.test(element.tagName.getText());
  return !isTag || !matches.valueDeclaration || Boolean(resultOf(checker, matches.valueDeclaration, new KnownElement(element)));
}
