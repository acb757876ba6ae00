import { JSDOM, VirtualConsole } from 'jsdom';
import { expect, onTestFinished } from 'vitest';
import { bundle } from './bundle.js';

/**
 * Compiles an app and runs it in a new jsdom window. The test fails if the app reports an error that the test has
 * not taken with `takeErrors()`.
 */
export async function runInDom(input, { html = '', url = 'http://localhost/', production } = {}) {
  const errors = [];
  const warnings = [];
  const virtualConsole = new VirtualConsole();
  virtualConsole.on('jsdomError', (error) => errors.push(String((error.cause ?? error).message)));
  virtualConsole.on('error', (error) => errors.push(String(error?.message ?? error)));
  virtualConsole.on('warn', (message) => warnings.push(String(message)));
  const { window } = new JSDOM(`<!doctype html><body>${html}`, { runScripts: 'outside-only', url, virtualConsole });
  const { document } = window;
  const script = await bundle(input, { production });
  if (document.readyState === 'loading') await new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve));
  onTestFinished(() => {
    const left = [...errors];
    window.close();
    expect(left, 'errors that the app reported').toEqual([]);
  });
  window.eval(script);

  const fire = (element, type, init) => element.dispatchEvent(new window.Event(type, { bubbles: true, cancelable: true, composed: true, ...init }));
  return {
    window,
    document,
    app: window.app,
    warnings,
    takeErrors: () => errors.splice(0),
    $: (selector) => document.querySelector(selector),
    $$: (selector) => [...document.querySelectorAll(selector)],
    /** Waits for all microtasks, and for timers of no delay. */
    settle: (milliseconds = 0) => new Promise((resolve) => window.setTimeout(resolve, milliseconds)),
    mount: (tag, properties) => document.body.appendChild(Object.assign(document.createElement(tag), properties)),
    fire,
    /** Sets a control's value as typing would. */
    type(element, value) {
      element.value = value;
      fire(element, 'input');
    },
  };
}

/** Markup without the comments that mark the edges of dynamic ranges. */
export function markup(element) {
  return element.innerHTML.replaceAll('<!---->', '');
}
