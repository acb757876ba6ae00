import { describe, expect, test } from 'vitest';
import { buildConduit } from '../../examples/tools/build.js';
import { eventually, expectTexts, useSite } from './support.js';

const site = useSite(buildConduit);
const HOSTILE = '</title><script>alert(1)</script> $& "<!--app-->';
let users = 0;

const pathOf = (page) => page.url().replace(/^http:\/\/[^/]+/, '');
const hydrated = (page) => eventually(() => page.locator('[n-hydrate]').count()).toBe(0);

/** Opens a page, and notes each request that its script makes of the API. */
async function open(path, javaScriptEnabled = true) {
  const asked = [];
  const before = (page) => page.on('request', (request) => request.url().includes('/api/') && asked.push(`${request.method()} ${new URL(request.url()).pathname}`));
  const page = await site.open(path, { context: { javaScriptEnabled }, before });
  const ready = async () => javaScriptEnabled && hydrated(page);
  await ready();
  return {
    page,
    asked,
    async load(target) {
      const response = await page.goto(new URL(target, page.url()).href);
      await ready();
      return response.status();
    },
    /** Types into the controls by their names, and presses the button. */
    async submit(fields, button) {
      for (const [name, text] of Object.entries(fields)) {
        await page.locator(`[name=${name}]`).clear();
        await page.locator(`[name=${name}]`).pressSequentially(text);
      }
      await Promise.all([javaScriptEnabled || page.waitForEvent('load'), page.getByRole('button', { name: button }).click()]);
    },
  };
}

async function signUp(javaScriptEnabled) {
  const opened = await open('/register', javaScriptEnabled);
  const name = `user${++users}`;
  await opened.submit({ username: name, email: `${name}@example.com`, password: 'password123' }, 'Sign up');
  await opened.page.locator('.home-page').waitFor();
  return { ...opened, name };
}

describe.each([['with JavaScript', true], ['without JavaScript', false]])('%s', (_name, hasScript) => {
  test('a visitor pages through the articles, follows a tag and reads one', async () => {
    const { page } = await open('/tag/seed', hasScript);
    await page.getByRole('button', { name: '3', exact: true }).click();
    await expectTexts(page.locator('.preview-link h1')).toEqual(['Seed 4', 'Seed 3', 'Seed 2', 'Seed 1', 'Seed 0']);
    expect([pathOf(page), await page.title()]).toEqual(['/tag/seed?page=3', '#seed — Conduit']);
    await page.getByText('Seed 2').click();
    await expectTexts(page.locator('.article-content em')).toEqual(['text']);
    expect([await page.title(), await page.getAttribute('meta[name=description]', 'content')]).toEqual(['Seed 2 — Conduit', 'About 2']);
    await page.getByRole('link', { name: 'Sign in' }).click();
    await eventually(() => page.title()).toBe('Sign in — Conduit');
    expect(await page.locator('meta[name=description]').count()).toBe(0);
  });

  test('a refused sign-in keeps the address typed, and a good one leads home until the user signs out', async () => {
    const { page, submit, load } = await open('/settings', hasScript);
    expect(pathOf(page)).toBe('/login');
    await submit({ email: 'john@example.com', password: 'wrong' }, 'Sign in');
    await expectTexts(page.locator('.error-messages li')).toContain('credentials invalid');
    expect(await page.inputValue('[name=email]')).toBe('john@example.com');
    await submit({ password: 'password123' }, 'Sign in');
    await page.getByRole('link', { name: 'Settings' }).click();
    await eventually(() => page.inputValue('[name=username]')).toBe('johndoe');
    await submit({}, 'Or click here to logout.');
    await page.locator('.home-page').waitFor();
    await load('/editor');
    expect(pathOf(page)).toBe('/login');
  });

  test('a member publishes, edits and comments, and their text stays text', async () => {
    const { page, submit, load } = await signUp(hasScript);
    await page.getByRole('link', { name: 'New Article' }).click();
    await submit({ title: HOSTILE, tag: 'fresh' }, 'Publish Article');
    await eventually(() => page.locator('.error-messages li').count()).toBe(2);
    await submit({ description: HOSTILE, body: '<pre> <img src=x onerror=alert(1) [link](javascript:alert(1))' }, 'Publish Article');
    await expectTexts(page.locator('.banner h1')).toEqual([HOSTILE]);
    await load(page.url());
    expect([await page.title(), await page.getAttribute('meta[name=description]', 'content')]).toEqual([`${HOSTILE} — Conduit`, HOSTILE]);
    expect([await page.locator('.article-content img').count(), await page.getAttribute('.article-content a', 'href')]).toEqual([0, '#']);

    await submit({ body: 'First!' }, 'Post Comment');
    await expectTexts(page.locator('.card-text')).toEqual(['First!']);
    await page.getByRole('link', { name: 'Edit Article' }).first().click();
    await submit({ title: 'Calmer' }, 'Publish Article');
    await expectTexts(page.locator('.banner h1, .tag-list li')).toEqual(['Calmer', 'fresh']);
  });

  test('a taken address is an error at its field, and saved settings show in the profile', async () => {
    const { page, submit, name } = await signUp(hasScript);
    await page.getByRole('link', { name: 'Settings' }).click();
    await submit({ bio: 'Hello', email: 'john@example.com' }, 'Update Settings');
    await expectTexts(page.locator('[name=email] + small')).toEqual(['email has already been taken']);
    await submit({ email: `${name}@example.org` }, 'Update Settings');
    await expectTexts(page.locator('.user-info p')).toEqual(['Hello']);
    expect(pathOf(page)).toBe(`/profile/${name}`);
  });

  test.each(['/article/none', '/profile/nobody', '/no/such'])('%s is a 404', async (path) => {
    const { page, load, asked } = await open('/', hasScript);
    expect([await load(path), await page.textContent('main h1'), pathOf(page), asked]).toEqual([404, 'Not found', path, []]);
  });
});

