import { renderThunked } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import { dataScript } from '../data-script.js';
import { newLine } from '../ledger.js';
import './ledger.js';

export function render(rows) {
  const lines = Array.from({ length: rows }, newLine);
  return collectResultSync(renderThunked(html`<bench-ledger .lines=${lines}></bench-ledger>`)) + dataScript({ lines });
}
