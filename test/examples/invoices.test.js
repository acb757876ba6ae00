import { expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { eventually, expectAccessible, expectTexts, failReply, focusedLabel, holdReply, retype, tabTo, useSite } from './support.js';

const site = useSite((folder) => buildExample('invoices', folder));

async function openInvoice(id) {
  const page = await site.open(`/invoices/#/invoices/${id}`);
  const saves = [];
  page.on('request', (request) => request.method() === 'PUT' && saves.push(request.postDataJSON()));
  return {
    page,
    saves,
    field: (label, item) => (item ? page.getByRole('group', { name: `Item ${item}` }) : page).getByLabel(label, { exact: true }),
    press: (name, item) => (item ? page.getByRole('group', { name: `Item ${item}` }) : page).getByRole('button', { name }).click(),
    problems: () => expectTexts(page.locator('.problem:not(:empty)')),
    status: () => expectTexts(page.locator('.status')),
  };
}

test('the list leads to a record, which is edited and saved once for a double click', async () => {
  const list = await site.open('/invoices/');
  await expectTexts(list.locator('tbody td:last-child')).toEqual(['€110.00', '€1,250.00']);
  await expectAccessible(list);
  await list.getByRole('link', { name: 'A-101' }).click();
  await eventually(() => list.getByLabel('Customer').inputValue()).toBe('Example Bakery');

  const { page, field, saves, status } = await openInvoice(2);
  await page.route('**/api/invoices/2', async (route) => (await new Promise((resolve) => setTimeout(resolve, 300)), route.continue()));
  await retype(field('Price'), '1300.5');
  await status().toEqual(['Unsaved changes']);
  await page.getByRole('button', { name: 'Save', exact: true }).dblclick();
  await status().toEqual(['Saved']);
  expect([saves.length, await field('Price').inputValue(), await page.locator('output').innerText()]).toEqual([1, '€1,300.50', '€1,300.50']);
  expect((await (await site.fetch('/api/invoices/2')).json()).lines).toEqual([{ text: 'Shop sign', count: 1, price: 1300.5 }]);
  await page.unrouteAll();
});

test('the rules: a taken number, two dates, text that is no price, and a block that counts only while it shows', async () => {
  const { page, field, press, problems, status } = await openInvoice(1);
  await retype(field('Number'), 'A-101');
  await field('Due').fill('2026-03-01');
  await retype(field('Price', 1), '12,5');
  await retype(field('Price', 2), '0');
  await field('Ship elsewhere').check();
  await press('Save');
  const always = ['A-101 is taken.', 'The due date is before the date of issue.'];
  await problems().toEqual([...always, 'Enter the street to ship to.', 'Enter the city to ship to.', 'Enter a number such as €1,234.50.']);
  await expectTexts(page.locator('.warning:not(:empty)')).toEqual(['This item is free.']);
  await expectAccessible(page);
  await field('Ship elsewhere').uncheck();
  await field('Issued').fill('2026-02-01');
  await expectTexts(page.locator('.alert li')).toEqual([always[0], 'Enter a number such as €1,234.50.']);
  await press('Undo changes');
  await problems().toEqual([]);
  await status().toEqual(['']);
  expect([await field('Price', 1).inputValue(), await page.locator('.alert').isHidden()]).toEqual(['€12.50', true]);
});

test("the server's error shows at its field, moves with its row and survives other edits", async () => {
  const { page, field, press, problems } = await openInvoice(1);
  await retype(field('Quantity', 1), '11');
  await press('Save');
  await problems().toEqual(['Only 10 are in stock.']);
  await press('Move down', 1);
  await retype(field('Customer'), 'Other');
  await expectTexts(page.getByRole('group', { name: 'Item 2' }).locator('.problem:not(:empty)')).toEqual(['Only 10 are in stock.']);
  await retype(field('Quantity', 2), '4');
  await problems().toEqual([]);
  await press('Undo changes');
});

test('a removed row is a change, and leaving then asks', async () => {
  const { page, press, status } = await openInvoice(1);
  await press('Remove', 2);
  await status().toEqual(['Unsaved changes']);
  const asked = [];
  const answer = (accepts) => page.once('dialog', (dialog) => (asked.push(dialog.message() || dialog.type()), accepts ? dialog.accept() : dialog.dismiss()));
  answer(false);
  await page.getByRole('link', { name: 'All invoices' }).click();
  await eventually(() => [asked.length, new URL(page.url()).hash]).toEqual([1, '#/invoices/1']);
  answer(false);
  await page.evaluate(() => location.reload());
  await eventually(() => asked.length).toBe(2);
  answer(true);
  await page.getByRole('link', { name: 'All invoices' }).click();
  await expectTexts(page.locator('h1')).toEqual(['Invoices']);
  expect(asked).toEqual(['Leave without saving your changes?', 'beforeunload', 'Leave without saving your changes?']);
});

test('a new invoice can be written with the keyboard alone', async () => {
  const { page, field, saves, status } = await openInvoice('new');
  const { keyboard } = page;
  const enter = async (...pairs) => {
    for (const [label, text] of pairs) await tabTo(page, label).then(() => keyboard.type(text));
  };
  await field('Number').waitFor();
  await tabTo(page, 'Number');
  await keyboard.press('Enter');
  await eventually(() => focusedLabel(page)).toBe('Problems');
  await tabTo(page, 'Enter the invoice number.');
  await keyboard.press('Enter');
  expect(await focusedLabel(page)).toBe('Number');
  await enter(['Number', 'B-1'], ['Customer', 'Example Cafe'], ['Issued', '05012026'], ['Due', '06012026'], ['Description', 'Menu'], ['Price', '2']);
  await tabTo(page, 'Add an item');
  await keyboard.press('Enter');
  await enter(['Description', 'Card'], ['Price', '3']);
  await tabTo(page, 'Move up');
  await keyboard.press('Enter');
  expect(await focusedLabel(page)).toBe('Move up');
  await tabTo(page, 'Save');
  await keyboard.press('Enter');
  await status().toEqual(['Saved']);
  expect(saves).toMatchObject([{ number: 'B-1', issued: '2026-05-01', due: '2026-06-01', lines: [{ text: 'Card', price: 3 }, { text: 'Menu', price: 2 }] }]);
});

test('a new invoice is there after Save and a reload, and what is typed during a slow save stays', async () => {
  const { page, field, press, status } = await openInvoice('new');
  for (const [label, text] of Object.entries({ Number: 'C-1', Customer: 'Example Inn', Issued: '05012026', Due: '06012026', Description: 'Sign', Price: '7' })) {
    await field(label).pressSequentially(text);
  }
  await expectTexts(page.getByText('Checking…')).toEqual([]);
  const answer = await holdReply(page, /invoices\/[\w-]{36}$/);
  await page.keyboard.press('Enter');
  await status().toEqual(['Saving…']);
  await retype(field('Description'), 'Door sign');
  answer();
  await status().toEqual(['Unsaved changes']);
  expect([await focusedLabel(page), await field('Description').inputValue()]).toEqual(['Description', 'Door sign']);
  await press('Save');
  await status().toEqual(['Saved']);
  await page.reload();
  expect([await field('Customer').inputValue(), await field('Description').inputValue()]).toEqual(['Example Inn', 'Door sign']);

  await page.getByRole('link', { name: 'All invoices' }).click();
  await page.getByRole('link', { name: 'New invoice' }).click();
  expect(await field('Customer').inputValue()).toBe('');
  await page.reload();
  expect(await field('Quantity').inputValue()).toBe('1');
  await page.goBack();
  await expectTexts(page.locator('h1')).toEqual(['Invoices']);
});

test('a slow load and a failed one say so, and can be tried again', async () => {
  const page = await site.open('/invoices/', { before: (blank) => failReply(blank, '**/api/invoices') });
  const heading = () => expectTexts(page.locator('h1'));
  await heading().toEqual(['The invoices could not be loaded']);
  await expectAccessible(page);
  const answer = await holdReply(page, '**/api/invoices');
  await page.getByRole('button', { name: 'Try again' }).press('Enter');
  await expectTexts(page.getByRole('status')).toEqual(['Loading…']);
  answer();
  await heading().toEqual(['Invoices']);
  await expectTexts(page.getByRole('status')).toEqual(['']);
  expect(await focusedLabel(page)).not.toBe('the body');

  await page.route('**/api/invoices/1', (route) => route.abort(), { times: 1 });
  await page.getByRole('link', { name: 'A-100' }).click();
  await heading().toEqual(['The invoice could not be loaded']);
  await page.getByRole('button', { name: 'Try again' }).click();
  expect(await page.getByLabel('Number').inputValue()).toBe('A-100');
  await page.evaluate(() => (location.hash = '#/invoices/none'));
  await heading().toEqual(['No such invoice']);
});

test('a double click on Remove takes one line', async () => {
  const { page, field } = await openInvoice(1);
  await page.getByRole('button', { name: 'Remove' }).first().dblclick({ delay: 30 });
  await eventually(() => page.locator('.line').count()).toBe(1);
  expect([await field('Description').inputValue(), await focusedLabel(page)]).toEqual(['Frame', 'Remove']);
});

test('a failed save says so, and loses nothing', async () => {
  const { page, field, status } = await openInvoice(2);
  await retype(field('Customer'), 'Example Deli');
  await expectTexts(page.getByText('Checking…')).toEqual([]);
  await failReply(page, '**/api/invoices/2');
  await page.keyboard.press('Enter');
  await expectTexts(page.locator('.alert:focus li')).toEqual(['The invoice could not be sent. Please try again.']);
  await field('Customer').press('Enter');
  await status().toEqual(['Saved']);
  expect(await (await site.fetch('/api/invoices/2')).json()).toMatchObject({ customer: 'Example Deli' });
});
