import { beforeAll, describe, expect, test } from 'vitest';
import { runOnServer } from '../support/server.js';

const FILES = {
  'parts.ts': `
    import { Required } from 'enbind';
    export class Address { @Required() city = ''; floor: number | null = null; }
    export interface Contact { name: string; phone?: string }
    export const PLANS = ['free', 'paid'] as const;`,
};

const APP = `
  import { Range, Required } from 'enbind';
  import { Address, type Contact, PLANS } from './parts.js';
  export { schemaOf } from 'enbind';
  export { Address };
  export class Card { readonly kind = 'card'; @Required() number = ''; month = 1; year = 1; }
  export class Bank { kind = 'bank' as const; @Required() iban = ''; }
  class Base { id: number | null = null; }
  export class Customer extends Base {
    @Required() name = 'N'; active = false; born: Date | null = null; plan: (typeof PLANS)[number] = 'free'; tags: string[] = [];
    address: Address | null = null; earlier: Address[] = []; contacts: Contact[] = []; point: [number, number] = [0, 0];
    payments: (Card | Bank)[] = []; cards: Record<string, Card> = {}; grid: Card[][] = []; notes: any = null;
    private admin = false;
    greet() { return this.admin; }
  }
  export class Guarded {
    #age = 1;
    @Required() name = '';
    @Range(0, 9) get age(): number { return this.#age; }
    set age(value: number) { if (value < 0) throw Error('internal'); this.#age = value; }
  }
  export class Tree { @Required() name = 'n'; children: Tree[] = []; }
  export class Row { readonly kind = 'row'; parts: (Row | Column)[] = []; }
  export class Column { readonly kind = 'column'; parts: (Row | Column)[] = []; }
  export class Parent { @Required() name = 'p'; helper = { owner: this as object }; }`;

describe.each([['development', false], ['production', true]])('the %s build', (_, production) => {
  let app;
  beforeAll(async () => void (app = await runOnServer(APP, { production, files: FILES })));

  const check = (input, type = 'Customer', strict = true) => app.schemaOf(app[type], { strict })['~standard'].validate(input);
  const issuesOf = (...args) => (check(...args).issues ?? []).map(({ path, message }) => `${path.join('.')}: ${message}`);
  const nested = (depth, open, close) => JSON.parse(open.repeat(depth) + '{}' + close.repeat(depth));

  test('takes values of the declared types, and a date as JSON has it', () => {
    const born = new Date(0);
    const input = { id: 1, name: 'A', active: true, plan: 'paid', tags: ['a'], address: { city: 'B', floor: 2 }, contacts: [{ name: 'C' }], point: [1, 2], notes: { any: [1] } };
    const { value } = check({ ...input, born: born.toJSON() });
    expect(value).toMatchObject({ ...input, born });
    expect([value.constructor, value.address.constructor]).toEqual([app.Customer, app.Address]);
  });

  test('refuses any other, each at its path, where a loose schema does not look', () => {
    const input = { id: '1', name: 5, active: 'no', born: '2023-02-30T00:00:00Z', plan: 'gold', tags: ['a', 1], address: { city: 'B', floor: NaN }, contacts: [{}, null], point: [1] };
    expect(issuesOf(input).sort()).toEqual([
      'active: Expected true or false.', 'address.floor: Expected a number or null.', 'born: Expected a date or null.', 'contacts.0.name: This field is required.',
      'contacts.1: Expected an object.', 'id: Expected a number or null.', 'name: Expected text.', 'plan: Expected "free" or "paid".', 'point: Expected a list of 2.', 'tags.1: Expected text.',
    ]);
    expect(issuesOf(input, 'Customer', false)).toEqual([]);
    expect(issuesOf({ earlier: {}, address: [] })).toEqual(['address: Expected an object or null.', 'earlier: Expected a list.']);
  });

  test('drops unknown keys at every level, and private ones', () => {
    const { value } = check({ other: 1, admin: true, greet: 1, earlier: [{ city: 'A', other: 1 }], contacts: [{ name: 'B', other: 1 }] });
    expect(JSON.stringify(value)).not.toContain('other');
    expect(value.greet()).toBe(false);
  });

  test('picks the class of a union by its constant, and applies the rules of that class', () => {
    expect(check({ payments: [{ kind: 'bank', iban: 'X' }, { kind: 'card', number: '1' }] }).value.payments.map((each) => each.constructor)).toEqual([app.Bank, app.Card]);
    expect(issuesOf({ payments: [{ kind: 'card', number: '1' }, { kind: 'bank' }] })).toEqual(['payments.1.iban: This field is required.']);
    expect(issuesOf({ payments: [{ kind: 'card', number: '1', month: '', year: '' }] })).toEqual(['payments.0.month: Expected a number.', 'payments.0.year: Expected a number.']);
  });

  test('applies the rules in a record and in a list of lists', () => {
    expect(issuesOf({ cards: { a: {} }, grid: [[{}]] })).toEqual(['cards.a.number: This field is required.', 'grid.0.0.number: This field is required.']);
  });

  test('ends on unions within unions, and on a default that leads back to the model', () => {
    expect(check(nested(45, '{"kind":"column","parts":[', ']}'), 'Column').value.parts[0]).toBeInstanceOf(app.Column);
    expect(issuesOf({}, 'Parent')).toEqual([]);
  });

  test('names the limit of nesting, and that of a list', () => {
    expect(issuesOf({ notes: nested(98, '{"a":', '}') })).toEqual([]);
    expect(issuesOf({ notes: nested(99, '{"a":', '}') })).toEqual([': The data is nested deeper than the limit of 100.']);
    expect(issuesOf({ tags: Array(100_001).fill('') })).toEqual([]);
    expect(issuesOf({ tags: Array(100_002) })).toEqual(['tags: A list index is over the limit of 100,000.']);
  });

  describe.each([['strict', true], ['loose', false]])('a %s schema', (_, strict) => {
    test('has an issue for a value that makes a setter throw', () => {
      expect(issuesOf({ age: -1 }, 'Guarded', strict)).toEqual(['age: This value is not valid.', 'name: This field is required.']);
      expect(check({ name: 'a', age: 3 }, 'Guarded', strict).value.age).toBe(3);
    });

    test('has an issue for JSON that is nested 3,000 deep, and for an object that holds itself', () => {
      const ring = { children: [] };
      ring.children.push(ring);
      for (const input of [nested(3000, '{"children":[', ']}'), ring]) expect(issuesOf(input, 'Tree', strict)).toEqual([`: The data is nested deeper than the limit of ${strict ? '100' : '1,000'}.`]);
    });

    test('has an issue for what is no object with keys', () => {
      for (const input of [new FormData(), new URLSearchParams(), new Map(), new Date(), [], null, undefined, 'text']) expect(issuesOf(input, 'Tree', strict)).toEqual([': Expected an object.']);
    });

    test('lets no key reach a prototype', () => {
      const bad = '"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}';
      const { value } = check(JSON.parse(`{${bad},"address":{"city":"A",${bad}},"notes":{${bad}},"cards":{${bad}}}`), 'Customer', strict);
      for (const object of [{}, value, value.address, value.notes, value.cards]) expect(object.polluted).toBeUndefined();
      expect([value.constructor, value.address.constructor]).toEqual([app.Customer, app.Address]);
    });
  });
});
