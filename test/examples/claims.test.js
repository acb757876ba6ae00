import { expect, test } from 'vitest';
import { buildExample } from '../../examples/tools/build.js';
import { eventually, expectAccessible, expectTexts, failReply, focusedLabel, holdReply, retype, tabTo, useSite } from './support.js';

const site = useSite((folder) => buildExample('claims', folder));
const image = (name, bytes = 10) => ({ name, mimeType: 'image/png', buffer: Buffer.alloc(bytes) });

/** Opens the form, and gives what a user with only a keyboard can do. Each action checks that the focus has not fallen to the body. */
async function openClaim(options) {
  const page = await site.open('/claims/', options);
  const sent = [];
  page.on('request', (request) => request.method() === 'POST' && sent.push(request.postDataJSON()));
  const focus = () => eventually(() => focusedLabel(page));
  const key = async (name) => {
    await page.keyboard.press(name);
    await focus().not.toBe('the body');
  };
  return {
    page,
    sent,
    focus,
    key,
    press: (label, direction) => tabTo(page, label, direction).then(() => key('Enter')),
    enter: (label, text, direction) => tabTo(page, label, direction).then(() => retype(page.locator(':focus'), text)),
    step: (number) => focus().toMatch(new RegExp(`^\\w+ ${number}/5: `)),
    errors: () => expectTexts(page.locator('.error:not(:empty)')),
    summary: () => expectTexts(page.locator('.alert:focus li')),
    values: () => page.locator('form input').evaluateAll((inputs) => inputs.map((input) => (/radio|checkbox/.test(input.type) ? input.checked : input.value))),
  };
}

const TEXTS = {
  English: {
    policy: 'Policy number', time: 'Time', damage: 'Damage', mileage: 'Mileage', police: 'The police were called', station: 'Police station', witness: 'Name of the witness',
    addWitness: 'Add a witness', addParty: 'Add a party', addPlate: 'Add a plate', plate: 'Plate', photos: 'Photos', remove: 'Remove', next: 'Next', send: 'Send', card: 'Card number',
    amount: '2,500.75', shownAmount: '€2,500.75', done: 'Your claim has been sent',
    firstStep: ['There is no such policy.', 'Police station is required.'],
    thirdStep: ['Plate has the wrong format.', 'large.png is larger than 1 MB.'],
    refusal: ['Party is blocked.', 'Card refused.'],
  },
  Deutsch: {
    policy: 'Policennummer', time: 'Uhrzeit', damage: 'Schaden', mileage: 'Kilometerstand', police: 'Die Polizei wurde gerufen', station: 'Dienststelle', witness: 'Name des Zeugen',
    addWitness: 'Zeugen hinzufügen', addParty: 'Person hinzufügen', addPlate: 'Kennzeichen hinzufügen', plate: 'Kennzeichen', photos: 'Fotos', remove: 'Entfernen', next: 'Weiter', send: 'Senden', card: 'Kartennummer',
    amount: '2.500,75', shownAmount: '2.500,75\u00a0€', done: 'Ihre Meldung wurde gesendet',
    firstStep: ['Diese Police ist unbekannt.', 'Dienststelle fehlt.'],
    thirdStep: ['Kennzeichen hat das falsche Format.', expect.stringMatching(/^large.png ist größer als 1\sMB.$/)],
    refusal: ['Diese Person ist gesperrt.', 'Die Karte wurde abgelehnt.'],
  },
};

