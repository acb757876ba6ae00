// Generated forms are filled in and posted in Chromium. What the server reads has to be what the browser's model holds.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { appOf, served, WITHOUT_SCRIPT } from '../support/posts.js';
import { check, choice, pick, TIMEOUT } from './support/fuzz.js';

const open = useBrowser();

const fill = (...texts) => (controls, number) => controls.fill(pick(texts, number));
const click = async (controls, number) => controls.nth(number % (await controls.count())).click();
const choose = async (controls, number) => controls.selectOption({ index: number % (await controls.locator('option').count()) });
const leave = () => {};

const input = (attributes) => (bound) => `<input ${attributes} ${bound} />`;
const group = (type, ...choices) => (bound) => choices.map((attributes) => input(`type="${type}" ${attributes}`)(bound)).join('');
const select = (attributes, ...values) => (bound) => `<select ${attributes} ${bound}>${values.map((value) => `<option value=${value}>Option</option>`).join('')}</select>`;

/** The type of a field, its defaults, its controls, and what a user does with them. */
const KINDS = [
  ['string', ["''", "'a'"], input(''), fill('', ' ä & <ü> "', '0', 'a+b=%20')],
  ['string | null', ['null'], input('type="search"'), fill('', 'null')],
  ['string | undefined', ['undefined'], input('type="email"'), fill('', 'a@b.example')],
  ['string', ["''"], input('n-trim n-lazy'), fill(' a ', ' ')],
  ['string', ["'a'"], (bound, path) => `<textarea dirname="${path}.dir" ${bound} />`, fill('', '\none\n\ntwo\n')],
  ['number | null', ['null', '3'], input('type="number" step="any"'), fill('', '-1.5', '0', '1e3')],
  ['number', ['5'], input('type="range"'), fill('0', '70')],
  ['number | null', ['null', '1234.5'], input('n-format={euros}'), fill('', '1.000,25', '-3')],
  ['string', ["'#102030'"], input('type="color"'), fill('#ffeedd')],
  ['string | null', ['null'], input('type="date"'), fill('', '2024-02-29')],
  ['Date | null', ['null', 'new Date(2020, 0, 31)'], input('type="date" n-date'), fill('', '2024-02-29')],
  ['Date | null', ['null'], input('type="datetime-local" n-date'), fill('', '2024-02-29T23:59')],
  ['Date', ['new Date(2020, 0, 31, 8, 30)'], (bound) => input('type="date" n-date')(bound) + input('type="time" n-date')(bound), (controls, number) => controls.nth(number % 2).fill(pick(['2024-02-29', '17:45'], number))],
  ['boolean', ['false', 'true'], input('type="checkbox"'), click],
  ['boolean | null', ['null'], input('type="checkbox"'), click],
  ["'yes' | 'no'", ["'yes'", "'no'"], input('type="checkbox" n-true-value="yes" n-false-value="no"'), click],
  ['boolean', ['true', 'false'], input('type="checkbox" disabled'), leave],
  ['string[]', ['[]', "['c', 'a']"], group('checkbox', 'value="a"', 'value="b"', 'value="c"'), click],
  ['Set<number>', ['new Set()', 'new Set([2])'], group('checkbox', 'value={1}', 'value={2}'), click],
  ['string[]', ["['b']"], group('checkbox', 'value="a"', 'value="b" disabled'), (controls) => controls.first().click()],
  ['string', ["''", "'a'"], group('radio', 'value="a"', 'value="b"'), click],
  ['boolean | null', ['null', 'true'], group('radio', 'value={true}', 'value={false}'), click],
  ['string | null', ['null', "'a'"], select('', '{null}', '"a"'), choose],
  ['number', ['2'], select('', '{1}', '{2}'), choose],
  ['number[]', ['[]', '[2, 1]'], select('multiple', '{1}', '{2}', '{3}'), choose],
];

