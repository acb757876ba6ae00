import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { createRows, shuffled, swapped } from '../rows.js';

const idOf = (row) => row.id;

class Table extends LitElement {
  static properties = { rows: { state: true }, selected: { state: true } };

  constructor() {
    super();
    this.rows = [];
    this.selected = 0;
  }

  createRenderRoot() {
    return this;
  }

  updateRows() {
    this.rows = this.rows.map((row, index) => (index % 10 ? row : { ...row, label: row.label + ' !!!' }));
  }

  // One listener for the table spares two bindings in every row.
  onRowClick(event) {
    const cell = event.target.closest('a')?.parentNode;
    if (!cell) return;
    const id = Number(cell.parentNode.firstChild.textContent);
    if (cell.className === 'remove') this.rows = this.rows.toSpliced(this.rows.findIndex((row) => row.id === id), 1);
    else this.selected = id;
  }

  render() {
    const { rows, selected } = this;
    // On one line, as white space between the cells would become text nodes.
    const renderRow = ({ id, label }) =>
      html`<tr class=${id === selected ? 'selected' : nothing}><td class="id">${id}</td><td class="label"><a>${label}</a></td><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;
    return html`<div>
      <nav>
        <button id="create" @click=${() => (this.rows = createRows())}>create</button>
        <button id="append" @click=${() => (this.rows = this.rows.concat(createRows()))}>append</button>
        <button id="update" @click=${this.updateRows}>update</button>
        <button id="swap" @click=${() => (this.rows = swapped(this.rows))}>swap</button>
        <button id="reverse" @click=${() => (this.rows = this.rows.toReversed())}>reverse</button>
        <button id="shuffle" @click=${() => (this.rows = shuffled(this.rows))}>shuffle</button>
        <button id="clear" @click=${() => (this.rows = [])}>clear</button>
      </nav>
      <table><tbody @click=${this.onRowClick}>${rows.length ? repeat(rows, idOf, renderRow) : nothing}</tbody></table>
    </div>`;
  }
}

customElements.define('bench-table', Table);

export function mount(root) {
  root.append(new Table());
}
