// Rules on controls that are not native ones: what assistive technology is told, and other libraries' elements.
/* global axe, host */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { openForm } from '../support/browser-form.js';
import { useBrowser } from '../support/browser.js';
import { formSource } from '../support/forms.js';

const open = useBrowser();
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

test('the control that gets the focus has the state and the description, a message is announced, and axe finds nothing', async () => {
  const box = (name, more) => `@CustomElement('x-${name.toLowerCase()}') @FormControl() ${more} class ${name} extends BaseComponent { render() { return <input aria-label="Inner" n-bind="value" />; } }`;
  const { page, read } = await openForm(open, {
    before: box('Shadowed', '@ShadowDOM()') + box('Light', ''),
    model: `@Required('A') a = ''; @Required('B') b = ''; @Required('C') c = ''; @MinLength(2) d = '';`,
    jsx: `<form n-submit="send"><Shadowed n-bind="a" /><p n-error="a" /><Light n-bind="b" /><p n-error="b" />
      <div contenteditable aria-label="Text" n-bind="c" /><p n-error="c" /><input id="own" aria-label="Own" aria-required="true" n-bind="d" /></form>`,
  });
  await read(`document.querySelector('form').requestSubmit()`);
  await read('0');
  const states = await page.evaluate(() => {
    const controls = [host.querySelector('x-shadowed').shadowRoot.querySelector('input'), host.querySelector('x-light input'), host.querySelector('div'), host.querySelector('#own')];
    return controls.map((control) => [control.ariaRequired, control.ariaInvalid, ...(control.ariaDescribedByElements ?? []).map((each) => `${each.textContent} ${each.ariaLive}`)]);
  });
  expect(states).toEqual([['true', 'true', 'A polite'], ['true', 'true', 'B polite'], ['true', 'true', 'C polite'], ['true', 'false']]);
  await page.evaluate(AXE);
  expect(await page.evaluate(async () => (await axe.run(host)).violations.map(({ id, nodes }) => [id, nodes[0].html]))).toEqual([]);
});

test.each([
  ['sl', ['input', 'select', 'option'].map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`)],
  ['wa', ['input', 'select', 'option'].map((name) => `import '@awesome.me/webawesome/dist/components/${name}/${name}.js';`)],
])('<%s-input> and its select take rules, and need no n-event', async (prefix, imports) => {
  const jsx = `<form n-submit={() => log.push({ ...this.state })}><${prefix}-input label="Name" n-bind="name" /><b n-error="name" />
    <${prefix}-select label="Currency" n-bind="currency"><${prefix}-option value="eur">Euro</${prefix}-option></${prefix}-select><button id="go">Go</button></form>`;
  const { page } = await open(formSource({ before: imports.join('\n'), model: `@Required('Needed') name = ''; @Required() currency = '';`, jsx }), { html: '<x-form></x-form>', policy: '' });
  const read = (expression) => expect.poll(() => page.evaluate(expression));
  await read(`document.querySelector('${prefix}-input').validationMessage`).toBe('Needed');
  await page.click('#go');
  await read(`[document.querySelector('b').textContent, document.activeElement.localName]`).toEqual(['Needed', `${prefix}-input`]);
  await page.keyboard.type('a');
  await page.evaluate((tag) => void document.querySelector(tag).show(), `${prefix}-select`);
  await page.click(`${prefix}-option`);
  await read(`document.querySelector('x-form').state.currency`).toBe('eur');
  await page.evaluate(() => document.querySelector('form').requestSubmit());
  await read('app.log').toEqual([{ name: 'a', currency: 'eur' }]);
});