test.for(Object.keys(TEXTS))('from loading, through a reload with a draft, to a refused and a good send, by keyboard: %s', async (language) => {
  const text = TEXTS[language];
  const { page, sent, focus, key, press, enter, step, errors, summary, values } = await openClaim();
  await step(1);
  expect(await values()).toEqual(['KF-1234', 'Erika Muster', '2026-03-14', '12:45', '€1,234.50', '', false]);
  await press(language, 'Shift+Tab');
  await enter(text.policy, 'KF-0000');
  await tabTo(page, text.time);
  await page.keyboard.type('0930A');
  await enter(text.damage, text.amount);
  await enter(text.mileage, '120');
  await tabTo(page, text.police);
  await key('Space');
  await press(text.next);
  await summary().toEqual(text.firstStep);
  await expectAccessible(page);
  await press(text.firstStep[0]);
  await focus().toBe(text.policy);
  await enter(text.policy, 'KF-4321');
  await enter(text.station, 'North');
  await key('Enter');

  await step(2);
  await press(text.remove);
  await focus().toBe(text.remove);
  await press(text.addWitness);
  await focus().toBe(text.witness);
  await page.keyboard.type('W3');
  await press(text.addParty);
  await focus().toBe('Name');
  await page.keyboard.type('Blocked');
  await expectAccessible(page);

  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await step(2);
  expect(await values()).toEqual(['Bert', 'W3', '', 'Blocked']);
  expect(await page.evaluate(() => document.querySelector('claim-wizard').model.state.changed)).toBe(true);
  await press(text.next);

  await step(3);
  for (const plate of ['B-AB 1', 'wrong', 'HH-C 22']) {
    await press(text.addPlate);
    await focus().toBe(text.plate);
    await page.keyboard.type(plate);
  }
  await tabTo(page, text.photos);
  for (const file of [image('large.png', 1_000_001), image('front.png')]) await page.locator('[type=file]').setInputFiles(file);
  await press(text.next);
  await summary().toEqual(text.thirdStep);
  await expectAccessible(page);
  await press(text.thirdStep[0]);
  await press(text.remove);
  await tabTo(page, text.photos);
  await press(text.remove);
  await errors().toEqual([]);
  await press(text.next);

  await step(4);
  await expectAccessible(page);
  await press(text.next);
  await step(5);
  expect(await page.locator('dd').nth(2).innerText()).toBe(text.shownAmount);
  await press(text.send);
  await summary().toEqual(text.refusal);
  await expectAccessible(page);
  await press(text.refusal[0]);
  await focus().toBe('Name');
  await errors().toEqual([text.refusal[0]]);
  await enter('Name', 'Other');
  await key('Enter');
  await step(3);
  await press(text.next);
  await step(4);
  await errors().toEqual([text.refusal[1]]);
  await tabTo(page, text.card);
  await key('Shift+Tab');
  await key('ArrowLeft');
  await enter('IBAN', 'de02 1203 0000 0000 2020 51');
  await key('Enter');
  await step(5);
  await press(text.send);

  await expectTexts(page.locator('h2')).toEqual([text.done]);
  await focus().toContain(text.done);
  await expectAccessible(page);
  expect(sent.map(({ payout }) => payout)).toEqual([{ kind: 'card', pan: '4111111111111111' }, { kind: 'bank', iban: 'DE02120300000000202051' }]);
  expect(sent[1]).toEqual({
    approved: false, policy: 'KF-4321', holder: 'Erika Muster', at: '2026-03-14T13:30:00.000Z', damage: 2500.75, km: 120, police: { station: 'North' },
    parties: [{ name: 'Bert', witnesses: [{ name: 'W3', phone: '' }] }, { name: 'Other', witnesses: [] }],
    plates: ['B-AB 1', 'HH-C 22'], photos: ['front.png'], payout: sent[1].payout,
  });
  expect(await page.evaluate(() => localStorage.getItem('claim-draft'))).toBe(null);
});

