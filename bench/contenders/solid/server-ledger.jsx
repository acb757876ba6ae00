import { renderToString } from 'solid-js/web';
import { dataScript } from '../data-script.js';
import { newLine } from '../ledger.js';
import { Ledger } from './ledger.jsx';

export function render(rows) {
  const lines = Array.from({ length: rows }, newLine);
  return renderToString(() => <Ledger lines={lines} />) + dataScript({ lines });
}
