// An attribute means the same whether it is written out, comes in a spread or is the target of a one-way binding.
/* global app */
import { html, svg } from 'property-information';
import { expect, test } from 'vitest';
import { kindOf, normalName } from '../../runtime/dom/attribute-rules.ts';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

const TEXTS = ['a', null, 0, '', undefined, 'b'];
const FLAGS = [true, false, 1, 0, 'a', '', true, null];
const WORDS = [true, false, 'false', null, 'true', undefined];
const URLS = ['#a', 'javascript:1', '#b', null];

/** `[tag, name, values, live property]` */
const CASES = [
  ...['title', 'id', 'lang', 'unknown', 'dataUserName', 'ariaLabel', 'role'].map((name) => ['p', name, TEXTS]),
  ...['aria-hidden', 'ariaHidden', 'data-on', 'draggable', 'spellCheck', 'contentEditable', 'writingSuggestions'].map((name) => ['p', name, WORDS]),
  ...['disabled', 'readOnly', 'readonly', 'formNoValidate', 'itemScope', 'autoFocus', 'defaultChecked', 'multiple'].map((name) => ['input', name, FLAGS]),
  ['p', 'hidden', [...FLAGS, 'until-found']],
  ['p', 'tabIndex', [0, null, '2']],
  ['p', 'class', ['a', { b: true, c: false }, ['c', ['d']], null]],
  ['p', 'className', ['a', null]],
  ['p', 'style', ['color: red', { fontSize: '2px' }, null]],
  ['label', 'htmlFor', TEXTS],
  ['form', 'acceptCharset', TEXTS],
  ['form', 'action', URLS],
  ['meta', 'httpEquiv', ['a', null]],
  ['input', 'list', TEXTS],
  ['input', 'maxLength', [3, null, '4']],
  ['input', 'defaultValue', TEXTS],
  ['input', 'indeterminate', FLAGS, 'indeterminate'],
  ['textarea', 'defaultValue', TEXTS, 'value'],
  ['select', 'multiple', FLAGS],
  ['video', 'muted', FLAGS, 'muted'],
  ['progress', 'value', [1, null, 0]],
  ['a', 'href', URLS],
  ['button', 'formAction', URLS],
  ['iframe', 'src', ['about:blank', 'data:text/html,a', null]],
  ...['xlinkHref', 'href'].map((name) => ['use', name, URLS]),
  ...['strokeWidth', 'strokeDasharray', 'textOverflow', 'cx', 'pathLength', 'xmlLang', 'tabIndex', 'className'].map((name) => ['circle', name, [1, null, '2']]),
  ['svg', 'viewBox', ['0 0 1 1', null]],
  ['mi', 'mathVariant', TEXTS],
  ...['label', 'item-count', 'slot', 'unknown', 'ariaLabel'].map((name) => ['x-foreign', name, ['a', 1, 'b'], 'state']),
  ['x-foreign', 'aria-busy', WORDS],
  ['x-foreign', 'label', [{ a: 1 }, [2]], 'state'],
];

const source = `
  import { BaseComponent, CustomElement, GlobalProvider } from 'enbind';
  customElements.define('x-foreign', class extends HTMLElement {
    label = null;
    itemCount = null;
    get state() { return [this.label, this.itemCount]; }
  });
  @CustomElement('x-ways')
  class Ways extends BaseComponent {
    render() {
      const { index, value } = this.data;
      switch (index) {
        ${CASES.map(([tag, name], index) => `case ${index}: return [<${tag} ${name}={value} />, <${tag} {...{ '${name}': value }} />, <${tag} n-bind={to((m) => m.value, '${name}')} />];`).join('\n')}
      }
    }
  }
  import { to } from 'enbind';
  GlobalProvider.register(Ways);

  export async function compare(cases) {
    const seen = [];
    for (const [index, [tag, name, values, live]] of cases.entries()) {
      const host = document.createElement('x-ways');
      for (const value of values) {
        host.data = { index, value };
        if (!host.isConnected) document.body.append(host);
        await host.updateComplete;
        const shown = [...host.children].map((element) => JSON.stringify([[...element.attributes].map((each) => [each.namespaceURI, each.name, each.value]), element[live]]));
        seen.push([\`<\${tag} \${name}={\${JSON.stringify(value)}}>\`, ...shown]);
      }
      host.remove();
    }
    return seen;
  }`;

test('written-out attributes, spreads and one-way bindings agree', async () => {
  const { page } = await open(source);
  const seen = await page.evaluate((cases) => app.compare(cases), CASES);
  expect(seen).toHaveLength(CASES.flatMap(([, , values]) => values).length);
  expect(seen.filter(([, written, spread, bound]) => written !== spread || written !== bound)).toEqual([]);
  expect(seen.find(([what]) => what === '<use xlinkHref={"#a"}>')[2]).toContain('["http://www.w3.org/1999/xlink","xlink:href","#a"]');
});

test("the rules spell and classify HTML's attributes as the standard's table does", () => {
  const on = { tag: 'p', namespace: 'html' };
  for (const { property, attribute, boolean, booleanish } of Object.values(html.property)) {
    expect(normalName(on, property)).toBe(attribute);
    if (attribute !== 'hidden') expect(kindOf(on, attribute) === 'boolean', attribute).toBe(!!boolean);
    if (booleanish && attribute !== 'value') expect(kindOf(on, attribute), attribute).toBe('enumerated');
  }
});

test("the rules leave each of SVG's own names as it is", () => {
  const names = Object.values(svg.property).map(({ attribute }) => attribute);
  expect(names.map((name) => normalName({ tag: 'g', namespace: 'svg' }, name))).toEqual(names);
});
