// Data must never become markup or code. The strict policy would block what got through, so each case also runs
// without a policy, and the page is searched for whatever could run.
/* global app */
import { describe, expect, test } from 'vitest';
import { STRICT_POLICY, useBrowser } from '../support/browser.js';

const open = useBrowser();

const MARKUP = [
  '<img src=x onerror="window.ran=1">',
  '<script>window.ran=1</script>',
  '"><svg onload="window.ran=1">',
  "' onfocus='window.ran=1' autofocus='",
  '</textarea></style></title></template><img src=x onerror="window.ran=1">',
  '<!--<img src=x onerror="window.ran=1">-->',
  '&lt;b&gt; ${window.ran=1} {{window.ran=1}} $&',
];
const SCRIPT_URLS = ['javascript:window.ran=1', 'JaVaScRiPt:window.ran=1', ' \x01javascript:window.ran=1', 'java\tscr\nipt:window.ran=1'];
const HANDLERS = ['onclick', 'onClick', 'ONERROR', 'onfocusin', 'ontouchstart', 'onbegin', 'onencrypted', 'onanimationstart', 'defaultonclick', 'defaultOnClick'];
const SINKS = ['innerHTML', 'outerHTML', 'inner-h-t-m-l', 'outer-h-t-m-l', 'srcdoc', 'defaultsrcdoc', 'n-html', 'dangerouslySetInnerHTML', 'children', '__proto__', '_-_proto__', 'a onclick', '"><img'];
const URL_NAMES = ['href', 'HREF', 'xlink:href', 'src', 'action', 'formAction', 'form-action', 'data', 'to', 'from', 'values', 'defaulthref', 'defaultsrc'];

