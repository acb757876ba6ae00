import { beforeAll, expect, test } from 'vitest';
import { bundle } from '../support/bundle.js';

let app;
beforeAll(async () => {
  const script = await bundle({
    'models.ts': `import { Compare, Custom, Email, Range, Required, Translate, schemaOf } from 'enbind';
      class Address { @Required('City') city = ''; }
      class Item { @Range(1, 9, 'Count') count = 1; }
      @Translate({ Needed: 'Requis' })
      export class Order {
        @Required('Needed') @Email('Odd') email = '';
        address = new Address();
        billing: Address | null = null;
        items: Item[] = [];
        total() { return this.items.length; }
      }
      class Account { @Custom(async (m) => m.name != 'taken', 'Taken') name = ''; password = ''; @Compare('password', 'Differs') again = ''; }
      export const order = schemaOf(Order)['~standard'], account = schemaOf(Account)['~standard'];`,
  });
  app = new Function('globalThis', `${script}; return app;`)({});
});

const valid = { email: 'a@example.com', address: { city: 'a' }, items: [{ count: 2 }] };

test('is a Standard Schema that runs without a DOM, and gives an instance', () => {
  expect([typeof document, app.order.version, app.order.vendor]).toEqual(['undefined', 1, 'enbind']);
  const { value, issues } = app.order.validate(valid);
  expect([issues, value instanceof app.Order, value.total()]).toEqual([undefined, true, 1]);
});

test('gives translated messages with their paths, in nested models and lists too', () => {
  expect(app.order.validate({ billing: {}, items: [{ count: 1 }, { count: 0 }] }).issues).toEqual([
    { message: 'City', path: ['address', 'city'] },
    { message: 'City', path: ['billing', 'city'] },
    { message: 'Count', path: ['items', 1, 'count'] },
    { message: 'Requis', path: ['email'] },
  ]);
});

test('gives a promise where a check is async', async () => {
  const { issues } = await app.account.validate({ name: 'taken', password: 'a' });
  expect(issues.map(({ message }) => message)).toEqual(['Taken', 'Differs']);
});

test.each([
  [null, []],
  ['text', []],
  [[], []],
  [{ ...valid, address: null }, ['address']],
  [{ ...valid, items: {} }, ['items']],
  [{ ...valid, items: [7] }, ['items', 0]],
  [{ ...valid, email: ['a@example.com'] }, ['email']],
])('refuses the shape of %j', (input, path) => {
  expect(app.order.validate(input).issues.map((issue) => issue.path)).toEqual([path]);
});

test('lets input replace no method and no prototype', () => {
  const { value } = app.order.validate({ ...valid, ...JSON.parse('{ "__proto__": { "admin": true }, "total": 0, "constructor": 0 }') });
  expect([value.admin, value.total(), value.constructor]).toEqual([undefined, 1, app.Order]);
});

test('checks very long near-addresses, which a check that backtracks would never finish', () => {
  const long = 1_000_000;
  for (const email of ['a'.repeat(long), `a@${'a.'.repeat(long)}@`, `a@${'a'.repeat(long)}`, `${'a@'.repeat(long)} `, `a@a${'.'.repeat(long)}`]) {
    expect(app.order.validate({ ...valid, email }).issues).toEqual([{ message: 'Odd', path: ['email'] }]);
  }
});
