import { renderThunked } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import { dataScript } from '../data-script.js';
import { firstRows } from '../rows.js';
import './table.js';

export function render(count) {
  const rows = firstRows(count);
  return collectResultSync(renderThunked(html`<bench-table .rows=${rows}></bench-table>`)) + dataScript({ rows });
}
