// What a Standard Schema is given of the scope.
import { expect, test } from 'vitest';
import { mountForm } from '../support/forms.js';

test.for([
  ['public fields', 'cents = 5; isPositive() { return this.cents > 0; }'],
  ['private fields', '#cents = 5; get cents() { return this.#cents; } set cents(cents) { this.#cents = cents; } isPositive() { return this.#cents > 0; }'],
])('an instance with %s passes instanceof, and its methods work', async ([, body]) => {
  const { model, state, app } = await mountForm({
    before: `import { z } from 'zod'; export class Money { ${body} } const money = z.instanceof(Money).refine((each) => each.isPositive(), 'Negative');`,
    model: 'price = new Money(); rows = [new Money()]; fixed = Object.freeze(new Money());',
    options: '{ schema: z.object({ price: money, rows: z.array(money), fixed: money }) }',
    jsx: '',
  });
  expect(model.state.issues).toEqual([]);
  state.rows[0].cents = -1;
  expect(model.state.issues).toEqual([{ message: 'Negative', path: ['rows', 0] }]);
  state.rows[0] = new app.Money();
  state.price = { cents: 5 };
  expect(model.state.issues.map(({ path }) => path)).toEqual([['price']]);
});

test('an absent optional URL that is typed in and emptied is absent again, and submits', async () => {
  const { model, input, type, fire, $, settle, log } = await mountForm({
    before: "import { z } from 'zod';",
    model: '',
    options: '{ initial: () => ({}), schema: z.object({ site: z.url().optional() }) }',
    jsx: '<form n-submit={handleSubmit(this.model, (value) => void log.push(value))}><input n-bind="site" /></form>',
  });
  type(input, 'x');
  expect(model.state.isValid).toBe(false);
  type(input, '');
  fire($('form'), 'submit');
  await settle();
  expect(log).toEqual([{}]);
});
