import { GlobalProvider } from 'enbind';
import { beforeEach, expect, test, vi } from 'vitest';
import '../src/main.js';

function find<Found extends HTMLElement>(selector: string): Found {
  const element = document.querySelector<Found>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

function type(selector: string, text: string) {
  const input = find<HTMLInputElement>(selector);
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

document.body.append(document.createElement('app-shell'));

beforeEach(async () => {
  sessionStorage.clear();
  await GlobalProvider.navigateRoute('/');
});

test('an empty form shows what is missing', async () => {
  find('button').click();

  await vi.waitFor(() => expect(find('#name + small').textContent).toBe('Enter your name.'));
});

test("the server's error shows at its field", async () => {
  type('#name', 'Test User');
  type('#email', 'taken@example.com');
  find('button').click();

  await vi.waitFor(() => expect(find('#email + small').textContent).toBe('This address is already in use.'));
});

test('a valid form leads to the welcome page', async () => {
  type('#name', 'Test User');
  type('#email', 'user@example.com');
  find('button').click();

  await vi.waitFor(() => expect(find('h1').textContent).toBe('Welcome, Test User'));
});

test('the welcome page is only for members', async () => {
  await GlobalProvider.navigateRoute('/welcome/Guest');

  expect(find('h1').textContent).toBe('Sign up');
});
