// Runs in Node, and keeps the invoices in memory. It checks each with the same class as the editor.
import { type Issue, schemaOf } from 'enbind';
import { Invoice, numbers } from './invoice.js';

const schema = schemaOf(Invoice, { strict: true })['~standard'];
const STOCK: Record<string, number> = { Poster: 10 };

const sample = (id: string, number: string, customer: string, lines: Invoice['lines']): [string, Invoice] => [
  id,
  Object.assign(new Invoice(), { id, number, customer, issued: '2026-03-02', due: '2026-04-01', lines }),
];

const invoices = new Map([
  sample('1', 'A-100', 'Example Print Shop', [{ text: 'Poster', count: 4, price: 12.5 }, { text: 'Frame', count: 2, price: 30 }]),
  sample('2', 'A-101', 'Example Bakery', [{ text: 'Shop sign', count: 1, price: 1250 }]),
]);

const isTaken = (number: string, id: string): boolean => [...invoices.values()].some((other) => other.number === number && other.id !== id);
numbers.isTaken = async (number, id) => isTaken(number, id);

/** What only the server knows. */
function shortages({ lines }: Invoice): Issue[] {
  return lines.flatMap(({ text, count }, index) => (count! > STOCK[text] ? [{ message: `Only ${STOCK[text]} are in stock.`, path: ['lines', index, 'count'] }] : []));
}

async function put(id: string, request: Request): Promise<Response> {
  const result = await schema.validate({ ...(await request.json().catch(() => null)), id });
  if (result.issues) return Response.json({ issues: result.issues }, { status: 422 });
  const issues = shortages(result.value);
  if (issues.length > 0) return Response.json({ issues }, { status: 422 });
  invoices.set(id, result.value);
  return new Response(null, { status: 204 });
}

export default async function handle(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const id = /^\/api\/invoices\/([\w-]+)$/.exec(pathname)?.[1];
  if (request.method === 'PUT' && id) return put(id, request);
  if (request.method === 'GET' && id === 'taken') return Response.json(isTaken(searchParams.get('number') ?? '', searchParams.get('id') ?? ''));
  if (request.method === 'GET' && pathname === '/api/invoices') return Response.json([...invoices.values()]);
  if (request.method === 'GET' && id && invoices.has(id)) return Response.json(invoices.get(id));
  return new Response('Not found', { status: 404 });
}