test('a failed load and a failed send can be tried again, and an untouched claim is sent once, as it came', async () => {
  const { page, sent, key, press, step, summary } = await openClaim({ before: (blank) => failReply(blank, '**/open') });
  await expectTexts(page.locator('h2')).toEqual(['The claim could not be loaded']);
  await expectAccessible(page);
  await press('Try again');
  for (const number of [1, 2, 3, 4]) await step(number).then(() => press('Next'));
  await step(5);
  await failReply(page, '**/api/claims');
  await press('Send');
  await summary().toEqual(['The claim could not be sent. Please try again.']);
  const answer = await holdReply(page, '**/api/claims');
  await press('Send');
  await expectTexts(page.locator('.primary')).toEqual(['Sending…']);
  await key('Enter');
  answer();
  await expectTexts(page.locator('h2')).toEqual(['Your claim has been sent']);
  expect(sent).toEqual(Array(2).fill({
    approved: false, policy: 'KF-1234', holder: 'Erika Muster', at: '2026-03-14T16:45:00.000Z', damage: 1234.5, km: null, police: null,
    parties: [{ name: 'Anna Maria', witnesses: [{ name: 'W1', phone: '' }, { name: 'W2', phone: '030 1' }] }, { name: 'Bert', witnesses: [] }],
    plates: [], photos: [], payout: { kind: 'card', pan: '4111111111111111' },
  }));
});

test('labels, amounts, messages and the question before leaving follow the language', async () => {
  const { page, press, enter, step, errors, values } = await openClaim();
  await step(1);
  await enter('Policy number', 'KF-0000');
  await enter('Damage', '0');
  await enter('Mileage', '1');
  await errors().toEqual(['There is no such policy.', 'Enter a value from 1 to 100000.']);
  await press('Deutsch', 'Shift+Tab');
  await errors().toEqual(['Diese Police ist unbekannt.', 'Geben Sie einen Wert von 1 bis 100.000 ein.']);
  expect((await values())[4]).toBe('0,00\u00a0€');
  const asked = [];
  page.once('dialog', (dialog) => (asked.push(dialog.message()), dialog.accept()));
  await press('Später fortsetzen');
  await expectTexts(page.locator('h2')).toEqual(['Ihre Meldung wurde noch nicht gesendet']);
  expect(asked).toEqual(['Ohne Senden verlassen?']);
  await press('Zurück zum Formular');
  await step(1);
  expect((await values())[0]).toBe('KF-0000');
});

test('a negative mileage holds its step back, the police station comes back with its box, and a moved row keeps the focus', async () => {
  const { page, focus, key, press, enter, step, summary, values } = await openClaim();
  await step(1);
  await enter('Mileage', '-5');
  await key('Enter');
  await summary().toEqual([expect.stringContaining('greater than or equal to 0')]);
  await enter('Mileage', '5');
  await page.getByRole('checkbox').press('Space');
  await enter('Police station', 'North');
  for (const name of ['Shift+Tab', 'Space', 'Space']) await key(name);
  await eventually(values).toContain('North');
  await press('Next');
  await step(2);
  await press('Move down');
  await eventually(values).toEqual(['Bert', 'Anna Maria', 'W1', '', 'W2', '030 1']);
  await focus().toBe('Move down');
  await press('Back');
  await step(1);
});

test('the damage of an approved claim is disabled and blocks nothing, and a draft that does not fit is passed over', async () => {
  const claim = { policy: 'KF-1234', approved: true, at: '2026-03-14T16:45:00Z', damage: 500_000 };
  const before = async (blank) => {
    await blank.route('**/open', (route) => route.fulfill({ json: claim }));
    await blank.addInitScript(() => localStorage.setItem('claim-draft', '{"step":3,"values":{"parties":7}}'));
  };
  const { page, press, step } = await openClaim({ before });
  await step(1);
  expect(await page.getByLabel('Damage').isDisabled()).toBe(true);
  await press('Next');
  await step(2);
});

test('the server checks the rules of the chosen payout, and those of each plate', async () => {
  const body = JSON.stringify({ policy: 'KF-1234', at: '2026-03-14T16:45:00Z', plates: ['B-AB 1', 'x'], payout: { kind: 'card', iban: 'DE1' } });
  const response = await site.fetch('/api/claims', { method: 'POST', body });
  expect([response.status, (await response.json()).issues.map(({ path }) => path.join('.')).sort()]).toEqual([422, ['payout.pan', 'plates.1']]);
});
