import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { newLine, rules, totalOf, valueOf } from '../ledger.js';
import { LightElement } from './light-element.js';

let nextId = 0;

// An element is Lit's unit of update: with one for each line, a keystroke does not render the whole form.
class Line extends LightElement {
  static properties = { line: { attribute: false }, ledger: { attribute: false } };

  idPrefix = `error-${nextId++}`;
  touched = {};
  messages = {};

  willUpdate() {
    if (!this.hasUpdated) for (const key in rules) this.check(key);
  }

  firstUpdated() {
    for (const key in rules) if (this.messages[key]) this.querySelector(`.${key}`).setCustomValidity(this.messages[key]);
  }

  check(key, input) {
    const last = this.messages[key] ?? '';
    const message = (this.messages[key] = rules[key](this.line[key]));
    if (message === last) return;
    input?.setCustomValidity(message);
    this.ledger.failures += !!message - !!last;
  }

  onInput({ target }) {
    const key = target.className;
    this.line[key] = valueOf(target);
    this.check(key, target);
    if (target.type === 'number') this.ledger.total = totalOf(this.ledger.lines);
    this.requestUpdate();
  }

  onFocusOut({ target }) {
    this.touched[target.className] = true;
    this.requestUpdate();
  }

  field(key, type = nothing) {
    const id = `${this.idPrefix}-${key}`;
    const shown = this.touched[key] ? this.messages[key] : '';
    return html`<input
        class=${key}
        type=${type}
        .value=${this.line[key]}
        aria-describedby=${id}
        aria-required=${key === 'name' || nothing}
        aria-invalid=${!!shown}
      /><small id=${id}>${shown}</small>`;
  }

  render() {
    const fields = [this.field('name'), this.field('count', 'number'), this.field('price', 'number'), this.field('note')];
    return html`<p @input=${this.onInput} @focusout=${this.onFocusOut}>${fields}</p>`;
  }
}

class Ledger extends LightElement {
  static properties = { lines: { attribute: false }, total: { state: true }, failures: { state: true } };

  constructor() {
    super();
    this.failures = 0;
  }

  willUpdate(changed) {
    if (changed.has('lines')) this.total = totalOf(this.lines);
  }

  render() {
    const rows = () => this.lines.map((line) => html`<bench-line .line=${line} .ledger=${this}></bench-line>`);
    return html`<form>
      <div>${guard([this.lines], rows)}</div>
      <output>${this.total}</output>
      <button ?disabled=${this.failures > 0}>Save</button>
    </form>`;
  }
}

customElements.define('bench-line', Line);
customElements.define('bench-ledger', Ledger);

export function mount(root, rows) {
  const ledger = new Ledger();
  ledger.lines = Array.from({ length: rows }, newLine);
  root.append(ledger);
  return () => ledger.remove();
}
