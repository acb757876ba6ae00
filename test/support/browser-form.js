import { formSource } from './forms.js';

/** Opens a form. The page's `writes` counts the assignments to any input's `value` since then. */
export async function openForm(open, parts) {
  const opened = await open(formSource({ members: 'send() { log.push({ ...this.state }); }', ...parts }), { html: '<x-form></x-form>' });
  const { page, settle } = opened;
  await page.evaluate(() => {
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    Object.assign(window, { host: document.querySelector('x-form'), input: document.querySelector('input'), writes: 0, setSilently: (input, text) => set.call(input, text) });
    Object.defineProperty(HTMLInputElement.prototype, 'value', { get, set(text) { window.writes++; set.call(this, text); } });
  });
  return {
    ...opened,
    keyboard: page.keyboard,
    /** Evaluates an expression in the page, once that has settled. */
    read: async (expression) => (await settle(), page.evaluate(expression)),
    compose: async (text) => (await page.context().newCDPSession(page)).send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  };
}
