import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { eventually, expectTexts, focusedId, retype, useSite } from './support.js';

const site = useSite((folder) => buildExample('checkout', folder));
const errorsOn = (page) => page.locator('.error:not(:empty)');

async function violations(page) {
  await page.evaluate(axe.source);
  const results = await page.evaluate(() => window.axe.run());
  expect(results.passes.map(({ id }) => id)).toContain('color-contrast');
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' | ')}`);
}

/** Fills in all that is required, by keyboard, for two posters. */
async function fillIn(page) {
  const { keyboard } = page;
  await page.locator('#product-0').press('p');
  await retype(page.locator('#quantity-0'), '2');
  await page.locator('#email').focus();
  for (const text of ['a@example.com', 'password', 'password', 'Name', 'Street 1', '12345', 'City', 'g']) {
    await keyboard.type(text);
    await keyboard.press('Tab');
  }
  await keyboard.press('ArrowRight');
  await page.getByRole('checkbox').press('Space');
}

test('an empty form shows its messages and a summary that leads to the fields; axe finds nothing before or after', async () => {
  const page = await site.open('/checkout/');
  await page.locator('form').waitFor();
  expect(await errorsOn(page).count()).toBe(0);
  expect(await violations(page)).toEqual([]);

  await page.getByRole('button', { name: 'Place the order' }).press('Enter');
  await expectTexts(errorsOn(page)).toEqual([
    'Choose a product.',
    ...Array(7).fill('This field is required.'),
    'Choose a country.',
    'Choose a delivery.',
    'Accept the terms to order.',
  ]);
  await expectTexts(page.locator('.alert:focus a')).toEqual(await errorsOn(page).allInnerTexts());
  await page.locator('.alert a').first().press('Enter');
  expect(await focusedId(page)).toBe('product-0');
  expect(await page.locator('[aria-invalid=true]').count()).toBe(11);
  expect(await violations(page)).toEqual([]);
});

test('an order with a coupon and a file reaches the server, and the next one starts afresh', async () => {
  const page = await site.open('/checkout/');
  await fillIn(page);
  await page.locator('#artwork').setInputFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('text') });
  await page.locator('#coupon').press('Enter');
  await expectTexts(errorsOn(page)).toEqual(['Choose a PNG or JPEG of up to 2 MB.']);
  await page.locator('#artwork').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('image') });

  await retype(page.locator('#coupon'), 'OTHER\n');
  await expectTexts(errorsOn(page)).toEqual(['We could not confirm this coupon.']);
  // Enter comes before the debounce has run out, so the submit has to wait for the check.
  await retype(page.locator('#coupon'), 'WELCOME10\n');
  await expectTexts(page.locator('.receipt dd')).toEqual([expect.stringMatching(/^\d{4}$/), 'logo.png', '€38.20']);

  await page.getByRole('button', { name: 'Start another order' }).click();
  expect(await page.locator('#email').inputValue()).toBe('');
  expect(await page.locator('delivery-picker input:checked').count()).toBe(0);
  expect(await errorsOn(page).count()).toBe(0);
});

test('line items come and go with their own messages, and the totals follow', async () => {
  const page = await site.open('/checkout/');
  await page.locator('#product-0').press('m');
  await page.getByRole('button', { name: 'Add an item' }).press('Enter');
  await eventually(() => focusedId(page)).toBe('product-1');
  await page.keyboard.press('t');
  await retype(page.locator('#quantity-1'), '21');
  await page.keyboard.press('Tab');
  await expectTexts(page.locator('.total dd')).toEqual(['€201.00']);

  await page.getByRole('button', { name: 'Remove' }).first().click();
  expect(await page.locator('#quantity-0').inputValue()).toBe('21');
  await expectTexts(errorsOn(page)).toEqual(['Enter 1 to 20.']);
  await page.getByRole('button', { name: 'Remove' }).click();
  await page.locator('#email').press('Enter');
  await expectTexts(errorsOn(page).first()).toEqual(['Add at least one item.']);
});

test('the confirmation follows a change of either password, in German', async () => {
  const page = await site.open('/checkout/?lang=de');
  await retype(page.getByLabel('Passwort', { exact: true }), 'password');
  await retype(page.locator('#confirmation'), 'password1');
  await page.keyboard.press('Tab');
  await expectTexts(errorsOn(page)).toEqual(['Die Passwörter sind verschieden.']);
  await retype(page.locator('#password'), 'password1');
  await expectTexts(errorsOn(page)).toEqual(['Bitte füllen Sie dieses Feld aus.']);
});

test('a refusal and a failed request are shown, and lose nothing', async () => {
  const page = await site.open('/checkout/');
  await fillIn(page);
  await retype(page.locator('#quantity-0'), '11\n');
  await expectTexts(page.locator('.item .error:not(:empty)')).toEqual(['We do not have that many in stock.']);
  await page.route('**/orders', (route) => route.abort(), { times: 1 });
  await retype(page.locator('#quantity-0'), '1\n');
  await expectTexts(page.locator('.alert li')).toEqual(['The order could not be sent. Please try again.']);
  await page.locator('#email').press('Enter');
  await expectTexts(page.locator('.receipt .total dd')).toEqual(['€23.40']);
});

describe('the server', () => {
  const address = { name: 'Name', street: 'Street 1', postcode: '12345', city: 'City', country: 'France' };
  const valid = { items: [{ product: 'mug', quantity: 1 }], email: 'a@example.com', password: 'password', confirmation: 'password', address, delivery: 'pickup', coupon: '', terms: true };

  async function post(changes) {
    const body = new FormData();
    body.set('order', JSON.stringify({ ...valid, ...changes }));
    const response = await site.fetch('/api/checkout/orders', { method: 'POST', body });
    return { status: response.status, ...(await response.json()) };
  }

  test('checks the same rules, nested and async ones too', async () => {
    const { status, issues } = await post({ items: [{ product: 'car', quantity: 1.5 }], confirmation: 'other', address: { ...address, postcode: 'x' }, coupon: 'OTHER' });
    expect(status).toBe(422);
    expect(issues.map(({ path }) => path.join('.')).sort()).toEqual(['address.postcode', 'confirmation', 'coupon', 'items.0.product', 'items.0.quantity']);
  });

  test('refuses values of the wrong type', async () => {
    expect((await post({ terms: 'no' })).status).toBe(400);
    expect((await post({ address: { ...address, city: 5 } })).status).toBe(400);
  });

  test('takes no price from the sender', async () => {
    expect(await post({ items: [{ product: 'mug', quantity: 2, price: 1 }] })).toMatchObject({ status: 201, total: 2400 });
  });

  test('refuses a body that is no form, and one that is too large', async () => {
    expect((await site.fetch('/api/checkout/orders', { method: 'POST', body: 'text' })).status).toBe(400);
    expect((await site.fetch('/api/checkout/orders', { method: 'POST', body: Buffer.alloc(5_000_001) })).status).toBe(413);
  });
});
