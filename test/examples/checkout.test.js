import { describe, expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { eventually, expectAccessible, expectTexts, failReply, focusedId, holdReply, isOnScreen, retype, useSite } from './support.js';

const site = useSite((folder) => buildExample('checkout', folder));
const AGAIN = 'Please enter this again.';
const errorsOn = (page) => page.locator('.error:not(:empty)');
const valuesOn = (page, ...ids) => Promise.all(ids.map((id) => page.locator(`#${id}`).inputValue()));

/** In the summary, the equal messages that follow the first one name their fields. */
const named = (messages, labels) => messages.map((message, index) => (labels[index - 1] ? `${labels[index - 1]}: ${message}` : message));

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
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Place the order' }).press('Enter');
  await expectTexts(errorsOn(page)).toEqual([
    'Choose a product.',
    ...Array(7).fill('This field is required.'),
    'Choose a country.',
    'Choose a delivery.',
    'Accept the terms to order.',
  ]);
  const labels = ['E-mail', 'Password', 'Repeat the password', 'Full name', 'Street', 'Postcode', 'City'];
  await expectTexts(page.locator('.alert:focus a')).toEqual(named(await errorsOn(page).allInnerTexts(), labels));
  await page.locator('.alert a').first().press('Enter');
  expect(await focusedId(page)).toBe('product-0');
  expect(await page.locator('[aria-invalid=true]').count()).toBe(11);
  await expectAccessible(page);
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

test('a 503 is no receipt, and a slow send that is pressed again orders once', async () => {
  const page = await site.open('/checkout/');
  await fillIn(page);
  await failReply(page, '**/orders');
  await page.locator('button.primary').click();
  await expectTexts(page.locator('.alert:focus li')).toEqual(['The order could not be sent. Please try again.']);
  expect(await isOnScreen(page.locator('.alert'))).toBe(true);

  const orders = [];
  page.on('request', (request) => request.method() === 'POST' && orders.push(request.url()));
  const answer = await holdReply(page, '**/orders');
  await page.locator('#email').press('Enter');
  await expectTexts(page.locator('button.primary')).toEqual(['Sending…']);
  await page.locator('button.primary').press('Enter');
  answer();
  await expectTexts(page.locator('.receipt .total dd')).toEqual(['€41.90']);
  expect(orders).toHaveLength(1);
});

test('switching the language keeps all that was entered, and translates the messages that show', async () => {
  const page = await site.open('/checkout/');
  await fillIn(page);
  await page.locator('#artwork').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('image') });
  await retype(page.locator('#postcode'), '1');
  await retype(page.locator('#city'), '');
  await page.getByRole('button', { name: 'Deutsch' }).press('Enter');
  await expectTexts(errorsOn(page)).toEqual(['Bitte 4 oder 5 Ziffern eingeben.', 'Bitte füllen Sie dieses Feld aus.']);
  expect(await page.evaluate(() => [document.title, document.documentElement.lang, location.search, document.activeElement.textContent])).toEqual(['Kasse', 'de', '?lang=de', 'Deutsch']);
  await retype(page.locator('#postcode'), '12345');
  await retype(page.locator('#city'), 'City\n');
  await expectTexts(page.locator('.receipt dd')).toEqual([expect.stringMatching(/^\d{4}$/), 'logo.png', '41,90\u00a0€']);
});