test('a page that the server has rendered makes no request for its data or its user', async () => {
  const { page, load, asked, name } = await signUp(true);
  asked.length = 0;
  for (const path of ['/', '/?feed=following', '/tag/t1?page=1', '/article/seed-3-4', '/profile/johndoe', '/profile/johndoe/favorites', '/settings', '/editor']) expect(await load(path)).toBe(200);
  expect(asked).toEqual([]);
  const [auth, user, token] = await page.evaluate('[__conduit_debug__.getAuthState(), __conduit_debug__.getCurrentUser().username, __conduit_debug__.getToken()]');
  expect([auth, user, token]).toEqual(['authenticated', name, await page.evaluate('localStorage.jwtToken')]);
  expect(await (await site.fetch('/settings', { headers: { Cookie: `jwt=${token}` } })).text()).not.toContain(token);
});

test('a member favours and follows, and finds the articles in the feed', async () => {
  const { page, load } = await signUp(true);
  await load('/article/seed-3-4');
  await page.getByRole('button', { name: 'Favorite Article (0)' }).first().click();
  await page.getByRole('button', { name: 'Follow johndoe' }).first().click();
  await expectTexts(page.locator('.article-actions button')).toEqual(['Unfollow johndoe', 'Unfavorite Article (1)']);
  await page.getByRole('link', { name: 'Home' }).click();
  await page.getByRole('link', { name: 'Your Feed' }).click();
  await eventually(() => pathOf(page)).toBe('/?feed=following');
  expect(await page.locator('.article-preview').count()).toBe(10);
});

test('a slow load shows a progress bar, and a failed one the error view at its address', async () => {
  const { page } = await open('/tag/t0');
  let fail;
  await page.route('**/api/articles/*', (route) => (fail = () => route.fulfill({ status: 500, json: {} })));
  await page.getByText('Seed 24').click();
  await page.locator('.progress').waitFor();
  await eventually(() => fail).toBeDefined();
  await fail();
  await expectTexts(page.locator('.article-page h1')).toEqual(['Something went wrong']);
  expect([pathOf(page), await page.locator('.progress').count()]).toEqual(['/article/seed-24-25', 0]);
  await page.unrouteAll();
});

test('a token that only localStorage has signs the user in', async () => {
  const { user } = await (await site.fetch('/api/users/login', { method: 'POST', body: JSON.stringify({ user: { email: 'john@example.com', password: 'password123' } }) })).json();
  const { page, load } = await open('/');
  await page.evaluate((token) => localStorage.setItem('jwtToken', token), user.token);
  await load('/');
  await page.getByRole('link', { name: 'Settings' }).waitFor();
  await load('/settings');
  expect(pathOf(page)).toBe('/settings');
});

test.each(['/settings', '/%73ettings', '//settings/', '/editor/seed-3-4', '/?feed=following'])('%s is only for members', async (path) => {
  const response = await site.fetch(path, { redirect: 'manual' });
  expect([response.status, response.headers.get('Location'), await response.text()]).toEqual([302, '/login', '']);
});
