// A form has a property for each of its controls, which hides any other of that name. jsdom's forms do not, so this runs in a browser.
/* global runtimes */
import { compile } from 'enbind/compiler';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { check, TIMEOUT } from './support/fuzz.js';
import { COMPILED_NAMES, namesIn } from './support/names.js';
import { trees } from './support/tree-source.js';

const open = useBrowser();

const RUNTIME = { 'runtime.js': "export * as api from 'enbind'; export * as internal from 'enbind/internal';" };
const HARMLESS = 'harmless-';

const NAMES = [...new Set([...namesIn('development'), ...namesIn('production'), ...COMPILED_NAMES])];

/** Turns the commonest tags into forms. Each gets written-out controls, and from `controls` those of all the other names. */
function moduleOf(jsx, prefix) {
  const written = COMPILED_NAMES.map((name) => `<input name="${prefix}${name}" />`).join('');
  const forms = jsx
    .replaceAll(/<(div|p|span|li|ul|h1|b|form)(?=[ >])/g, '<form n-on-click={() => clicks++}')
    .replaceAll(/(?<!["'])<\/(div|p|span|li|ul|h1|b|form)>/g, `${written}{controls()}</form>`);
  const source = `import { BaseComponent, CustomElement } from 'enbind';
    export let clicks = 0;
    const fieldset = document.createElement('fieldset');
    fieldset.innerHTML = ${JSON.stringify(NAMES.map((name) => `<input name="${prefix}${name}">`).join(''))};
    const controls = () => fieldset.cloneNode(true);
    @CustomElement('x-root')
    export class Root extends BaseComponent {
      render() {
        const { v, isDone } = this.data;
        return <main>{isDone ? 'Thanks' : ${forms}}{v.length}</main>;
      }
    }`;
  const { code, diagnostics } = compile(source, { filename: 'generated.tsx' });
  return diagnostics.some(({ severity }) => severity === 'error') ? undefined : transformSync(code, { format: 'cjs' }).code;
}

/** In the page: the markup and the count of clicks after each render. */
async function run([code, build, renders]) {
  const { api, internal } = runtimes[build];
  const module = {};
  Function('module', 'require', code)(module, (name) => (name === 'enbind' ? api : internal));
  const { Root } = module.exports;
  customElements.define(`x-root${(globalThis.count = (globalThis.count ?? 0) + 1)}`, Root);
  const seen = [];
  globalThis.reportError = (error) => seen.push(error.stack);
  const root = new Root();
  for (const data of [...renders.map((v) => ({ v })), { isDone: true }]) {
    root.data = data;
    if (!root.isConnected) document.body.replaceChildren(root);
    await root.updateComplete;
    for (const form of root.querySelectorAll('form')) EventTarget.prototype.dispatchEvent.call(form, new Event('click'));
    const markup = root.innerHTML.replaceAll(/<fieldset>.*?<\/fieldset>|<input name="[^"]*">/g, '');
    seen.push(`${markup} after ${module.exports.clicks} clicks`);
  }
  return seen;
}

test('a generated tree of forms does the same whatever its controls are called, in both builds', { timeout: TIMEOUT }, async () => {
  const { page } = await open('', { policy: '' });
  for (const build of ['development', 'production']) {
    await page.addScriptTag({ content: `${await bundle(RUNTIME, { production: build === 'production' })}; (globalThis.runtimes ??= {}).${build} = app;` });
  }
  let compared = 0;
  const verify = async ({ jsx, renders }) => {
    const [harmless, awkward] = [moduleOf(jsx, HARMLESS), moduleOf(jsx, '')];
    if (!harmless) return;
    const expected = await page.evaluate(run, [harmless, 'development', renders]);
    expect(expected.at(-1)).toMatch(/^<main>Thanks/);
    for (const build of ['development', 'production']) expect(await page.evaluate(run, [awkward, build, renders]), build).toEqual(expected);
    compared++;
  };
  const withForms = trees.filter(({ jsx }) => /<(div|p|span|li|ul|h1|b|form)[ >]/.test(jsx) && jsx.length < 1500);
  await check(withForms, 30, verify, ({ jsx, renders }) => `${jsx}\nwith v = ${renders.map((values) => fc.stringify(values)).join(', then ')}`);
  expect(compared).toBeGreaterThan(25);
});

test.each(['<input name={name} />', '<input {...{ id: name }} />', '<p n-html={`<input name="${name}">`} />'])('a form with %s gives way, whatever the name', async (control) => {
  const source = `import { BaseComponent, CustomElement, GlobalProvider } from 'enbind';
    @CustomElement('x-app')
    class App extends BaseComponent {
      render() {
        const name = this.id;
        return <div>{this.data.isDone ? 'Thanks' : [<form>${control}</form>, 'Fill in']}</div>;
      }
    }
    GlobalProvider.register(App);`;
  const { page } = await open(source, { production: true, html: '<x-app id="nextSibling"></x-app>' });
  const finish = (app) => (app.setData('isDone', true), app.updateComplete.then(() => app.innerHTML));
  expect(await page.$eval('x-app', finish)).toBe('<div>Thanks</div>');
});
