import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

function app(props, members) {
  const source = `
    import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
    export const log = [];
    @CustomElement('x-app') @Properties(${props}) class App extends BaseComponent { ${members} }
    GlobalProvider.bootstrap({ components: [App] });
    export function update(data) { const element = document.querySelector('x-app'); element.data = data; return element.updateComplete; }`;
  return open(source, { html: '<x-app></x-app>' });
}

test.each(['with', 'without'])('a row that moves keeps its focus, caret and scroll position, %s moveBefore', async (support) => {
  const row = '<li key={row}><input id={row} /><div style="height: 10px; overflow: auto"><p style="height: 500px" /></div></li>';
  const { page } = await app('{ rows: ["a", "b", "c"] }', `render() { return <ul>{this.data.rows.map((row) => ${row})}</ul>; }`);
  if (support === 'without') await page.evaluate(() => delete Element.prototype.moveBefore);
  await page.click('#a');
  await page.keyboard.type('13');
  await page.keyboard.press('ArrowLeft');
  await page.evaluate(async () => {
    await new Promise((onscroll) => Object.assign(document.querySelector('#a + div'), { onscroll, scrollTop: 100 }));
    return globalThis.app.update({ rows: ['b', 'c', 'a'] });
  });
  await page.keyboard.type('2');
  expect(await page.inputValue('li:last-child input')).toBe('123');
  expect(await page.evaluate(() => document.querySelector('#a + div').scrollTop)).toBe(100);
});

test('an async render keeps the input that is being typed in', async () => {
  const render = 'async render() { await new Promise((resolve) => setTimeout(resolve)); return <><input n-on-input={(event) => (this.data.text = event.target.value)} /><p>{this.data.text}</p></>; }';
  const { page } = await app('{ text: "" }', render);
  await page.click('input');
  await page.keyboard.type('hello', { delay: 10 });
  await expect.poll(() => page.textContent('p')).toBe('hello');
});

test('an editable element that is fed from its own input handler does not repeat its text', async () => {
  const { page } = await app('{ text: "" }', 'render() { return <p contenteditable n-on-input={(event) => (this.data.text = event.target.textContent)}>{this.data.text}</p>; }');
  await page.focus('p');
  await page.keyboard.type('Hello');
  expect(await page.textContent('p')).toBe('Hello');
});

test('real events reach rows in native order, from the first one on', async () => {
  const row = '<li key={row} n-on-click={() => log.push("li")}><button n-on-focus={() => log.push("focus")} n-on-click={() => log.push("button")}>x</button></li>';
  const { page } = await app('{}', `render() { return <ul n-on-click={() => log.push("ul")}>{[1].map((row) => ${row})}</ul>; }`);
  await page.click('button');
  await page.click('button');
  expect(await page.evaluate(() => globalThis.app.log)).toEqual(['focus', 'button', 'li', 'ul', 'button', 'li', 'ul']);
});

test('controls named like DOM methods do not break the lists of their form', async () => {
  const { page } = await app('{ rows: ["remove", "insertBefore", "removeChild"] }', 'render() { return <form>{this.data.rows.map((row) => <input key={row} name={row} />)}</form>; }');
  await page.evaluate(() => globalThis.app.update({ rows: ['removeChild', 'append', 'insertBefore'] }));
  expect(await page.$$eval('input', (inputs) => inputs.map((input) => input.name))).toEqual(['removeChild', 'append', 'insertBefore']);
});

test('an editable element keeps its caret when its row moves', async () => {
  const { page } = await app('{ rows: ["a", "b", "c"] }', 'render() { return this.data.rows.map((row) => <p key={row} id={row} contenteditable style="height: 20px" />); }');
  await page.click('#a');
  await page.keyboard.type('13');
  await page.keyboard.press('ArrowLeft');
  await page.evaluate(() => globalThis.app.update({ rows: ['b', 'c', 'a'] }));
  await page.keyboard.type('2');
  expect(await page.textContent('#a')).toBe('123');
});
