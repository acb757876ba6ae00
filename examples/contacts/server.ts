// Runs in Node, and keeps the contacts in memory.
import { schemaOf } from 'enbind';
import { type Contact, ContactFields } from './contact.js';

const schema = schemaOf(ContactFields)['~standard'];

const contacts = new Map<string, Contact>(
  [
    { id: 'billing', name: 'Billing Desk', email: 'billing@example.com', phone: '555-0101', notes: 'Invoices go out on the first of the month.' },
    { id: 'front', name: 'Front Office', email: 'office@example.com', phone: '555-0102', notes: '' },
    { id: 'support', name: 'Support Desk', email: 'support@example.com', phone: '555-0103', notes: 'Open on weekdays, 9 to 5.' },
    { id: 'warehouse', name: 'Warehouse', email: 'stock@example.com', phone: '', notes: 'Deliveries at gate 2.' },
  ].map((contact) => [contact.id, contact]),
);

async function put(id: string, request: Request): Promise<Response> {
  const result = await schema.validate(await request.json().catch(() => null));
  if (result.issues) return Response.json({ issues: result.issues }, { status: 422 });
  const { name, email, phone, notes } = result.value;
  // The schema checks rules, not TypeScript's types.
  if ([name, email, phone, notes].some((value) => typeof value !== 'string')) return new Response('Every field is text.', { status: 400 });
  contacts.set(id, { id, name, email, phone, notes });
  return Response.json(contacts.get(id));
}

export default async function handle(request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  const id = /^\/api\/contacts\/([\w-]+)$/.exec(pathname)?.[1];
  if (request.method === 'GET' && pathname === '/api/contacts') return Response.json([...contacts.values()]);
  if (request.method === 'PUT' && id) return put(id, request);
  if (request.method === 'DELETE' && id && contacts.delete(id)) return new Response(null, { status: 204 });
  return new Response('Not found', { status: 404 });
}
