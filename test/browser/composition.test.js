import { expect, test } from 'vitest';
import { openForm as openWith } from '../support/browser-form.js';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();
const openForm = (parts) => openWith(open, parts);

test('an update during IME composition leaves the text alone', async () => {
  const { page, keyboard, compose, read } = await openForm({ data: `{ name: '', other: 0 }`, jsx: '<input n-bind="name" />{this.data.other}' });
  await page.focus('input');
  await compose('に');
  await read('host.data.other++');
  expect(await read('[input.value, writes, host.textContent]')).toEqual(['に', 0, '1']);
  await keyboard.insertText('に');
  expect(await read('[input.value, writes, host.state.name]')).toEqual(['に', 0, 'に']);
});

test('a setter that changes the text waits for the end of the composition', async () => {
  const { page, keyboard, compose, read } = await openForm({ model: `text = ''; get name() { return this.text; } set name(text) { this.text = text.toUpperCase(); }`, jsx: '<input n-bind="name" />' });
  await page.focus('input');
  await compose('a');
  expect(await read('[input.value, writes]')).toEqual(['a', 0]);
  await keyboard.insertText('a');
  expect(await read('[input.value, host.state.name]')).toEqual(['A', 'A']);
});

test.each(['', 'n-lazy'])('a submit during composition has the visible text %s', async (modifier) => {
  const { page, compose, read } = await openForm({ model: `name = '';`, jsx: `<form n-submit="send"><input n-bind="name" ${modifier} /></form>` });
  await page.focus('input');
  await compose('abc');
  expect(await read('input.form.requestSubmit(), app.log')).toEqual([{ name: 'abc' }]);
});