describe('without JavaScript', () => {
  const open = (path) => site.open(path, { context: { javaScriptEnabled: false } });

  async function press(page, name) {
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).first().click()]);
  }

  const order = (page) => press(page, /^(Place the order|Zahlungspflichtig bestellen)$/);

  async function typePasswords(page) {
    await page.locator('#password').fill('a secret');
    await page.locator('#confirmation').fill('a secret');
  }

  test('a post comes back with its messages and all but the passwords, until it is right', async () => {
    const page = await open('/checkout/');
    await fillIn(page);
    await typePasswords(page);
    await page.locator('#email').fill('nobody');
    await page.locator('#postcode').fill('1');
    await page.locator('#coupon').fill('OTHER');
    await page.getByRole('checkbox').uncheck();
    await order(page);

    const messages = ['Enter a valid e-mail address.', AGAIN, AGAIN, 'Enter 4 or 5 digits.', 'We could not confirm this coupon.', 'Accept the terms to order.'];
    expect(await errorsOn(page).allInnerTexts()).toEqual(messages);
    await expectTexts(page.locator('.alert:focus a')).toEqual(named(messages, ['Password', 'Repeat the password']));
    expect(await page.locator('#postcode[aria-invalid=true] + .error').innerText()).toBe(messages[3]);
    expect(await valuesOn(page, 'product-0', 'quantity-0', 'email', 'password', 'postcode', 'country')).toEqual(['poster', '2', 'nobody', '', '1', 'Germany']);
    expect(await page.locator('delivery-picker :checked').inputValue()).toBe('standard');
    expect(await page.content()).not.toContain('a secret');

    await page.locator('#email').fill('a@example.com');
    await page.locator('#postcode').fill('12345');
    await page.locator('#coupon').fill('WELCOME10');
    await page.locator('#quantity-0').fill('11');
    await page.getByRole('checkbox').check();
    await typePasswords(page);
    await order(page);
    expect(await errorsOn(page).allInnerTexts()).toEqual(['We do not have that many in stock.', AGAIN, AGAIN]);

    await page.locator('#quantity-0').fill('2');
    await page.locator('#artwork').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('image') });
    await typePasswords(page);
    await order(page);
    const receipt = await page.locator('.receipt dd').allInnerTexts();
    expect(receipt).toEqual([expect.stringMatching(/^\d{4}$/), 'logo.png', '€38.20']);
    await page.reload();
    expect(await page.locator('.receipt dd').allInnerTexts()).toEqual(receipt);
    await page.getByRole('button', { name: 'Start another order' }).click();
    expect(await page.locator('#email').inputValue()).toBe('');
  });

  test('rows come and go, the total is worked out and the language changes, and what was typed stays', async () => {
    const page = await open('/checkout/');
    expect(await page.locator('.total').isVisible()).toBe(false);
    await fillIn(page);
    await press(page, 'Add an item');
    await page.locator('#product-1:focus').press('m');
    await press(page, 'Update the total');
    expect([await page.locator('.total dd').innerText(), await isOnScreen(page.locator('.total'))]).toEqual(['€53.90', true]);
    await press(page, 'Deutsch');
    await press(page, 'Entfernen');
    expect(await valuesOn(page, 'product-0', 'email', 'country')).toEqual(['mug', 'a@example.com', 'Germany']);
    expect(await errorsOn(page).count()).toBe(0);

    await typePasswords(page);
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    expect(await page.locator('.receipt .total dd').innerText()).toBe('16,90\u00a0€');
  });

  test('the summary of a refused post is on the screen, wherever the user was before', async () => {
    const page = await site.open('/checkout/', { context: { javaScriptEnabled: false, viewport: { width: 400, height: 600 } } });
    const detours = [() => {}, () => {}, () => page.locator('.alert a').last().click(), () => press(page, 'Update the total')];
    for (const detour of detours) {
      await detour();
      await order(page);
      await eventually(() => isOnScreen(page.locator('.alert:focus h2'))).toBe(true);
    }
  });

  test('the messages are in the language of the page, each once', async () => {
    const page = await open('/checkout/?lang=de');
    await order(page);
    const messages = ['Bitte wählen Sie ein Produkt.', ...Array(7).fill('Bitte füllen Sie dieses Feld aus.'), 'Bitte wählen Sie ein Land.', 'Bitte wählen Sie eine Versandart.', 'Bitte stimmen Sie den Bedingungen zu.'];
    expect(await errorsOn(page).allInnerTexts()).toEqual(messages);
    const labels = ['E-Mail', 'Passwort', 'Passwort wiederholen', 'Vollständiger Name', 'Straße', 'Postleitzahl', 'Ort'];
    expect(await page.locator('.alert li').allInnerTexts()).toEqual(named(messages, labels));
    expect(await page.title()).toBe('Kasse');
  });
});

