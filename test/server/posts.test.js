// A post, and the page that shows it again.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { appOf, served, WITHOUT_SCRIPT } from '../support/posts.js';
import { runOnServer, visible } from '../support/server.js';

const open = useBrowser();

const loading = (code) => ({ members: `lifeCycle(step) { if (step == LifeCycle.Init && !globalThis.window) { ${code} } }` });
const show = async (app, fields, change = (form) => form) => app.renderToString(app.Form, { form: change(await app.readForm(app.Model, new URLSearchParams(fields))) });
const inputIn = (html, name) => new RegExp(`<input[^>]*name="${name}"[^>]*>`).exec(visible(html))[0];

describe('n-add and n-remove', () => {
  const APP = appOf(
    `@Required() title = ''; lines = [new Line(), new Line()]; tags: string[] = [];`,
    `<div n-error-summary /><input n-bind="title" /><small n-error="title" />
    {scope.lines.map((line) => <p key={line}><input n-bind={line.name} /><small n-error={line.name} /><input n-bind={line.count} n-number /><small n-error={line.count} /><button n-remove={line}>Remove</button></p>)}
    <button id="add" n-add="lines">Add</button>
    {scope.tags.map((_, index) => <b><input n-bind={scope.tags[index]} /><button n-remove={scope.tags[index]}>Remove</button></b>)}<button id="tag" n-add="tags">Tag</button>
    <button id="save" name="intent" value="save">Save</button>`,
    { before: `class Line { @Required() name = ''; count = 1; }` },
  );
  const texts = (page) => page.locator('input[name]:visible').evaluateAll((inputs) => inputs.map(({ value }) => value).join());

  test('without JavaScript, the page comes back with the edit, all that was typed and no message, and the action does not run', async () => {
    const { page, posting, saved } = await served(open, APP, WITHOUT_SCRIPT);
    await page.fill('[name="lines.0.name"]', 'a');
    await page.fill('[name="lines.1.count"]', 'many');
    expect((await posting(() => page.click('#add'))).status()).toBe(200);
    expect([await texts(page), await page.getAttribute('[autofocus]', 'name')]).toEqual([',a,1,,many,,1', 'lines.2.name']);
    await posting(() => page.click('p button'));
    expect([await texts(page), await page.getAttribute('[autofocus]', 'value')]).toEqual([',,many,,1', 'lines.0']);
    expect(await page.locator('small:not(:empty), li, [aria-invalid=true]').count()).toBe(0);

    await page.fill('[name=title]', 't');
    for (const button of ['p button', 'p button', '#tag', '#tag']) await posting(() => page.click(button));
    await page.fill('[name="tags.1"]', 'second');
    await posting(() => page.click('b button'));
    expect([await texts(page), saved]).toEqual(['t,second', []]);

    const response = await posting(() => page.press('[name=title]', 'Enter'));
    expect(saved).toEqual([{ title: 't', lines: [], tags: ['second'] }]);
    expect(response.request().postData()).toMatch(/name="intent"\s+save/);
  });

  test('readForm gives no issues for them, and a button that the page lacks does nothing', async () => {
    const app = await runOnServer(APP);
    expect(await app.readForm(app.Model, new URLSearchParams('title=&n-add=lines'))).toEqual({ issues: [] });
    for (const button of ['n-add=title', 'n-add=__proto__', 'n-remove=lines.7', 'n-remove=lines.length', 'n-remove=']) expect((await show(app, `lines.0.name=a&${button}`)).match(/<p>/g)).toHaveLength(1);
  });

  test('after hydration they are plain buttons', async () => {
    const app = await runOnServer(APP);
    const { page, settle } = await open(APP, { html: await show(app, 'lines.0.name=a&lines.0.count=many&n-add=lines') });
    await settle();
    expect([await texts(page), await page.locator('[type=submit], [name^=n-], small:not(:empty)').count()]).toEqual([',a,many,,1', 0]);
    await page.click('#add');
    await page.keyboard.type('c');
    await page.click('p button');
    await settle();
    expect(await texts(page)).toBe(',,1,c,1');
  });
});