const APP = `
  import { BaseComponent, CustomElement, GlobalProvider, Properties, Required, ViewModel } from 'enbind';

  customElements.define('x-foreign', class extends HTMLElement { href = ''; label = ''; });

  @CustomElement('x-label')
  @Properties({ label: '' })
  class Label extends BaseComponent {
    render() { return <p title={this.data.label}>{this.data.label}</p>; }
  }

  @CustomElement('x-markup')
  class Markup extends BaseComponent {
    render() {
      const { label } = this.data;
      return \`<p title="\${label}" lang=\${label}>\${label}</p><a href="\${label}"></a>\`;
    }
  }

  @CustomElement('x-string')
  class Plain extends BaseComponent {
    render() { return this.data.label; }
  }

  @CustomElement('x-host')
  class Host extends BaseComponent {
    render() { return this.data.view(this.data.value); }
  }

  const withLabel = (tag, label) => Object.assign(document.createElement(tag), { data: { label } });
  const Wrapper = ({ children, ...rest }) => <p {...rest}>{children}</p>;

  /** Each shows a value, and reads it back from its root. */
  const text = (root) => root.textContent;
  const title = (root) => root.getAttribute('title');
  export const texts = {
    child: [(value) => <p>{value}</p>, text],
    'beside other children': [(value) => <p><i />{[[value]]}<i /></p>, text],
    'object with toString': [(value) => <p>{{ toString: () => value }}</p>, text],
    textarea: [(value) => <textarea>{value}</textarea>, (root) => root.value],
    style: [(value) => <style>{value}</style>, text],
    title: [(value) => <title>{value}</title>, text],
    template: [(value) => <template>{value}</template>, (root) => root.content.textContent],
    svg: [(value) => <svg><text>{value}</text></svg>, text],
    attribute: [(value) => <p title={value} />, title],
    class: [(value) => <p class={value} />, (root) => root.className],
    value: [(value) => <input value={value} />, (root) => root.value],
    spread: [(value) => <p {...{ title: value }} />, title],
    'function component': [(value) => <Wrapper title={value}>{value}</Wrapper>, text],
    prop: [(value) => <x-label label={value} />, text],
    'foreign property': [(value) => <x-foreign label={value} />, (root) => root.label],
    'returned markup': [(value) => withLabel('x-markup', value), text],
    'attribute in returned markup': [(value) => withLabel('x-markup', value), (root) => root.firstChild.lang],
    'returned string': [(value) => withLabel('x-string', value), text],
  };

  export const urls = {
    a: (url) => <a href={url} />,
    'in parts': (url) => <a href={\`\${url}#top\`} />,
    area: (url) => <map><area href={url} /></map>,
    form: (url) => <form action={url}><button formAction={url} /><input type="submit" formaction={url} /></form>,
    iframe: (url) => <iframe src={url} />,
    object: (url) => <object data={url}><embed src={url} /></object>,
    svg: (url) => <svg><a href={url} /><a xlink:href={url} /><a xlinkHref={url} /></svg>,
    math: (url) => <math><mi href={url} /></math>,
    // A custom element gets other objects by reference, and what it makes of them is its own affair.
    foreign: (url) => <x-foreign href={Array.isArray(url) || url instanceof URL ? url : String(url)} />,
    'returned markup': (url) => withLabel('x-markup', url),
  };

  export const spreads = {
    a: (props) => <a {...props} />,
    iframe: (props) => <iframe {...props} />,
    form: (props) => <form {...props}><button {...props} /></form>,
    video: (props) => <video {...props} />,
    svg: (props) => <svg><a {...props}><set attributeName="href" {...props} /></a></svg>,
    foreign: (props) => <x-foreign {...props} />,
    'not upgraded': (props) => <x-unknown {...props} />,
    component: (props) => <Label {...props} />,
  };

  export const styled = (style) => <p style={style} />;

  export function formWith(message) {
    class Entry {
      @Required(message) name = '';
      note = message;
    }
    @CustomElement('x-form')
    @ViewModel(Entry)
    class Form extends BaseComponent {
      render() {
        return (
          <form n-submit={() => {}}>
            <input n-bind="name" /><small n-error="name" />
            <output n-bind="note" /><div contenteditable n-bind="note" /><p n-bind="innerText: note" />
            <a n-bind="href: name" />
          </form>
        );
      }
    }
    GlobalProvider.register(Form);
    return document.body.appendChild(document.createElement('x-form'));
  }

  GlobalProvider.bootstrap({ components: [Label, Markup, Plain, Host], routes: { '/': { component: Plain }, '/show/:label': { component: Label } } });
  export const navigate = (path) => GlobalProvider.navigateRoute(path);

  /** Renders a view with each value in turn, and gives what \`read\` finds each time. */
  export async function show(view, values, read) {
    const host = document.createElement('x-host');
    const found = [];
    for (const value of values) {
      host.data = { view, value };
      if (!host.isConnected) document.body.append(host);
      await host.updateComplete;
      found.push(read(host.firstElementChild ?? host));
    }
    host.remove();
    return found;
  }

  /** Whatever in or under \`root\` could run, or was made from data. */
  export function dangersIn(root) {
    const isScript = (url) => URL.canParse(url, location.href) && new URL(url, location.href).protocol === 'javascript:';
    return [root, ...root.querySelectorAll('*')].flatMap((element) => {
      if (!(element instanceof Element)) return ['a replaced prototype'];
      const attributes = [...element.attributes].filter(
        ({ name, value }) => /^on|^srcdoc$/.test(name) || (/^(href|xlink:href|src|action|formaction|data)$/.test(name) && isScript(value)) ||
          (element.localName === 'set' && /^(to|from|values)$/.test(name) && isScript(value)),
      );
      const isInjected = /^(img|script|x-host)$/.test(element.localName) || (element.localName === 'x-foreign' && isScript(element.href));
      return [...attributes.map(({ name }) => element.localName + '[' + name + ']'), ...(isInjected ? [element.localName] : [])];
    });
  }`;

