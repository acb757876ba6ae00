import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'enbind/compiler';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { mountApp } from '../support/component.js';
import { runInDom } from '../support/dom.js';

const SVG = 'http://www.w3.org/2000/svg';

/** The value of a JSX expression outside any component. */
async function evaluate(jsx, before = '') {
  const dom = await runInDom(`${before}\nexport const result = ${jsx};`);
  return dom.app.result;
}

describe('markup that the parser would change', () => {
  test.each([
    ['rows directly in a table', '<table><tr><td>1</td><td>{x}</td></tr></table>', '<table><tr><td>1</td><td>X</td></tr></table>'],
    ['a paragraph in a paragraph', '<p><p>{x}</p><div>{x}</div></p>', '<p><p>X</p><div>X</div></p>'],
    ['a link in a link', '<a><b><a>{x}</a></b></a>', '<a><b><a>X</a></b></a>'],
    ['text and a form in a table', '<table>a<form>{x}<i /></form></table>', '<table>a<form>X<i></i></form></table>'],
    ['a div in a select', '<select><div>{x}</div></select>', '<select><div>X</div></select>'],
    ['self-closed elements that are not void', '<p><span><i /></span><span><i /></span></p>', '<p><span><i></i></span><span><i></i></span></p>'],
    ['an explicitly closed br', '<p><br></br></p>', '<p><br></p>'],
    ['a line feed at the start of pre', '<pre>{"\\na\\r"}</pre>', '<pre>\na\r</pre>'],
    ['dynamic text in raw text', '<div><style>{"a>b"}{x}</style><textarea>a{x}</textarea></div>', '<div><style>a>bX</style><textarea>aX</textarea></div>'],
    ['the content of a template', '<template><b>{x}</b>{x}</template>', '<template><b>X</b>X</template>'],
  ])('%s comes out as written', async (_, jsx, html) => {
    expect((await evaluate(jsx, 'let x = "X";')).outerHTML.replaceAll('<!---->', '')).toBe(html);
  });

  test('content in a void element is an error at that tag', () => {
    expect(compile('const a = <p>\n  <input>text</input></p>;').diagnostics).toMatchObject([{ code: 'void-element-children', line: 2, column: 3 }]);
  });
});

