import { expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { eventually, expectTexts, retype, useSite } from './support.js';

const site = useSite((folder) => buildExample('controls', folder));

async function start() {
  const page = await site.open('/controls/');
  const row = (label) => page.locator(`.row:has(> * > span:text-is("${label}"))`);
  return {
    page,
    row,
    control: (label) => row(label).locator('input, select, textarea, [contenteditable]'),
    expectModel: (label, text) => eventually(() => row(label).locator('code').textContent()).toBe(text),
  };
}

test('typed text reaches the model with the type of its control', async () => {
  const { row, control, expectModel } = await start();
  for (const label of ['text', 'password', 'email', 'search', 'tel', 'url', 'textarea', 'contenteditable', 'Shoelace input']) {
    await retype(control(label), 'ab');
    await expectModel(label, '"ab"');
  }
  await expectTexts(row('one-way').locator('q')).toEqual(['ab']);
  await retype(control('number'), '1.50');
  await expectModel('number', '1.5');
  expect(await control('number').inputValue()).toBe('1.50');
  await retype(control('number'), '');
  await expectModel('number', 'null');
  await control('range').press('ArrowRight');
  await expectModel('range', '31');
  await control('color').fill('#102030');
  await expectModel('color', '"#102030"');

  const dates = [
    ['date', '01152030', '"2030-01-15"'],
    ['datetime-local', '01152030\t0930A', '"2030-01-15T09:30"'],
    ['month', 'Jan\t2030', '"2030-01"'],
    ['week', '032030', '"2030-W03"'],
    ['time', '0930P', '"21:30"'],
    ['n-date', '01152030', 'Date(Tue Jan 15 2030)'],
  ];
  for (const [label, keys, value] of dates) {
    await control(label).focus();
    for (const key of keys) await control(label).page().keyboard.press(key === '\t' ? 'Tab' : key);
    await expectModel(label, value);
  }
});

test('choices and files reach the model', async () => {
  const { page, control, expectModel } = await start();
  await control('checkbox').press('Space');
  await expectModel('checkbox', 'true');
  await control('n-true-value').press('Space');
  await expectModel('n-true-value', '"yes"');
  await control('into an array').last().press('Space');
  await control('into an array').first().press('Space');
  await expectModel('into an array', '["blue", "red"]');
  await control('into a Set').last().press('Space');
  await expectModel('into a Set', 'Set([3])');
  await control('radio').first().press('ArrowRight');
  await expectModel('radio', '2');
  await control('select, n-compare').press('l');
  await expectModel('select, n-compare', '{"id":3,"name":"Large"}');
  await control('select multiple').press('ArrowDown');
  await page.keyboard.press('Shift+ArrowDown');
  await expectModel('select multiple', '["red", "green"]');
  await control('Shoelace checkbox').press('Space');
  await expectModel('Shoelace checkbox', 'true');
  await eventually(() => page.locator('sl-checkbox use').evaluate((tick) => tick.getBBox().width)).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'More' }).press('Enter');
  await expectModel('own component', '2');

  const files = ['a.txt', 'b.txt'].map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) }));
  await control('file').setInputFiles(files[0]);
  await expectModel('file', 'File(a.txt)');
  await control('file multiple').setInputFiles(files);
  await expectModel('file multiple', '[File(a.txt), File(b.txt)]');
  await expectModel('hidden', '"from the page"');
});

test('the modifiers delay, convert, refuse and replace', async () => {
  const { page, control, expectModel } = await start();
  await retype(control('n-lazy'), 'ab');
  await expectModel('n-lazy', '""');
  await page.keyboard.press('Tab');
  await expectModel('n-lazy', '"ab"');

  for (const [label, keys, model, shown] of [
    ['n-trim', ' a ', '"a"', ' a '],
    ['n-number', '1.0', '1', '1.0'],
    ['n-change', '1a2', '"12"', '12'],
    ['n-bound', 'ab', '"AB"', 'AB'],
    ['n-debounce', 'ab', '"ab"', 'ab'],
  ]) {
    await retype(control(label), keys);
    await expectModel(label, model);
    expect(await control(label).inputValue()).toBe(shown);
  }
});

test('the jSuites tags widget is bound both ways with n-bind and n-ready alone', async () => {
  const { page, row, control, expectModel } = await start();
  const tags = row('jSuites tags').locator('.jtags_label');
  await expectTexts(tags).toEqual(['forms', 'binding']);
  await control('jSuites tags').click({ position: { x: 300, y: 15 } });
  await page.keyboard.type('more,');
  await expectModel('jSuites tags', '"forms,binding,more"');

  const { width, height } = await tags.first().boundingBox();
  await tags.first().click({ position: { x: width - 6, y: height / 2 } });
  await expectModel('jSuites tags', '"binding,more"');
  await page.getByRole('button', { name: 'Write to the model' }).click();
  await expectTexts(tags).toEqual(['one', 'two', 'three']);
});

test('the controls follow a write to the model, and Reset restores them', async () => {
  const { page, row, control } = await start();
  const shown = () =>
    page.locator('.row :is(input:not([type=file], [type=hidden]), select, textarea, [contenteditable], b), sl-input input, sl-checkbox input').evaluateAll((controls) =>
      controls.map((each) => (/checkbox|radio/.test(each.type) ? each.checked : each.selectedOptions ? [...each.selectedOptions].map(({ text }) => text).join() : (each.value ?? each.textContent))),
    );
  await control('Shoelace checkbox').waitFor({ state: 'attached' });
  const [before, modelBefore] = [await shown(), await page.locator('code').allTextContents()];

  await page.getByRole('button', { name: 'Write to the model' }).click();
  await eventually(shown).toEqual([
    ...['From the model', 'secret', 'user@example.com', 'lamps', '555-0100', 'https://example.com', '#14693d', 'Two\nlines', 'Replaced'],
    ...['2.5', '80', '2030-01-15', '2030-01-15T09:30', '2030-01', '2030-W03', '09:30', '2030-01-15'],
    ...[true, true, true, false, true, false, true, false, false, false, true, 'Large', 'red,green'],
    ...['lazy', 'trimmed', '42', 'debounced', '123', 'ABC'],
    ...['one,two,three', 'Shoelace', true, '5'],
  ]);
  await expectTexts(row('one-way').locator('q')).toEqual(['From the model']);

  await page.getByRole('button', { name: 'Reset' }).click();
  await eventually(() => page.locator('code').allTextContents()).toEqual(modelBefore);
  await eventually(shown).toEqual(before);
});

test('the default policy that jSuites needs lets no other markup through', async () => {
  const { page, row } = await start();
  await row('jSuites tags').waitFor();
  page.removeAllListeners('console');
  await expect(page.evaluate(() => (document.createElement('div').innerHTML = '<b></b>'))).rejects.toThrow(/TrustedHTML/);
});
