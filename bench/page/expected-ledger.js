// What a ledger should show after the edits so far, worked out naively and compared with the page.
import { newLine, rules, totalOf } from '../contenders/ledger.js';
import { expectEqual, settle } from './timer.js';
import { leave, type } from './user.js';

const KEYS = Object.keys(rules);
const MISTAKES = { name: ' ', count: 100, price: -1, note: 'A note that is far too long' };

export const FIELDS_PER_LINE = KEYS.length;

export class ExpectedLedger {
  #root;
  #inputs;
  #savesOnlyChanges;
  #hasSchema;
  #touched = new Set();
  #mistakesMade = 0;

  constructor(root, size, { savesOnlyChanges = false, schema }) {
    this.#root = root;
    this.#inputs = [...root.querySelectorAll('form p > input')];
    this.#savesOnlyChanges = savesOnlyChanges;
    this.#hasSchema = !!schema;
    this.lines = Array.from({ length: size / FIELDS_PER_LINE }, newLine);
    expectEqual('The number of fields', this.#inputs.length, size);
  }

  inputAt(line, key) {
    return this.#inputs[line * FIELDS_PER_LINE + KEYS.indexOf(key)];
  }

  checkAll() {
    this.lines.forEach((_, line) => this.#checkLine(line));
    this.#checkSummary();
  }

  /** Breaks every rule of one line, leaves its fields, and puts them right again. Each call takes another line. */
  async checkMistakes() {
    const line = this.lines.length - 1 - (this.#mistakesMade++ % Math.floor(this.lines.length / 3));
    await this.enter(line, MISTAKES);
    for (const key of KEYS) {
      leave(this.inputAt(line, key));
      this.#touched.add(this.inputAt(line, key));
    }
    await settle();
    this.#checkLine(line);
    await this.enter(line, newLine());
  }

  async enter(line, values) {
    for (const [key, value] of Object.entries(values)) type(this.inputAt(line, key), String(value));
    Object.assign(this.lines[line], values);
    await settle();
    this.#checkLine(line);
    this.#checkSummary();
  }

  #checkLine(line) {
    for (const key of KEYS) {
      const input = this.inputAt(line, key);
      const value = this.lines[line][key];
      const message = rules[key](value);
      const shown = this.#touched.has(input) ? message : '';
      const place = `the ${key} of line ${line}`;
      expectEqual(`The text of ${place}`, input.value, String(value));
      expectEqual(`The custom validity of ${place}`, input.validity.customError ? input.validationMessage : '', message);
      expectEqual(`aria-invalid on ${place}`, input.getAttribute('aria-invalid') === 'true', !!shown);
      // A field without rules of its own is tied to its message by its first issue.
      const description = document.getElementById(input.getAttribute('aria-describedby'))?.textContent ?? (this.#hasSchema ? '' : undefined);
      expectEqual(`The message that describes ${place}`, description, shown);
    }
  }

  #checkSummary() {
    const initial = newLine();
    const isValid = this.lines.every((line) => KEYS.every((key) => !rules[key](line[key])));
    const changed = this.lines.some((line) => KEYS.some((key) => line[key] !== initial[key]));
    expectEqual('The total', this.#root.querySelector('output').textContent, String(totalOf(this.lines)));
    expectEqual('Whether Save is disabled', this.#root.querySelector('button').disabled, !isValid || (this.#savesOnlyChanges && !changed));
  }
}
