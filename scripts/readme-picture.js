// Draws docs/form.png: the README's form with the examples' CSS, after a submit that was refused.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, ROOT } from '../test/support/bundle.js';
import { launchChromium } from '../test/support/chromium.js';
import { README_FORM } from '../test/support/readme.js';

const LAYOUT = `
  body { background: white }
  form { display: grid; gap: 0.3rem; width: 22rem; padding: 1.25rem; border: 1px solid var(--line); border-radius: 10px }
  small { min-height: 1.4rem; color: var(--danger) }
  button { justify-self: start }`;

const browser = await launchChromium();
try {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(`<style>${readFileSync(join(ROOT, 'examples/base.css'), 'utf8')}${LAYOUT}</style><sign-up></sign-up>`);
  await page.addScriptTag({ content: await bundle(README_FORM) });
  await page.fill('[type=email]', 'name@');
  await page.click('button');
  await page.mouse.move(0, 0);
  await page.locator('form').screenshot({ path: join(ROOT, 'docs/form.png') });
} finally {
  await browser.close();
}
