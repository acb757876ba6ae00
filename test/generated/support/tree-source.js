// Generates one JSX expression, with the values that its dynamic parts take in each of three renders.
import fc from 'fast-check';
import { choice, pick } from './fuzz.js';

export const RENDERS = 3;

const FLOW = ['div', 'p', 'span', 'b', 'a', 'button', 'form', 'h1', 'h2', 'ul', 'li', 'dl', 'dd', 'label', 'table', 'select', 'pre', 'textarea', 'template', 'svg', 'math', 'br', 'input', 'img', 'hr', 'details', 'ruby', 'rt', 'nobr', 'object', 'style', 'title', 'noscript', 'iframe', 'x-foreign'];
const DRAWING = ['g', 'circle', 'text', 'a', 'title', 'foreignObject', 'linearGradient', 'desc', 'use', 'svg'];
const FORMULA = ['mrow', 'mi', 'mtext', 'mfrac', 'annotation-xml'];
const TABLE = ['tbody', 'tr', 'td', 'th', 'thead', 'caption', 'colgroup', 'col'];
const OPTIONS = ['option', 'optgroup', 'option'];
/** Any tag may also stand where the parser would not leave it. */
const ANY = [...FLOW, ...TABLE, 'option', 'optgroup', 'mi', 'mrow'];
const VOID = ['br', 'input', 'img', 'hr', 'col'];

function tagsInside(tag, outer) {
  if (/^(svg|g|circle|text|linearGradient|use)$/.test(tag) || (tag === 'a' && outer === DRAWING)) return DRAWING;
  if (/^(math|mrow|mfrac|annotation-xml)$/.test(tag)) return FORMULA;
  if (/^(table|tbody|thead|tr|colgroup)$/.test(tag)) return TABLE;
  return /^(select|optgroup)$/.test(tag) ? OPTIONS : FLOW;
}

const WRITTEN = ['a', 'b c', ' ', '\n  ', '  d\n  e ', '\t', '&amp;', '&lt;b&gt;', '&nbsp;', '&#32;', '&#10;', '&#13;', '&#x1F600;', '&hellip;', '&amp;lt;', '&', '&unknown;', '`', '$', '\\', "'", 'é😀', '--', '/*', '//'];
const STRINGS = ['a', '', 'b', ' ', '\n', '\nc', '\r\n', '\0', '<b>', '</textarea>', '</style>', '</script>', '<!--', '&amp;', '"', "'", '`${x}`', '\\', '\u2028', '\u00a0', '\ud800', '$&'];

