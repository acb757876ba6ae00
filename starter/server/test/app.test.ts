import { expect, test } from 'vitest';
import { createApp } from '../src/handle.js';

const handle = createApp(() => '<head><!--head--></head><body><!--app--></body>');
const get = (path: string) => handle(new Request(`http://localhost${path}`));
const post = (fields: Record<string, string>) => handle(new Request('http://localhost/', { method: 'POST', body: new URLSearchParams(fields) }));

test('an empty form comes back with what is missing', async () => {
  const response = await post({ name: '', email: '' });

  expect(response.status).toBe(422);
  expect(await response.text()).toContain('Enter your name.');
});

test("the action's error shows", async () => {
  const response = await post({ name: 'Test User', email: 'taken@example.com' });

  expect(await response.text()).toContain('This address is already in use.');
});

test('a valid form leads to the welcome page', async () => {
  const response = await post({ name: 'Test User', email: 'user@example.com' });
  const page = await get(response.headers.get('Location')!);

  expect(await page.text()).toContain('<title>Welcome, Test User</title>');
});

test('an unknown member is a 404', async () => {
  expect((await get('/welcome/nobody')).status).toBe(404);
});
