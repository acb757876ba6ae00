// Runs in Node. It trusts nothing that the page has checked, and checks it again with the same class.
import { type SchemaIssue, schemaOf } from 'enbind';
import { billOf, Order, type Receipt } from './order.js';
import { coupons } from './shop.js';

const CODES = new Set(['WELCOME10']);
const STOCK: Record<string, number> = { mug: 100, poster: 10, bag: 100 };
const schema = schemaOf(Order)['~standard'];
let lastNumber = 1000;

coupons.exists = async (code) => CODES.has(code);

function refuse(status: number, issues: readonly SchemaIssue[]): Response {
  return Response.json({ issues }, { status });
}

/** The body has the file in `artwork`, and the rest of the model as JSON in `order`. */
async function readOrder(request: Request): Promise<object> {
  const form = await request.formData();
  const artwork = form.get('artwork');
  return {
    ...JSON.parse(String(form.get('order'))),
    // A file input without a choice submits a file without a name.
    artwork: artwork instanceof File && artwork.name ? artwork : null,
  };
}

/** The schema checks rules, not TypeScript's types: `terms: "no"` passes `@Required`. */
function hasRightTypes({ password, terms, address: { name, street, postcode, city } }: Order): boolean {
  return terms === true && [password, name, street, postcode, city].every((value) => typeof value === 'string');
}

function shortages({ items }: Order): SchemaIssue[] {
  const left = { ...STOCK };
  return items.flatMap(({ product, quantity }, index) => {
    left[product] -= quantity ?? 0;
    return left[product] < 0 ? [{ message: 'We do not have that many in stock.', path: ['items', index, 'quantity'] }] : [];
  });
}

async function placeOrder(request: Request): Promise<Response> {
  const input = await readOrder(request).catch(() => undefined);
  if (!input) return refuse(400, [{ message: 'Send form data, with the order as JSON in "order".', path: [] }]);

  const result = await schema.validate(input);
  if (result.issues) return refuse(422, result.issues);

  const order = result.value;
  if (!hasRightTypes(order)) return refuse(400, [{ message: 'A field has the wrong type.', path: [] }]);

  const missing = shortages(order);
  if (missing.length > 0) return refuse(409, missing);

  const receipt: Receipt = { number: ++lastNumber, total: billOf(order, order.coupon !== '').total, artwork: order.artwork?.name };
  return Response.json(receipt, { status: 201 });
}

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
