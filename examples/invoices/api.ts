import type { CurrentRoute, Issue, Values } from 'enbind';
import { Invoice } from './invoice.js';

async function get<Result>(path: string, signal: AbortSignal): Promise<Result | undefined> {
  const response = await fetch(`/api/invoices${path}`, { signal });
  if (response.status === 404) return undefined;
  if (!response.ok) throw Error(`The server answered ${response.status}.`);
  return response.json();
}

export async function loadList(_: CurrentRoute, signal: AbortSignal) {
  return { invoices: await get<Invoice[]>('', signal) };
}

export async function loadInvoice({ params }: CurrentRoute, signal: AbortSignal) {
  return { invoice: (await get<Invoice>(`/${encodeURIComponent(params.invoiceId)}`, signal)) ?? null };
}

export function newInvoice() {
  return { invoice: Object.assign(new Invoice(), { id: crypto.randomUUID() }) };
}

/** Resolves to the server's issues, if it has any. */
export async function saveInvoice(invoice: Values<Invoice>): Promise<{ issues?: Issue[] }> {
  const response = await fetch(`/api/invoices/${invoice.id}`, { method: 'PUT', body: JSON.stringify(invoice) });
  if (response.status === 422) return response.json();
  if (!response.ok) throw Error(`The server answered ${response.status}.`);
  return {};
}
