// Runs in Node. It renders the form, trusts nothing that comes back, and checks it with the same class.
import { type SchemaIssue, schemaOf } from 'enbind';
import { type FormResult, readForm, renderToString } from 'enbind/server';
import { CheckoutForm } from './checkout-form.js';
import { language, t } from './language.js';
import { billOf, Order, type Receipt } from './order.js';
import { coupons } from './shop.js';

const CODES = new Set(['WELCOME10']);
const STOCK: Record<string, number> = { mug: 100, poster: 10, bag: 100 };
const schema = schemaOf(Order, { strict: true })['~standard'];

/** By a key that cannot be guessed, as it is a part of the receipt's address. */
const receipts = new Map<string, Receipt>();

coupons.exists = async (code) => CODES.has(code);

function shortages({ items }: Order): SchemaIssue[] {
  const left = { ...STOCK };
  return items.flatMap(({ product, quantity }, index) => {
    left[product] -= quantity ?? 0;
    return left[product] < 0 ? [{ message: 'We do not have that many in stock.', path: ['items', index, 'quantity'] }] : [];
  });
}

/** Gives the key of the receipt. */
function take(order: Order): string {
  const key = crypto.randomUUID();
  receipts.set(key, { number: 1001 + receipts.size, total: billOf(order, order.coupon !== '').total, artwork: order.artwork?.name });
  return key;
}

/** The page, and the post of a browser without JavaScript. `shell` is the text of index.html. */
export async function page(request: Request, shell: string): Promise<Response> {
  const url = new URL(request.url);
  const lang = language(url.search);
  const show = async (status: number, form?: FormResult): Promise<Response> => {
    const receipt = form ? undefined : receipts.get(url.searchParams.get('receipt') ?? '');
    const parts: Record<string, string> = { lang, title: t('Checkout', lang), form: await renderToString(CheckoutForm, { url, form, props: { receipt: receipt ?? null } }) };
    return new Response(shell.replace(/{{(\w+)}}/g, (_, name) => parts[name]), { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
  };
  if (request.method !== 'POST') return show(200);

  const data = await request.formData().catch(() => undefined);
  if (!data) return new Response('Send form data.', { status: 400 });
  const result = await readForm(Order, data);
  if (result.issues) return show(422, result);
  const issues = shortages(result.value);
  if (issues.length > 0) return show(409, { ...result, issues });
  // After a redirect, reloading the receipt does not order again.
  return new Response(null, { status: 303, headers: { Location: `?${new URLSearchParams({ lang, receipt: take(result.value) })}` } });
}

function refuse(status: number, issues: readonly SchemaIssue[]): Response {
  return Response.json({ issues }, { status });
}

/** The body has the file in `artwork`, and the rest of the model as JSON in `order`. */
async function readOrder(request: Request): Promise<object> {
  const form = await request.formData();
  return { ...JSON.parse(String(form.get('order'))), artwork: form.get('artwork') };
}

async function placeOrder(request: Request): Promise<Response> {
  const input = await readOrder(request).catch(() => undefined);
  if (!input) return refuse(400, [{ message: 'Send form data, with the order as JSON in "order".', path: [] }]);
  const result = await schema.validate(input);
  if (result.issues) return refuse(422, result.issues);
  const issues = shortages(result.value);
  return issues.length > 0 ? refuse(409, issues) : Response.json(receipts.get(take(result.value)), { status: 201 });
}

/** What the page's script asks for. */
export default async function handle(request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  switch (`${request.method} ${pathname}`) {
    case 'GET /api/checkout/coupon':
      return Response.json(await coupons.exists(searchParams.get('code') ?? ''));
    case 'POST /api/checkout/orders':
      return placeOrder(request);
    default:
      return new Response('Not found', { status: 404 });
  }
}
