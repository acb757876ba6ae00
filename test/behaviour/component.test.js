import { describe, expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { mountApp } from '../support/component.js';
import { runInDom } from '../support/dom.js';

describe('life cycle', () => {
  const HOOKS = 'lifeCycle(step) { log.push(lib.LifeCycle[step]); } dispose() { log.push("dispose"); } render() { log.push("render"); }';

  test('mount, a batch of writes, removal and return', async () => {
    const { element, log, update, document } = await mountApp(HOOKS);
    expect(log.splice(0)).toEqual(['Init', 'Connect', 'PreRender', 'render', 'Render', 'Load']);
    await update({ a: 1, b: 2 });
    expect(log.splice(0)).toEqual(['SetData', 'PreRender', 'render', 'Render']);
    await update({ a: 1 });
    element.remove();
    await update({ a: 2 });
    expect(log.splice(0)).toEqual(['Disconnect', 'dispose', 'Disposed']);
    document.body.append(element);
    expect(log).toEqual(['Connect', 'PreRender', 'render', 'Render', 'Load']);
  });

  test('the hook comes before the event and onlifecycle', async () => {
    const { element, log } = await mountApp(HOOKS);
    element.addEventListener('lifecycle', (event) => log.push(`event ${event.detail}`));
    element.onlifecycle = (event) => log.push(`property ${event.detail}`);
    log.length = 0;
    element.remove();
    expect(log.slice(0, 3)).toEqual(['Disconnect', 'event 6', 'property 6']);
  });

  test('a write in the Load hook reaches the page, also through a plain field', async () => {
    const { element, settle } = await mountApp('lifeCycle(step) { if (step == lib.LifeCycle.Load) { this.plain = "a"; this.setData("unread", 1); } } render() { return <p>{this.plain}</p>; }');
    await settle();
    expect(element.textContent).toBe('a');
  });
});

describe('data', () => {
  test('the constructor, super.data and an assignment of the whole all write it', async () => {
    const { html } = await mountApp('data; constructor() { super(); this.setData("a", 1); super.data.b = 2; this.data = { c: 3 }; } render() { return <p>{Object.values(this.data)}</p>; }');
    expect(html()).toBe('<p>123</p>');
  });

  test('a key that is not set falls back on its attribute', async () => {
    const { element } = await mountApp('render() {}', { html: '<x-app label="a"></x-app>' });
    expect([element.data.label, element.data.missing]).toEqual(['a', undefined]);
  });
});

describe('@Properties', () => {
  const PROPS = '{ text: "", maxCount: 1, open: false, list: [], title: "t", any: null }';

  test("attributes are converted to the default's type, in lower and kebab case", async () => {
    const { element } = await mountApp('render() {}', { props: PROPS, html: `<x-app text="5" max-count="2" open list="[1]" title="u" any="word"></x-app>` });
    expect({ ...element.data }).toEqual({ text: '5', maxCount: 2, open: true, list: [1], title: 'u', any: 'word' });
    element.setAttribute('maxcount', '3');
    element.setAttribute('open', 'false');
    element.removeAttribute('list');
    expect([element.maxCount, element.open, element.list]).toEqual([3, false, []]);
  });

  test('an attribute that is not JSON is reported, and the value stays', async () => {
    const { element, takeErrors } = await mountApp('render() {}', { props: PROPS });
    element.list = [1];
    element.setAttribute('list', '[oops');
    expect(takeErrors()).toEqual([expect.stringContaining(IS_PRODUCTION ? 'JSON' : 'list of <x-app>')]);
    expect(element.list).toEqual([1]);
  });

  test.each(['{ list: [{ n: 1 }] }', '{ list: shared }', 'defaults'])('instances share no part of %s', async (props) => {
    const { element, mount } = await mountApp('render() {}', { props, before: 'const shared = [{ n: 1 }], defaults = { list: shared };' });
    element.list[0].n = 2;
    expect(mount('x-app').list).toEqual([{ n: 1 }]);
  });

  test('properties from before the upgrade are kept, over fields and attributes', async () => {
    const before = 'Object.assign(document.querySelector("x-app"), { n: 7, extra: [1] });';
    const { element, html } = await mountApp('n = 2; render() { return <p>{this.n}{this.data.extra}</p>; }', { props: '{ n: 0 }', before, html: '<x-app n="3"></x-app>' });
    expect(html()).toBe('<p>71</p>');
    element.n = 8;
    await element.updateComplete;
    expect(html()).toBe('<p>81</p>');
  });

  test('a subclass adds to them', async () => {
    const { mount } = await runInDom(`
      import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
      @Properties({ a: 1, b: 1 }) class Base extends BaseComponent { render() { return <p>{this.a}{this.b}{this.c}</p>; } }
      export default @CustomElement('x-sub') @Properties({ c: 3 }) class Sub extends Base { b = 2; }
      GlobalProvider.register(Sub);`);
    const element = mount('x-sub');
    element.setAttribute('a', '4');
    await element.updateComplete;
    expect(element.textContent).toBe('423');
  });
});

describe.each([true, false])('with useDefineForClassFields %s', (useDefineForClassFields) => {
  test.each([true, false])('and experimentalDecorators %s, fields hide no accessor and foreign decorators run', async (experimentalDecorators) => {
    const files = { 'tsconfig.json': JSON.stringify({ compilerOptions: { useDefineForClassFields, experimentalDecorators } }) };
    const before = 'const foreign = () => { log.push("foreign"); };';
    const { element, log } = await mountApp('data: any; a = 1; b!: number; render() { return <p>{this.a}{this.b}</p>; }', { props: '{ a: 0, b: 2 }', decorators: '@foreign', before, files });
    expect([element.textContent, log]).toEqual(['12', ['foreign']]);
    Object.assign(element, { a: 3, b: 4 });
    await element.updateComplete;
    expect(element.textContent).toBe('34');
  });
});

test.each([0, 5])('an element that is attached again after %i ms keeps its state and works once', async (delay) => {
  const { $, element, document, html, settle } = await mountApp('<button n-on-click={() => this.data.n++}>{this.data.n}</button>', { props: '{ n: 0 }' });
  const button = $('button');
  button.click();
  if (delay) element.remove();
  if (delay) await settle(delay);
  document.body.appendChild(document.createElement('div')).append(element);
  button.click();
  await element.updateComplete;
  expect(html()).toBe('<button>2</button>');
  expect($('button')).toBe(button);
});

test("a decorator of someone else's with one of our names is left alone", async () => {
  const { app } = await runInDom(`
    import { Required as Ours } from 'enbind';
    export const log = [];
    const Required = () => () => { log.push('module'); };
    export class A { @Required() a = ''; @Ours() b = ''; }
    (function (Ours) { class B { @Ours() c = ''; } })(() => () => { log.push('parameter'); });`);
  expect(app.log).toEqual(['module', 'parameter']);
});

test('a decorator that runs uncompiled says how to set up the plugin', async () => {
  const { CustomElement, Required } = await import('enbind');
  expect(() => CustomElement('x-a')).toThrow(/enbind\/rollup/);
  expect(() => Required()).toThrow(/enbind\/transformer/);
});

test('the hooks can be called through super', async () => {
  const members = "lifeCycle(step) { super.lifeCycle(step); log.push(step); } dispose() { super.dispose(); log.push('disposed'); } render() {}";
  const { element, log } = await mountApp(members);
  element.remove();
  expect([...log]).toEqual([0, 1, 4, 5, 3, 6, 'disposed', 7]);
});

test.each([false, true])("static members and other people's decorators work below ES2022, with experimentalDecorators: %s", async (experimentalDecorators) => {
  const files = { 'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'ES2017', experimentalDecorators } }) };
  const members = "static size = 2; static twice = this.size * 2; @logged label() { return App.twice; } render() { return <p>{this.label()}</p>; }";
  const { html, log } = await mountApp(members, { files, before: "const logged = () => void log.push('decorated');" });
  expect([html(), ...log]).toEqual(['<p>4</p>', 'decorated']);
});