describe('with a script that comes late', () => {
  /** Opens the page and holds its script back. `arrive` lets it through, and tells whether every element has stayed. */
  async function open() {
    let resolve;
    const isDue = new Promise((done) => (resolve = done));
    const page = await site.open('/checkout/', { waitUntil: 'commit', before: (blank) => blank.route('**/main.js', (route) => isDue.then(() => route.continue()).catch(() => {})) });
    await page.locator('button.primary').waitFor();
    const arrive = async () => {
      const before = await page.evaluateHandle(() => [...document.querySelectorAll('checkout-form *:not(.alert *, [type=hidden][name^=n-])')]);
      resolve();
      await page.waitForFunction(() => !document.querySelector('[n-hydrate]'));
      return before.evaluate((elements) => elements.every((element) => element.isConnected));
    };
    return { page, arrive };
  }

  test('what the user has entered stays, with the focus and the caret, and reaches the model', async () => {
    const { page, arrive } = await open();
    await fillIn(page);
    await page.locator('#artwork').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: Buffer.from('image') });
    await retype(page.locator('#coupon'), 'WELCOME0');
    await page.keyboard.press('ArrowLeft');
    expect(await page.locator('.total dd').innerText()).toBe('€0.00');

    expect(await arrive()).toBe(true);
    await expectTexts(page.locator('.total dd')).toEqual(['€41.90']);
    await page.keyboard.type('1\n');
    await expectTexts(page.locator('.receipt dd')).toEqual([expect.stringMatching(/^\d{4}$/), 'logo.png', '€38.20']);
    expect(new URL(page.url()).search).toBe('');
  });

  test('a page that was posted before it came keeps its messages, which then follow the typing', async () => {
    const { page, arrive } = await open();
    await fillIn(page);
    await page.locator('#quantity-0').fill('11');
    await page.locator('button.primary').click({ noWaitAfter: true });
    await page.locator('.alert a').first().waitFor();
    await page.locator('button.primary').waitFor();
    expect(await errorsOn(page).allInnerTexts()).toEqual(['We do not have that many in stock.', AGAIN, AGAIN]);

    expect(await arrive()).toBe(true);
    // The passwords have not come back.
    await expectTexts(errorsOn(page)).toEqual(['We do not have that many in stock.', AGAIN, AGAIN]);
    await retype(page.locator('#quantity-0'), '1');
    await retype(page.locator('#password'), 'password');
    await retype(page.locator('#confirmation'), 'password');
    await expectTexts(errorsOn(page)).toEqual([]);
    await page.keyboard.press('Enter');
    await expectTexts(page.locator('.receipt .total dd')).toEqual(['€23.40']);
  });
});

describe('the server', () => {
  test('renders each of many overlapping requests in its own language', async () => {
    const languages = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'de' : 'en'));
    const pages = await Promise.all(languages.map(async (lang) => (await site.fetch(`/checkout/?lang=${lang}`, { method: 'POST', body: new URLSearchParams({ coupon: 'OTHER' }) })).text()));
    const found = pages.map((html) => [html.includes('We could not confirm'), html.includes('Wir konnten diesen Gutschein')]);
    expect(found).toEqual(languages.map((lang) => [lang === 'en', lang === 'de']));
  });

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
    expect(await post({ terms: 'no' })).toEqual({ status: 422, issues: [{ message: 'Expected true or false.', path: ['terms'] }] });
    expect(await post({ address: { ...address, city: 5 } })).toEqual({ status: 422, issues: [{ message: 'Expected text.', path: ['address', 'city'] }] });
  });

  test('takes no price from the sender', async () => {
    expect(await post({ items: [{ product: 'mug', quantity: 2, price: 1 }] })).toMatchObject({ status: 201, total: 2400 });
  });

  test('refuses a body that is no form, and one that is too large', async () => {
    for (const path of ['/api/checkout/orders', '/checkout/']) expect((await site.fetch(path, { method: 'POST', body: 'text' })).status).toBe(400);
    expect((await site.fetch('/api/checkout/orders', { method: 'POST', body: Buffer.alloc(5_000_001) })).status).toBe(413);
  });
});
