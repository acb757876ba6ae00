import { renderToString } from 'enbind/server';
import { firstRows } from '../rows.js';
import { Table } from './table.tsx';

export const render = (rows) => renderToString(Table, { props: { rows: firstRows(rows) } });