/** Some are members of a form, or of a list. */
const KEYS = ['name', 'action', 'elements', 'submit', 'length', 'id', 'method', 'größe', '$', 'dir', 'x', 'value'];
const HOMES = ['root', 'inner', 'row'];

const fields = fc.array(fc.record({ kind: fc.noBias(fc.nat(KINDS.length - 1)), home: choice, start: choice, edits: fc.array(choice, { maxLength: 3 }) }), { minLength: 4, maxLength: KEYS.length, size: 'max' });
const forms = fc.record({ fields, shift: choice, lists: fc.array(fc.constantFrom('.add', '.remove >> nth=0'), { maxLength: 2 }) });

function sourceOf(form) {
  const parts = Object.fromEntries(HOMES.map((home) => [home, { members: '', jsx: '' }]));
  for (const [index, field] of form.fields.entries()) {
    const [type, starts, controls] = KINDS[field.kind];
    const [key, home] = [pick(KEYS, index + form.shift), pick(HOMES, field.home)];
    const path = home == 'inner' ? `inner.${key}` : key;
    parts[home].members += `${key}: ${type} = ${pick(starts, field.start)}; `;
    parts[home].jsx += `<span class="f${index}">${home == 'row' ? controls(`n-bind={row.${key}}`, `rows.0.${key}`) : controls(`n-bind="${path}"`, path)}</span>`;
  }
  // A row without any control is not posted.
  if (!parts.row.jsx) parts.row = { members: 'done = false;', jsx: '<input type="checkbox" n-bind={row.done} />' };
  return appOf(
    `${parts.root.members} inner = new Inner(); rows = [new Row(), new Row()];`,
    `${parts.root.jsx}${parts.inner.jsx}{scope.rows.map((row) => <p key={row}>${parts.row.jsx}<button class="remove" n-remove={row}>Remove</button></p>)}<button class="add" n-add="rows">Add</button><button class="send">Send</button>`,
    { before: `const euros = numberFormat('de-DE', { minimumFractionDigits: 2 }); class Inner { ${parts.inner.members} } class Row { ${parts.row.members} }` },
  );
}

/** Values in a form that can leave a page. A Set has no order. */
const written = (values) => JSON.stringify(values, (_, value) => (value instanceof Set ? [...value].sort() : value));

/** Without JavaScript, a list of choices is in the order of the page. */
const unordered = (text) => JSON.parse(text, (key, value) => (Array.isArray(value) && key != 'rows' ? value.toSorted() : value));

async function verify(form) {
  const source = sourceOf(form);
  const { page, saved, posting, settle, app: server } = await served(open, source, {}, [{ message: 'Refused.' }]);
  const held = async () => (await settle(), JSON.parse(await page.evaluate(`(${written})(app.valuesOf(document.querySelector('x-form').model))`)));
  for (const [index, { kind, edits }] of form.fields.entries()) {
    for (const number of edits) await KINDS[kind][3](page.locator(`.f${index}`).nth(number % (await page.locator(`.f${index}`).count())).locator('input, select, textarea'), number >> 1);
  }
  for (const button of form.lists) await page.click(button);
  await page.focus('.send');
  const values = await held();
  await posting(() => page.click('.send'));
  expect(saved.map((value) => JSON.parse(written(value))), 'as read').toEqual([values]);
  expect(await held(), 'as shown again and hydrated').toEqual(values);

  const html = await server.renderToString(server.Form, { form: { value: saved[0], issues: [{ message: 'Refused.' }] } });
  const plain = await served(open, source, { html, ...WITHOUT_SCRIPT });
  await plain.posting(() => plain.page.click('.send'));
  expect(unordered(written(plain.saved)), 'as posted again without JavaScript').toEqual(unordered(written([values])));
}

test('readForm of a real post equals the values of the model, and showing it again loses nothing', { timeout: TIMEOUT }, () =>
  check(forms, 20, verify, (form) => `${sourceOf(form)}\n${JSON.stringify(form)}`),
);
