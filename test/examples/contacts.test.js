import { expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { eventually, expectTexts, focusedId, focusedLabel, holdReply, isOnScreen, retype, useSite } from './support.js';

const site = useSite((folder) => buildExample('contacts', folder));
const hashOf = (page) => page.evaluate(() => location.hash);
const link = (page, name) => page.getByRole('link', { name });

test('the search is a query, the contact a parameter, and the editor a chunk that is fetched on first use', async () => {
  const page = await site.open('/contacts/');
  const chunks = () => page.evaluate(() => performance.getEntriesByType('resource').filter(({ name }) => name.includes('contact-editor')).length);
  await retype(page.getByRole('searchbox'), 'desk\n');
  await expectTexts(page.locator('nav b')).toEqual(['Billing Desk', 'Support Desk']);
  await link(page, 'Support Desk').press('Enter');
  await expectTexts(page.locator('contact-card h2')).toEqual(['Support Desk']);
  await expectTexts(page.locator('[aria-current=page] b')).toEqual(['Support Desk']);
  expect(await hashOf(page)).toBe('#/contacts/support?q=desk');
  expect(await chunks()).toBe(0);

  await link(page, 'Edit').click();
  expect(await page.locator('#email').inputValue()).toBe('support@example.com');
  expect(await chunks()).toBe(1);
  expect(await page.title()).toBe('Edit contact');
  await page.goBack();
  await expectTexts(page.locator('dd').first()).toEqual(['support@example.com']);
});

test('a deep link fills both nested outlets, and a saved edit is on the server', async () => {
  const page = await site.open('/contacts/#/contacts/front/edit');
  const name = page.locator('contact-list contact-card contact-editor #name');
  expect(await name.inputValue()).toBe('Front Office');
  await retype(name, 'Reception\n');
  await expectTexts(page.getByRole('status')).toEqual(['Saved Reception.']);
  await eventually(() => hashOf(page)).toBe('#/contacts/front');
  await page.reload();
  await expectTexts(page.locator('contact-card h2')).toEqual(['Reception']);
});

test('leaving an edited form asks first, on a link and on Back', async () => {
  const page = await site.open('/contacts/#/contacts/billing');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.message()) < 3 ? dialog.dismiss() : dialog.accept()));
  await link(page, 'Edit').click();
  await retype(page.locator('#name'), 'Draft');

  await link(page, 'Warehouse').click();
  await eventually(() => asked).toEqual(['Discard your changes?']);
  await page.evaluate(() => history.back());
  await eventually(() => asked.length).toBe(2);
  await eventually(() => hashOf(page)).toBe('#/contacts/billing/edit');
  expect(await page.locator('#name').inputValue()).toBe('Draft');

  await link(page, 'Warehouse').click();
  await expectTexts(page.locator('dd').first()).toEqual(['stock@example.com']);
  await link(page, 'Billing Desk').click();
  await expectTexts(page.locator('contact-card h2')).toEqual(['Billing Desk']);
  expect(asked).toHaveLength(3);
});

test('a new contact is validated, survives a failed save, and can be deleted', async () => {
  const page = await site.open('/contacts/');
  await link(page, 'New contact').click();
  await eventually(() => focusedId(page)).toBe('name');
  await page.keyboard.type('Archive\n');
  await expectTexts(page.locator('.error:not(:empty)')).toEqual(['This field is required.']);
  await page.route('**/api/contacts/*', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.keyboard.type('a@example.com\n');
  await expectTexts(page.getByRole('alert')).toEqual(['The contact could not be saved. Please try again.']);
  await page.keyboard.press('Enter');
  await expectTexts(page.locator('nav .open b')).toEqual(['Archive']);

  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByText('Pick a contact.').waitFor();
  expect(await (await site.fetch('/api/contacts')).text()).not.toContain('Archive');
});

test('the server refuses a contact that breaks a rule or has a field that is not text', async () => {
  const put = async (contact) => (await site.fetch('/api/contacts/new', { method: 'PUT', body: JSON.stringify(contact) })).status;
  expect(await put({ name: 'Name', email: 'none' })).toBe(422);
  expect(await put({ name: 5, email: 'a@example.com' })).toBe(400);
});

test('an unknown contact and an unknown page say so', async () => {
  const page = await site.open('/contacts/#/contacts/nobody');
  await expectTexts(page.locator('contact-card')).toEqual(['There is no such contact.']);
  await page.evaluate(() => (location.hash = '#/no/where'));
  await expectTexts(page.locator('h1')).toEqual(['There is no such page']);
});

test.for([['below the list', 360], ['beside the list', 900]])('the chosen contact is on the screen, %s', async ([, width]) => {
  const contacts = Array.from({ length: 40 }, (_, index) => ({ id: `c${index}`, name: `Desk ${index + 10}`, email: 'desk@example.com', phone: '', notes: '' }));
  const before = (blank) => blank.route('**/api/contacts', (route) => route.fulfill({ json: contacts }));
  const page = await site.open('/contacts/#/contacts/c5', { context: { viewport: { width, height: 600 } }, before });
  await eventually(() => isOnScreen(page.locator('article'))).toBe(true);
  for (const name of ['Desk 10', 'Desk 49', 'Desk 30', 'Desk 30']) {
    await link(page, name).click();
    await expectTexts(page.locator('contact-card h2')).toEqual([name]);
    await eventually(() => isOnScreen(page.locator('article'))).toBe(true);
  }
  await link(page, 'Edit').click();
  await eventually(() => isOnScreen(page.locator('#name:focus'))).toBe(true);
});

test('a slow save shows, is sent once and keeps later typing; the focus stays on the card throughout', async () => {
  const page = await site.open('/contacts/#/contacts/warehouse/edit');
  const saves = [];
  page.on('request', (request) => request.method() === 'PUT' && saves.push(request.postDataJSON().name));
  const answer = await holdReply(page, '**/api/contacts/warehouse');
  await retype(page.locator('#name'), 'Depot\n\n');
  await expectTexts(page.locator('button.primary')).toEqual(['Saving…']);
  await page.keyboard.type(' 2');
  answer();
  await expectTexts(page.locator('contact-card h2')).toEqual(['Depot']);
  await page.keyboard.press('Enter');
  await eventually(() => hashOf(page)).toBe('#/contacts/warehouse');
  expect(saves).toEqual(['Depot', 'Depot 2']);
  await eventually(() => focusedLabel(page)).toBe('Details');

  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Delete' }).press('Enter');
  await page.getByText('Pick a contact.').waitFor();
  await eventually(() => focusedLabel(page)).toBe('Details');
});
