import { renderToString } from 'solid-js/web';
import { dataScript } from '../data-script.js';
import { firstRows } from '../rows.js';
import { createRow, Table } from './table.jsx';

export function render(count) {
  const rows = firstRows(count);
  return renderToString(() => <Table rows={rows.map(({ id, label }) => createRow(id, label))} />) + dataScript({ rows });
}
