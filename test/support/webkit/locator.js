import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clickablePoint, findAll, withText } from './in-page.js';
import { until } from './webdriver.js';

const idOf = (element) => Object.values(element)[0];

/** Picks `files`, each `{ name, buffer }`, in a file input. */
export async function pickFiles(tab, input, files) {
  const list = [files].flat();
  const folder = mkdtempSync(join(tmpdir(), 'enbind-files-'));
  tab.folders.push(folder);
  for (const { name, buffer } of list) writeFileSync(join(folder, name), buffer);
  await tab.send('POST', `/element/${idOf(input)}/value`, { text: list.map(({ name }) => join(folder, name)).join('\n') });
}

/** What Playwright's `Locator` has, for the elements that `find` gives. Selectors are plain CSS. */
export class Locator {
  #tab;
  #name;
  #find;

  constructor(tab, name, find) {
    this.#tab = tab;
    this.#name = name;
    this.#find = find;
  }

  #narrow(name, select) {
    return new Locator(this.#tab, `${this.#name} ${name}`, async () => select(await this.#find()));
  }

  #element() {
    return until(this.#name, async () => (await this.#find())[0]);
  }

  locator(selector) {
    return this.#narrow(selector, (roots) => this.#tab.elements(findAll, roots, selector));
  }

  getByText(text, { exact = false } = {}) {
    return this.locator('*').#narrow(`"${text}"`, (elements) => this.#tab.elements(withText, elements, { text, exact }));
  }

  nth(index) {
    return this.#narrow(`#${index}`, (elements) => elements.slice(index, index + 1 || undefined));
  }

  first = () => this.nth(0);
  last = () => this.nth(-1);
  count = async () => (await this.#find()).length;
  all = async () => (await this.#find()).map((_, index) => this.nth(index));
  waitFor = async () => void (await this.#element());

  evaluate = async (script, argument) => this.#tab.evaluate(script, argument, await this.#element());
  evaluateAll = async (script, argument) => this.#tab.evaluate(script, argument, await this.#find());

  textContent = () => this.evaluate((element) => element.textContent);
  innerText = () => this.evaluate((element) => element.innerText);
  inputValue = () => this.evaluate((element) => element.value);
  isChecked = () => this.evaluate((element) => element.checked);
  isDisabled = () => this.evaluate((element) => element.matches(':disabled'));
  getAttribute = (name) => this.evaluate((element, attribute) => element.getAttribute(attribute), name);
  allTextContents = () => this.evaluateAll((elements) => elements.map((element) => element.textContent));

  focus = () => this.evaluate((element) => element.focus());
  setInputFiles = async (files) => pickFiles(this.#tab, await this.#element(), files);

  selectOption(value) {
    return this.evaluate((select, chosen) => {
      select.value = chosen;
      for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
    }, value);
  }

  async click({ delay = 0, ...others } = {}) {
    if (Object.keys(others).length) throw new Error('A click in WebKit takes no option but `delay` yet: see test/support/webkit/locator.js.');
    const point = await until(`${this.#name} to take a click`, () => this.evaluate(clickablePoint));
    const actions = [{ type: 'pointerMove', duration: 0, ...point }, { type: 'pointerDown', button: 0 }, { type: 'pause', duration: delay }, { type: 'pointerUp', button: 0 }];
    await this.#tab.perform({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions });
  }

  async check() {
    if (!(await this.isChecked())) await this.click();
  }

  async uncheck() {
    if (await this.isChecked()) await this.click();
  }

  async press(key) {
    await this.focus();
    await this.#tab.keyboard.press(key);
  }

  async fill(text) {
    await this.press('Control+a');
    await (text ? this.#tab.keyboard.insertText(text) : this.#tab.keyboard.press('Delete'));
  }
}
