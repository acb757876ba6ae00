export { LedgerForm, startWith } from './ledger.tsx';
export { Table } from './table.tsx';