describe('namespaces', () => {
  test('a tag of both HTML and SVG follows the JSX around it, also through conditions and lists', async () => {
    const svg = await evaluate('<svg><title n-if={on} />{on && <a />}{[1].map(() => <a />)}<foreignObject>{on && <div><a /></div>}<a /></foreignObject></svg>', 'let on = true;');
    expect([...svg.querySelectorAll('*')].map((element) => element.namespaceURI === SVG)).toEqual([true, true, true, true, false, false, false]);
  });

  test('an SVG or MathML element needs no svg or math in sight', async () => {
    const elements = await evaluate('[<circle />, <a><path /></a>, <mrow />, <math />]');
    expect(elements.map((element) => element.namespaceURI.split('/').pop())).toEqual(['svg', 'svg', 'MathML', 'MathML']);
  });

  test('xlink:href gets its namespace', async () => {
    expect((await evaluate('<use xlinkHref={id} />', 'let id = "#a";')).getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('#a');
  });
});

describe('text', () => {
  test('entities are decoded after lines are trimmed', async () => {
    const [edge, lone] = await evaluate('[<p>\n  a&#32;\n</p>, <p>\n  &nbsp;\n</p>]');
    expect([edge.textContent, lone.textContent]).toEqual(['a ', '\u00a0']);
  });

  test('entities are decoded in attribute strings, and not in JavaScript strings', async () => {
    const p = await evaluate('<p title="a&hellip;" lang={"a&hellip;"}>{"a&hellip;"}</p>');
    expect([p.title, p.lang, p.textContent]).toEqual(['a…', 'a&hellip;', 'a&hellip;']);
  });

  test('a folded constant cannot leave its attribute', async () => {
    const p = await evaluate(`<p title={'a"b'} />`);
    expect([p.title, p.attributes.length]).toEqual(['a"b', 1]);
  });

  test('backticks and ${} stay text', async () => {
    expect((await evaluate('<p>`{"${x}"}\\</p>')).textContent).toBe('`${x}\\');
  });

  test('no closing script tag is in the output or in the runtime', async () => {
    const jsx = '[<p title="</script>">{"</ScRiPt>"}</p>, <>{"</script>"}</>, <div><script>a</script><b /></div>]';
    expect(compile(`export default ${jsx}`).code).not.toMatch(/<\/script/i);
    expect((await evaluate(jsx)).map((node) => node.textContent)).toEqual(['</ScRiPt>', '</script>', 'a']);
    const files = readdirSync(join(ROOT, 'dist'), { recursive: true }).filter((name) => /^(development|production).*\.js$/.test(name));
    expect(files.length).toBeGreaterThan(50);
    expect(files.filter((name) => /<\/script/i.test(readFileSync(join(ROOT, 'dist', name), 'utf8')))).toEqual([]);
  });

  test('a child that shows nothing does not shift the others, and neighbours update by themselves', async () => {
    const { $, update, mutations } = await mountApp('<p>{""}{null}<b>{this.data.a}</b>t{this.data.a}{this.data.b}</p>', { props: '{ a: "A", b: "B" }' });
    expect([$('b').textContent, $('p').textContent]).toEqual(['A', 'AtAB']);
    expect(await mutations(() => update({ b: 'C' }))).toMatchObject([{ type: 'characterData' }]);
    expect($('p').textContent).toBe('AtAC');
  });
});

describe('attributes', () => {
  test('enumerated attributes get "true" and "false", and boolean ones come and go', async () => {
    const [bare, constant, dynamic] = await evaluate(
      `[<p draggable />,
        <input draggable={false} spellcheck={false} contenteditable={false} aria-hidden={false} disabled={false} hidden={0} />,
        <input draggable={no} spellcheck={no} contentEditable={no} aria-hidden={no} disabled={no} hidden={+no} />]`,
      'let no = false;',
    );
    expect(bare.getAttribute('draggable')).toBe('true');
    const html = '<input draggable="false" spellcheck="false" contenteditable="false" aria-hidden="false">';
    expect([constant.outerHTML, dynamic.outerHTML]).toEqual([html, html]);
  });

  test('textContent and innerText are the text of the element', async () => {
    const { html, update } = await mountApp('<p><b textContent={this.data.a} /><i innerText="&lt;" /></p>', { props: '{ a: "<" }' });
    await update({ a: '>' });
    expect(html()).toBe('<p><b>&gt;</b><i>&lt;</i></p>');
  });

  test('a defined custom element gets a property through its setter, once', async () => {
    const before = `customElements.define('x-other', class extends HTMLElement { set items(value) { log.push(value); } });
      const items = [1];`;
    const { $, log, update } = await mountApp('<p><x-other items={items} /></p>', { before });
    await update({ other: 1 });
    expect(log).toEqual([[1]]);
    expect(Object.hasOwn($('x-other'), 'items')).toBe(false);
  });

  test('with a spread, the last in source order wins', async () => {
    const before = `const rest = { 'n-on-click': () => log.push('spread'), title: 'spread' };`;
    const { $$, log } = await mountApp(`<><p n-on-click={() => log.push('own')} title="own" {...rest} /><p {...rest} n-on-click={() => log.push('own')} title="own" /></>`, { before });
    for (const p of $$('p')) p.click();
    expect(log).toEqual(['spread', 'own']);
    expect($$('p').map((p) => p.title)).toEqual(['spread', 'own']);
  });

  test('1,000 dynamic attributes all render', async () => {
    const p = await evaluate(`<p ${Array.from({ length: 1000 }, (_, index) => `data-a${index}={x}`).join(' ')} />`, 'let x = "v";');
    expect(Object.values(p.dataset)).toEqual(Array(1000).fill('v'));
  });

  test('tags and names that are reserved words compile', async () => {
    const p = await evaluate('<p><var>{await_}</var><label for={x.default} class={x.class}>{x.enbind}{x.event}</label></p>', 'let await_ = 1, x = { default: "a", class: "b", enbind: 2, event: 3 }, enbind = 0, pView = 0;');
    expect(p.innerHTML.replaceAll('<!---->', '')).toBe('<var>1</var><label for="a" class="b">23</label>');
  });

  test('a select gets its value when the option arrives', async () => {
    const { $, update } = await mountApp('<select value={this.data.value}>{this.data.options.map((o) => <option>{o}</option>)}</select>', { props: '{ value: "b", options: [] }' });
    await update({ options: ['a', 'b'] });
    expect($('select').value).toBe('b');
  });
});

describe.each([
  ['an element', '<p><b n-on-click={HANDLER} /></p>'],
  ['a row', '<p>{[1].map((n) => <b key={n} n-on-click={HANDLER} />)}</p>'],
])('events on %s', (_, jsx) => {
  test('stopPropagation keeps the event from native listeners above', async () => {
    const { $, log } = await mountApp(jsx.replace('HANDLER', '(event) => { log.push(event.currentTarget.localName); event.stopPropagation(); }'));
    $('p').addEventListener('click', () => log.push('parent'));
    $('b').click();
    $('b').click();
    expect(log).toEqual(['b', 'b']);
  });

  test('an event that does not bubble arrives, with the component as this', async () => {
    const { $, fire, log, element } = await mountApp(jsx.replace('click={HANDLER', 'mouseenter={function () { log.push(this); }'));
    fire($('b'), 'mouseenter', { bubbles: false });
    expect(log[0]).toBe(element);
  });
});

test('events cross slots and shadow roots as they do natively', async () => {
  const { $, log, element, document } = await mountApp('<p n-on-click={() => log.push("around")}><slot /><b /></p>', { decorators: '@lib.ShadowDOM()', html: '<x-app><i></i></x-app>' });
  $('i').click();
  expect(log).toEqual(['around']);
  document.addEventListener('click', (event) => log.push(event.target));
  element.shadowRoot.querySelector('b').click();
  expect(log.at(-1)).toBe(element);
});

describe('outside a component', () => {
  test('each evaluation makes new nodes, and a fragment is a fragment', async () => {
    const [one, two, fragment] = await evaluate('[make(), make(), <>a<b />{[1, 2]}</>]', 'const make = () => <p />;');
    expect(one).not.toBe(two);
    expect([fragment.nodeType, fragment.childNodes.length, fragment.textContent]).toEqual([11, 4, 'a12']);
  });

  test('a function component that returns text or a list still gives a node', async () => {
    const [text, list] = await evaluate('[<Text />, <List />]', 'const Text = () => "a"; const List = () => [<b />, <i />];');
    expect([text.textContent, list.childNodes.length]).toEqual(['a', 2]);
  });

  test('n-ready waits until the element is in the document', async () => {
    const { app, document, settle } = await runInDom('export const log = []; export const p = <p n-ready={() => { log.push("in"); return () => log.push("out"); }} />;');
    await settle();
    expect(app.log).toEqual([]);
    document.body.append(app.p);
    await settle();
    app.p.remove();
    await settle();
    expect(app.log).toEqual(['in', 'out']);
  });
});
