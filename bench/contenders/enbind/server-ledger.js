import { renderToString } from 'enbind/server';
import { LedgerForm, startWith } from './ledger.tsx';

export function render(rows) {
  startWith(rows);
  return renderToString(LedgerForm);
}
