import { describe, expect, test } from 'vitest';
import { buildExample, buildWithTsc } from '../../examples/tools/build.js';
import { eventually, expectTexts, retype, useSite } from './support.js';

const site = useSite((folder) => Promise.all([buildWithTsc(folder), buildExample('todomvc', folder)]));

describe.each([['Rollup', '/todomvc/'], ['tsc', '/todomvc-tsc/']])('TodoMVC built by %s', (_, path) => {
  async function start(...titles) {
    const page = await site.open(path);
    await page.locator('.new-todo').focus();
    await page.keyboard.type(titles.map((title) => `${title}\n`).join(''));
    return { page, labels: page.locator('.todo-list label'), count: page.locator('.todo-count'), toggles: page.locator('.toggle') };
  }

  test('adds trimmed titles as text, ignores blank ones, and counts', async () => {
    const { page, labels, count } = await start();
    expect(await page.locator('.main, .footer').count()).toBe(0);
    await page.keyboard.type('  <b>a</b> \n');
    await expectTexts(count).toEqual(['1 item left']);
    expect(await page.locator('.new-todo').inputValue()).toBe('');
    await page.keyboard.type('  \nb\n');
    expect(await labels.allTextContents()).toEqual(['<b>a</b>', 'b']);
    await expectTexts(count).toEqual(['2 items left']);
  });

  test('toggles one and all, clears the completed, and deletes', async () => {
    const { page, labels, count, toggles } = await start('a', 'b', 'c');
    const all = page.locator('.toggle-all');
    await all.press('Space');
    await expectTexts(count).toEqual(['0 items left']);
    await toggles.nth(1).click();
    expect(await all.isChecked()).toBe(false);
    await expectTexts(page.locator('li.completed label')).toEqual(['a', 'c']);
    await toggles.nth(1).click();
    expect(await all.isChecked()).toBe(true);
    await all.press('Space');
    await expectTexts(count).toEqual(['3 items left']);
    expect(await page.locator('.clear-completed').count()).toBe(0);

    await toggles.first().click();
    await page.locator('.clear-completed').click();
    await labels.first().hover();
    await page.getByRole('button', { name: 'Delete b' }).click();
    await expectTexts(labels).toEqual(['c']);
  });

  test('edits on a double click: Enter and blur save, Escape cancels, an empty title deletes', async () => {
    const { page, labels } = await start('a', 'b');
    const edit = page.locator('.edit');
    await labels.first().dblclick();
    await page.keyboard.type('1 \n');
    await eventually(() => labels.allTextContents()).toEqual(['a1', 'b']);

    await labels.first().dblclick();
    await page.keyboard.type('2');
    await page.keyboard.press('Escape');
    await expectTexts(labels).toEqual(['a1', 'b']);

    await labels.last().dblclick();
    await page.keyboard.type('3');
    await page.locator('.new-todo').click();
    await expectTexts(labels).toEqual(['a1', 'b3']);
    expect(await edit.count()).toBe(0);

    await labels.first().dblclick();
    await retype(edit, ' \n');
    await expectTexts(labels).toEqual(['b3']);
  });

  test('filters by route, with Back, and keeps the todos and the filter over a reload', async () => {
    const { page, labels, toggles } = await start('a', 'b', 'c');
    const selected = page.locator('.filters .selected');
    await expectTexts(selected).toEqual(['All']);
    await page.getByRole('link', { name: 'Active' }).click();
    await expectTexts(selected).toEqual(['Active']);
    await toggles.nth(1).click();
    await expectTexts(labels).toEqual(['a', 'c']);

    await page.getByRole('link', { name: 'Completed' }).click();
    await page.reload();
    await expectTexts(labels).toEqual(['b']);
    await expectTexts(selected).toEqual(['Completed']);
    await page.goBack();
    await expectTexts(labels).toEqual(['a', 'c']);
    await page.getByRole('link', { name: 'All' }).click();
    await expectTexts(labels).toEqual(['a', 'b', 'c']);
  });
});
