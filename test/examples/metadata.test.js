import { expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { expectTexts, retype, useSite } from './support.js';

const site = useSite((folder) => buildExample('metadata', folder));
const names = (page) => page.locator('td:first-child');

test('the hints decide the columns, the filters and the controls', async () => {
  const page = await site.open('/metadata/');
  await expectTexts(page.locator('th')).toEqual(['Name', 'Category', 'Price', 'Added', 'In stock', 'Actions']);
  await expectTexts(page.locator('th button')).toEqual(['Name', 'Category', 'Price', 'Added']);
  await expectTexts(page.locator('[role=search] label')).toEqual(['Filter by name', 'Filter by category']);
  const controls = await page.locator('form :is(input, select)').evaluateAll((all) =>
    all.map((each) => [each.closest('fieldset').firstElementChild.textContent, each.labels[0].textContent, each.type, each.placeholder || '', !!each.readOnly]),
  );
  expect(controls).toEqual([
    ['Description', 'Name', 'text', 'As on the label', false],
    ['Description', 'Category', 'select-one', '', false],
    ['Sales', 'Price', 'number', '', false],
    ['Sales', 'Added', 'date', '', true],
    ['Sales', 'In stock', 'checkbox', '', false],
  ]);
});

test('the table sorts numbers as numbers, both ways, and filters', async () => {
  const page = await site.open('/metadata/');
  await page.getByRole('button', { name: 'Price' }).press('Enter');
  await expectTexts(names(page)).toEqual(['Notebook', 'Watering can', 'Garden lamp', 'Desk lamp', 'Kettle']);
  await page.keyboard.press('Enter');
  await expectTexts(page.locator('[aria-sort=descending]')).toEqual(['Price']);
  await retype(page.getByLabel('Filter by name'), 'LAMP');
  await expectTexts(names(page)).toEqual(['Desk lamp', 'Garden lamp']);
  await page.getByLabel('Filter by category').press('g');
  await expectTexts(names(page)).toEqual(['Garden lamp']);
});

test('the form validates, adds and edits', async () => {
  const page = await site.open('/metadata/');
  const errors = page.locator('.error:not(:empty)');
  const lastRow = page.locator('tbody tr:last-child td');
  await retype(page.locator('#field-name'), 'Pan');
  await retype(page.locator('#field-price'), '1001\n');
  await expectTexts(errors).toEqual(['This field is required.', 'Enter a value from 0 to 1000.']);
  await page.keyboard.press('k');
  await retype(page.locator('#field-price'), '9.5\n');
  await expectTexts(lastRow).toEqual(['Pan', 'Kitchen', '9.50', expect.any(String), 'Yes', 'Edit']);
  expect(await page.locator('#field-name').inputValue()).toBe('');
  expect(await errors.count()).toBe(0);

  await page.getByRole('button', { name: 'Edit' }).last().click();
  await retype(page.locator('#field-name'), 'Pot');
  await page.locator('#field-inStock').press('Space');
  await expectTexts(lastRow.first()).toEqual(['Pan']);
  await page.getByRole('button', { name: 'Save' }).click();
  await expectTexts(lastRow).toEqual(['Pot', 'Kitchen', '9.50', expect.any(String), 'No', 'Edit']);
  expect(await names(page).count()).toBe(6);
});
