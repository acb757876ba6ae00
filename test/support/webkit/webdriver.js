import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 30_000;

/** Gives `send(method, path, body)` for the WebDriver commands under `base`. An error has WebDriver's `code`. */
export function connect(base) {
  return async function send(method, path, body = method === 'POST' ? {} : undefined) {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw Object.assign(new Error(`${method} ${path}: ${value.error}. ${value.message}`), { code: value.error });
    return value;
  };
}

/** The first truthy answer of `ask`. */
export async function until(what, ask) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(25)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Waited ${PATIENCE / 1000} s for ${what}.`);
}
