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
  location.hash = '#/';
  await vi.waitFor(() => find('form'));
});

test('an empty form shows what is missing', async () => {
  find('button').click();

  await vi.waitFor(() => expect(find('#name + small').textContent).toBe('Enter your name.'));
});

test('a valid form leads to the welcome page', async () => {
  type('#name', 'Test User');
  type('#email', 'user@example.com');
  find('button').click();

  await vi.waitFor(() => expect(find('h1').textContent).toBe('Welcome, Test User'));
});