const written = fc.array(fc.constantFrom(...WRITTEN), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
const string = fc.constantFrom(...STRINGS);
const scalar = fc.oneof(string, fc.constantFrom(0, 1, -1.5, null, undefined, true, false));
const flag = fc.constantFrom(true, false, null, undefined, 0, 1);
const optional = (arbitrary) => fc.oneof({ arbitrary, weight: 3 }, fc.constantFrom(null, undefined));
const perRender = (arbitrary) => fc.array(arbitrary, { minLength: RENDERS, maxLength: RENDERS });

const classes = fc.constantFrom('a', 'a b', ' b  c ', '', null, false, { a: true, 'b c': 1, d: false }, ['a', ['c', { d: true }], null], {});
const styles = fc.constantFrom('color: red', 'color:blue;width:1px;', '', null, 'display: flex', { color: 'red', fontSize: '2px' }, { 'font-size': '3px', '--Gap': 0, color: null }, [{ color: 'red' }, 'color: green'], { display: 'grid' });

/** Each attribute with its values. Two spellings of one attribute are never both here: which wins is not specified. */
const ATTRIBUTES = {
  title: scalar,
  id: optional(string),
  class: classes,
  className: classes,
  style: styles,
  hidden: flag,
  disabled: flag,
  readOnly: flag,
  tabIndex: fc.constantFrom(0, -1, '2', null),
  htmlFor: optional(string),
  draggable: fc.constantFrom(true, false, 'true', null),
  spellcheck: fc.constantFrom(true, false, undefined),
  'aria-hidden': fc.constantFrom(true, false, null),
  ariaLabel: optional(string),
  'data-a': scalar,
  href: fc.constantFrom('#a', '?a=1&copy=2', '', null),
  viewBox: fc.constantFrom('0 0 1 1', null),
  strokeWidth: fc.constantFrom(0, 2, '3', null),
  'xlink:href': fc.constantFrom('#a', '#b', null),
  'n-show': flag,
};
const EVERYWHERE = ['id', 'class', 'className', 'tabIndex', 'aria-hidden', 'ariaLabel', 'data-a'];
const STYLED = [...EVERYWHERE, 'style', 'n-show'];

function attributesFor(tag, tags) {
  if (tags === FORMULA || /^(math|mi|mrow)$/.test(tag)) return EVERYWHERE;
  if (tags === DRAWING || tag === 'svg') return [...STYLED, 'viewBox', 'strokeWidth', 'xlink:href', 'href'];
  if (tag === 'x-foreign') return ['class', 'style', 'n-show', 'aria-hidden', 'data-a'];
  const own = { a: ['href'], label: ['htmlFor'], input: ['disabled', 'readOnly'], button: ['disabled'], textarea: ['readOnly'] }[tag] ?? [];
  return [...STYLED, 'title', 'hidden', 'draggable', 'spellcheck', ...own];
}

const attribute = fc.oneof(...Object.entries(ATTRIBUTES).map(([name, values]) => fc.record({ name: fc.constant(name), values: perRender(values), form: choice })));
const spread = fc.record({ spread: perRender(fc.array(attribute, { maxLength: 3 })) });
const kind = (name, fields) => fc.record({ kind: fc.constant(name), ...fields });

const { element: tree } = fc.letrec((tie) => {
  const children = fc.array(tie('child'), { maxLength: 5 });
  const attributes = fc.array(fc.oneof({ arbitrary: attribute, weight: 5 }, spread), { maxLength: 4 });
  return {
    element: kind('element', { tag: choice, isMisplaced: fc.nat(5).map((number) => number === 5), attributes, state: fc.option(perRender(fc.constantFrom('a', 'b', '', null)), { freq: 2 }), children }),
    child: fc.oneof(
      { maxDepth: 4, depthSize: 'medium', withCrossShrink: true },
      { weight: 2, arbitrary: kind('text', { text: written }) },
      kind('literal', { value: scalar }),
      { weight: 2, arbitrary: kind('value', { values: perRender(fc.oneof({ arbitrary: scalar, weight: 3 }, fc.array(scalar, { maxLength: 3 }))) }) },
      { weight: 7, arbitrary: tie('element') },
      kind('fragment', { children }),
      { weight: 2, arbitrary: kind('condition', { form: choice, tests: perRender(flag), laterTests: perRender(flag), first: tie('element'), second: tie('element') }) },
      { weight: 2, arbitrary: kind('list', { form: choice, items: perRender(fc.shuffledSubarray(['a', 'b', 'c'])), row: tie('element') }) },
    ),
  };
});

function literal(value) {
  return value === undefined ? 'undefined' : JSON.stringify(value);
}

function print(root) {
  const renders = Array.from({ length: RENDERS }, () => []);
  const dynamic = (values) => `v[${values.map((value, index) => renders[index].push(value))[0] - 1}]`;

  const printAttribute = ({ name, values, form, spread }, allowed) => {
    if (spread) {
      const fits = ({ name }) => allowed.includes(name) && name !== 'n-show';
      return ` {...${dynamic(spread.map((entries) => Object.fromEntries(entries.filter(fits).map(({ name, values }) => [name, values[0]]))))}}`;
    }
    if (!allowed.includes(name)) return '';
    const [first] = values;
    const isPlain = typeof first === 'string' && !/["\0\r\n\u2028\ud800]/.test(first);
    const asText = isPlain ? `="${first}"` : first === true && !/^(data-|n-)/.test(name) ? '' : `={${literal(first)}}`;
    return ` ${name}${pick([asText, `={${literal(first)}}`, null, null], form) ?? `={${dynamic(values)}}`}`;
  };

  const printElement = (node, tags, extra = '', lastChild = '') => {
    const tag = pick(node.isMisplaced && tags !== DRAWING && tags !== FORMULA ? ANY : tags, node.tag);
    let attributes = extra + node.attributes.map((each) => printAttribute(each, attributesFor(tag, tags))).join('');
    const hasState = node.state && /^(input|textarea|select|option)$/.test(tag);
    if (hasState && tag === 'option') attributes += ` value={${dynamic(node.state.map((value) => value ?? 'c'))}}`;
    else if (hasState && tag === 'input' && node.children.length % 2) attributes += ` type="checkbox" data-live="checked" checked={${dynamic(node.state)}}`;
    else if (hasState) attributes += ` data-live="value" value={${dynamic(node.state)}}`;
    if (VOID.includes(tag) || (hasState && tag === 'textarea')) return `<${tag}${attributes} />`;
    return `<${tag}${attributes}>${printChildren(node.children, tagsInside(tag, tags))}${lastChild}</${tag}>`;
  };

  const printers = {
    text: ({ text }) => text,
    literal: ({ value }) => `{${literal(value)}}`,
    value: ({ values }) => `{${dynamic(values)}}`,
    element: printElement,
    fragment: ({ children }, tags) => `<>${printChildren(children, tags)}</>`,
    condition({ form, tests, laterTests, first, second }, tags) {
      const test = dynamic(tests);
      const element = (node, extra) => printElement(node, tags, extra);
      return pick([
        () => `{${test} && ${element(first)}}`,
        () => element(first, ` n-if={${test}}`),
        () => `{${test} ? ${element(first)} : ${element(second)}}`,
        () => `{${test} ? <>a${element(first)}{${dynamic(laterTests)}}</> : 'a'}`,
        () => `${element(first, ` n-if={${test}}`)}\n${element(second, ' n-else')}`,
        () => `${element(first, ` n-if={${test}}`)}${element(second, ` n-else-if={${dynamic(laterTests)}}`)}`,
      ], form)();
    },
    list({ form, items, row }, tags) {
      const element = (extra) => printElement(row, tags, extra, '{item}');
      const body = pick([() => element(' key={item}'), () => element(''), () => `<>{item}${element('')}</>`, () => `[item, ${element(' key={item}')}]`], form)();
      return `{${dynamic(items)}.map((item) => ${body})}`;
    },
  };
  const printChildren = (children, tags) => children.map((child) => printers[child.kind](child, tags)).join('');
  return { jsx: printElement(root, FLOW), renders };
}

/** `{ jsx, renders }`: the expression reads its dynamic values from the array `v`, of which `renders` has three. */
export const trees = fc.noBias(tree).map(print);

/** A module that shows `jsx` as a plain function, and as a component. */
export function treeModule(jsx) {
  return `import { BaseComponent, CustomElement, GlobalProvider } from 'enbind';
export const view = (v) => ${jsx};
@CustomElement('x-root')
export class Root extends BaseComponent {
  render() {
    return view(this.data.values);
  }
}
GlobalProvider.bootstrap({ components: [Root] });
`;
}
