import { type CurrentRoute, httpError, type Issue, type Values } from 'enbind';
import type { Invoice } from './invoice.js';

/** The key in `sessionStorage` that marks an invoice as one that the server does not have yet. */
const unsavedKey = (id: string): string => `unsaved-invoice:${id}`;

/** The router shows the message of an `httpError` in the error view. */
async function get(path: string, signal: AbortSignal, failure: string): Promise<unknown> {
  const response = await fetch(`/api/invoices${path}`, { signal }).catch(() => undefined);
  if (response?.status === 404) throw httpError(404, 'No such invoice');
  if (!response?.ok) throw httpError(503, failure);
  return response.json();
}

export async function loadList(_: CurrentRoute, signal: AbortSignal) {
  return { invoices: await get('', signal, 'The invoices could not be loaded') };
}

export async function loadInvoice({ params: { invoiceId: id } }: CurrentRoute, signal: AbortSignal) {
  if (sessionStorage.getItem(unsavedKey(id))) return { invoice: { id } };
  return { invoice: await get(`/${encodeURIComponent(id)}`, signal, 'The invoice could not be loaded') };
}

/** A new invoice has its own address from the start. So saving it takes no navigation, and the user can type on meanwhile. */
export function startInvoice(): string {
  const id = crypto.randomUUID();
  sessionStorage.setItem(unsavedKey(id), 'yes');
  return `/invoices/${id}`;
}

/** Resolves to the server's issues, if it has any. */
export async function saveInvoice(invoice: Values<Invoice>): Promise<{ issues?: Issue[] }> {
  const response = await fetch(`/api/invoices/${invoice.id}`, { method: 'PUT', body: JSON.stringify(invoice) }).catch(() => undefined);
  if (response?.status === 422) return response.json();
  if (!response?.ok) return { issues: [{ message: 'The invoice could not be sent. Please try again.' }] };
  sessionStorage.removeItem(unsavedKey(invoice.id));
  return {};
}
