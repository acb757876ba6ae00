// Runs in Node. It renders the form, trusts nothing that comes back, and checks it with the same class.
import { type SchemaIssue, schemaOf } from 'enbind';
import { type Action, action, createHandler, readForm } from 'enbind/server';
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

const ordering = action(Order, (order) => {
  const issues = shortages(order);
  if (issues.length > 0) return { issues };
  // After a redirect, reloading the receipt does not order again.
  return new Response(null, { status: 303, headers: { Location: `?${new URLSearchParams({ lang: language(), receipt: take(order) })}` } });
});

/** A button named `refresh` asks for the form as it is, with a new total or in another language, and with no messages. */
const answerPost: Action = async (data, route) => (data.has('refresh') ? { ...(await readForm(Order, data)), issues: [] } : ordering(data, route));

/** The page, and the posts of a browser without JavaScript. `shell` is the text of index.html. */
export function createPage(shell: string): (request: Request) => Promise<Response> {
  return createHandler(CheckoutForm, {
    shell({ url }) {
      const lang = language(new URL(url).search);
      return shell.replace('{{lang}}', lang).replace('{{title}}', t('Checkout', lang));
    },
    context: ({ method, url }) => ({ receipt: method === 'POST' ? undefined : receipts.get(new URL(url).searchParams.get('receipt') ?? '') }),
    props: ({ receipt }) => ({ receipt: receipt ?? null }),
    actions: { '/checkout': answerPost },
  });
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
  return issues.length > 0 ? refuse(422, issues) : Response.json(receipts.get(take(result.value)), { status: 201 });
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