describe('a refused post', () => {
  test.for([
    ['the default of a field', 'home = HOME;', ''],
    ['what the component has loaded', 'home = new Address();', 'this.model.scope.home = HOME;'],
    ['the scope', 'home = new Address();', 'this.model.scope = (globalThis.record ??= Object.assign(new Model(), { home: HOME }));'],
  ])('leaves no trace in a shared object that is %s', async ([, field, code]) => {
    onTestFinished(() => delete globalThis.record);
    const app = await runOnServer(appOf(
      `@Required() name = ''; ${field}`,
      `<input n-bind="name" /><small n-error="name" /><input n-bind="home.city" /><small n-error="home.city" /><input n-bind="home.floor" n-number /><small n-error="home.zip" />
      <input type="checkbox" n-bind="home.lift" />{scope.home.keys.map((_, index) => <input n-bind={scope.home.keys[index]} />)}<button n-add="home.keys" />`,
      { before: `class Address { city = ''; floor = 0; @Required() zip = ''; lift = true; keys: string[] = []; } export const HOME = Object.assign(new Address(), { city: 'Bonn' });`, ...loading(code) },
    ));
    const before = await app.renderToString(app.Form);
    const html = await show(app, 'name=&home.city=Secret&home.floor=high', (form) => ({ ...form, issues: [...form.issues, { message: 'No such city.', path: ['home', 'city'] }] }));
    expect(visible(html)).toMatch(/Secret.*No such city.*high.*is required/);
    await show(app, 'name=');
    await show(app, 'name=Ada&n-add=home.keys');
    expect(app.HOME).toEqual({ city: 'Bonn', floor: 0, zip: '', lift: true, keys: [] });
    expect(await app.renderToString(app.Form)).toBe(before);
  });

  test.for([
    ['replaced', (form) => ({ ...form, issues: [{ message: 'Nein.', path: ['name'] }] })],
    ['replaced in place', (form) => Object.assign(form, { issues: [{ message: 'Nein.', path: ['name'] }] })],
    ['reworded', ({ issues }) => ({ issues: issues.map(({ path }) => ({ message: 'Nein.', path })) })],
    ['cloned', (form) => ({ ...form, issues: structuredClone(form.issues) })],
    ['removed', (form) => ({ ...form, issues: [] })],
  ])('shows what was typed when its issues are %s', async ([, change]) => {
    const app = await runOnServer(appOf(`@Required() name = ''; city = ''; age = 0;`, '<input n-bind="name" /><input n-bind="city" /><input n-bind="age" n-number />'));
    expect(visible(await show(app, 'name=&city=Ulm&age=old', change))).toMatch(/value="Ulm".*value="old"/);
  });

  test('keeps what was loaded for a box that is disabled or not on the page, and clears one that was unticked', async () => {
    const app = await runOnServer(appOf(
      `@Required() name = ''; locked = false; inside = false; unseen = false; open = false; freed = false; tags: string[] = [];`,
      `<input type="checkbox" n-bind="locked" disabled={scope.locked} /><fieldset disabled><input type="checkbox" n-bind="inside" /><input type="checkbox" value="a" n-bind="tags" /></fieldset>
      <input type="checkbox" n-bind="open" /><input type="checkbox" n-bind="freed" disabled={scope.open} /><i>{String(scope.unseen)}</i>`,
      loading(`this.model.scope = Object.assign(new Model(), { locked: true, inside: true, unseen: true, open: true, freed: true, tags: ['a'] });`),
    ));
    const html = await show(app, 'name=');
    expect(['locked', 'inside', 'tags', 'open', 'freed'].map((name) => inputIn(html, name).includes('checked'))).toEqual([true, true, true, false, false]);
    expect(visible(html)).toContain('<i>true</i>');
  });

  test('says that a file and a password have to be entered again, also after hydration', async () => {
    const source = appOf(
      `@Required() name = ''; @Required() password = ''; pin = ''; photos: File[] = []; scan: File | null = null;`,
      `<input type="password" n-bind="password" /><small n-error="password" /><input type="password" n-bind="pin" /><small n-error="pin" />
      <input type="file" multiple n-bind="photos" /><small n-error="photos" />{scope.photos.map((photo) => <i>{photo.name}</i>)}<input type="file" n-bind="scan" /><small n-error="scan" />`,
    );
    const app = await runOnServer(source);
    const data = new FormData();
    for (const [name, value] of Object.entries({ password: 'secret', pin: '', photos: new File(['a'], 'a.png'), scan: new File([], '') })) data.set(name, value);
    const html = await app.renderToString(app.Form, { form: await app.readForm(app.Model, data) });
    const messages = ['Please enter this again.', '', 'Please choose the file again.', ''];
    expect([[...visible(html).matchAll(/<small[^>]*>([^<]*)/g)].map(([, text]) => text), /secret|a\.png/.test(html)]).toEqual([messages, false]);

    const { page, settle } = await open(source, { html });
    await settle();
    expect(await page.locator('small').allTextContents()).toEqual(messages);
    await page.fill('[name=password]', 'secret');
    await page.setInputFiles('[name=photos]', { name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
    await settle();
    expect(await page.locator('small').allTextContents()).toEqual(['', '', '', '']);
  });
});

test('the entry of dirname is dropped', async () => {
  const app = await runOnServer(appOf(`comment = ''; note: string | null = null; tags: string[] = []; extra: unknown = '';`, ''));
  const fields = ['comment', 'note', 'tags.0', 'extra'].map((name) => `${name}=a&${name}.dir=ltr`).join('&');
  expect(await app.readForm(app.Model, new URLSearchParams(fields))).toEqual({ value: { comment: 'a', note: 'a', tags: ['a'], extra: 'a' } });
});

test.for([['n-names', ''], ['hand', 'name={`size-${index}`}']])('radios that are named by the index keep their dots when the rows move, with names by %s', async ([, name]) => {
  const radios = ['s', 'm', 'l'].map((size) => `<input type="radio" value="${size}" ${name} n-bind={row.size} />`).join('');
  const { page, settle } = await open(appOf(`rows = [{ size: '' }, { size: '' }, { size: '' }];`, `{scope.rows.map((row, index) => <p key={row}>${radios}<button n-remove={row} /></p>)}`), { html: '<x-form></x-form>' });
  const dots = async () => (await settle(), page.locator('p').evaluateAll((rows) => rows.map((row) => row.querySelector(':checked')?.value ?? '-').join('')));
  for (const [index, size] of ['s', 'm', 'l'].entries()) await page.click(`[value=${size}] >> nth=${index}`);
  for (const [move, expected] of [['reverse()', 'lms'], ['push(rows.shift())', 'msl'], ["unshift({ size: '' })", '-msl'], ["splice(2, 0, { size: 'm' })", '-mmsl'], ['sort((a, b) => a.size.localeCompare(b.size))', '-lmms']]) {
    await page.evaluate(`{ const { rows } = document.querySelector('x-form').model.scope; rows.${move}; }`);
    expect(await dots()).toBe(expected);
  }
  await page.click('button');
  expect(await dots()).toBe('lmms');
});

describe('the summary of a refused post', () => {
  const APP = appOf(
    `@Required() first = ''; @Required() last = ''; @Required() secret = '';`,
    `<div id="summary" n-error-summary /><label>First name <input n-bind="first" /></label><label for="last">Last name *</label><input id="last" n-bind="last" />
    <input type="password" n-bind="secret" />`,
    { before: `import { setMessages } from 'enbind'; import { fr } from 'enbind/locales'; setMessages(() => ({ enterAgain: fr.enterAgain }));` },
  );

  test('takes the focus, names equal lines by their labels, and asks for a password in the words that are set', async () => {
    const html = visible(await show(await runOnServer(APP), { first: '', last: '', secret: 'hidden' }));
    expect(html).toMatch(/<div id="summary"[^>]* autofocus/);
    expect([...html.matchAll(/<a [^>]*>(.*?)</g)].map(([, line]) => line)).toEqual(['First name: This field is required.', 'Last name: This field is required.', 'Veuillez saisir à nouveau cette valeur.']);
  });
});

test('nothing of a bound component runs after its page has been sent', async () => {
  const before = `import { Properties } from 'enbind';
    @CustomElement('x-text') @Properties({ value: '' }) class Inner extends BaseComponent { render() { return <input n-bind="value" />; } }`;
  const app = await runOnServer(appOf(`@Required() name = '';`, '<Inner n-bind="name" />', { before }));
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => logged.mockRestore());
  expect(await app.renderToString(app.Form)).toContain('<x-text');
  await new Promise((resolve) => setTimeout(resolve));
  expect(logged.mock.calls).toEqual([]);
});