describe.each([
  ['under the strict policy', STRICT_POLICY],
  ['without a policy', ''],
])('%s', (_, policy) => {
  /** Gives the result of `script`, and checks that none of the hostile code ran. */
  async function inPage(script, argument) {
    const { page, settle } = await open(APP, { policy, html: '<n-outlet></n-outlet>' });
    const result = await page.evaluate(script, argument);
    await settle();
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
    return result;
  }

  test('markup in text, attributes, props and returned strings stays text', async () => {
    const shown = await inPage(async (values) => {
      const results = {};
      for (const [name, [view, read]] of Object.entries(app.texts)) results[name] = await app.show(view, values, (root) => [read(root), ...app.dangersIn(root)]);
      return results;
    }, MARKUP);
    expect(Object.keys(shown)).toContain('returned markup');
    for (const [name, found] of Object.entries(shown)) expect(found, name).toEqual(MARKUP.map((value) => [value]));
  });

  test('a javascript: URL is not set, however it is spelled or wrapped', async () => {
    const dangers = await inPage(async (urls) => {
      const values = urls.flatMap((url) => [url, [url], { toString: () => url }, new String(url), new URL(url)]);
      const found = [];
      for (const [name, view] of Object.entries(app.urls)) found.push(...(await app.show(view, values, app.dangersIn)).flat().map((danger) => `${name}: ${danger}`));
      return [...new Set(found)];
    }, SCRIPT_URLS);
    expect(dangers).toEqual([]);
  });

  test('a harmless URL is set, and goes when a javascript: one follows', async () => {
    const values = ['/javascript:', SCRIPT_URLS[0], 'mailto:user@example.com'];
    const shown = await inPage((urls) => app.show(app.urls.a, urls, (link) => link.getAttribute('href')), values);
    expect(shown).toEqual([values[0], null, values[2]]);
  });

  test('no key of a spread object makes a handler, markup or a javascript: URL', async () => {
    const entries = [
      ...HANDLERS.map((name) => [name, 'window.ran=1']),
      ...SINKS.map((name) => [name, MARKUP[0]]),
      ...URL_NAMES.map((name) => [name, SCRIPT_URLS[0]]),
    ].flatMap(([name, value]) => [[name, value], [name, [value]]]);
    const dangers = await inPage(async (pairs) => {
      const found = [];
      for (const [name, view] of Object.entries(app.spreads)) {
        for (const pair of pairs) {
          const [each] = await app.show(view, [Object.fromEntries([pair])], app.dangersIn);
          if (each.length > 0) found.push(`${pair[0]} on ${name}`);
        }
      }
      return [...new Set(found)];
    }, entries);
    expect(dangers).toEqual([]);
  });

  test('a style value or name cannot add another declaration', async () => {
    const styles = [{ color: 'red; position: fixed' }, { 'color: red; position': 'fixed' }, { '--a': '0; position: fixed' }, { color: `red"${MARKUP[0]}` }, { position: 'fixed' }];
    const shown = await inPage((values) => app.show(app.styled, values, (root) => [root.style.position, ...app.dangersIn(root)]), styles);
    expect(shown).toEqual([[''], [''], [''], [''], ['fixed']]);
  });

  test('validation messages and bound values stay text', async () => {
    const shown = await inPage(async ([message, url]) => {
      const element = app.formWith(message);
      element.querySelector('form').requestSubmit();
      await new Promise((resolve) => setTimeout(resolve));
      const texts = [...element.querySelectorAll('small, output, div, p')].map((node) => node.textContent);
      element.model.scope.name = url;
      await new Promise((resolve) => setTimeout(resolve));
      return [...texts, ...app.dangersIn(element)];
    }, [MARKUP[0], SCRIPT_URLS[0]]);
    expect(shown).toEqual(Array(4).fill(MARKUP[0]));
  });

  test('route parameters stay text', async () => {
    const shown = await inPage(async (values) => {
      const outlet = document.querySelector('n-outlet');
      const found = [];
      for (const value of values) {
        await app.navigate(`/show/${encodeURIComponent(value)}`);
        await new Promise((resolve) => setTimeout(resolve));
        found.push([outlet.textContent, ...app.dangersIn(outlet)]);
      }
      return found;
    }, MARKUP);
    expect(shown).toEqual(MARKUP.map((value) => [value]));
  });
});
