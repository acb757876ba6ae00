// The ledger's data, and its rules for the contenders that have no validators of their own.
const range = (from, to) => (value) => (value === null || (value >= from && value <= to) ? '' : `Enter a value from ${from} to ${to}.`);

/** Each gives the message that enbind's decorator gives, or ''. */
export const rules = {
  name: (value) => (value.trim() ? '' : 'This field is required.'),
  count: range(1, 99),
  price: range(0, 1000),
  note: (value) => (value.length <= 20 ? '' : 'The maximum length is 20.'),
};

export const newLine = () => ({ name: 'Item', count: 1, price: 2, note: '' });

export const totalOf = (lines) => lines.reduce((sum, line) => sum + (line.count ?? 0) * (line.price ?? 0), 0);

export function valueOf(input) {
  if (input.type !== 'number') return input.value;
  return input.value === '' ? null : input.valueAsNumber;
}
