// What a keystroke in a name costs once enbind's ledger also tracks changes, takes its rules from a schema, or shows the name in its row.
import { OURS, variantOf } from '../harness/contenders.js';
import { median, rounded, whole, withSpread } from '../harness/figures.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'ledger';

const CHANGED = variantOf(OURS, 'changed');
const SHOWN = variantOf(OURS, 'shown');
const SCHEMA = variantOf(OURS, 'schema');

/** Each column is a title, a contender and one kind of its times. The first is measured against the second. */
const COLUMNS = {
  changed: [['With `changed` and `submitting`', CHANGED, 'script'], ['Without', OURS, 'script']],
  schema: [['With a Zod schema', SCHEMA, 'script'], ['One bare run of the schema', SCHEMA, 'schema']],
  shown: [['In a row that shows it', SHOWN, 'script'], ['In one that does not', OURS, 'script']],
};

export const operations = Object.keys(COLUMNS).flatMap((variant) =>
  (variant === 'shown' ? [1200, 12_000] : [100, 1000, 10_000]).map((size) => ({ name: `${variant}-${size}`, variant, action: 'name', size, samples: 7 })),
);

async function compare(browser, columns, chosen) {
  const contenders = [...new Set(columns.map(([, contender]) => contender))];
  const results = await sampleAll({ browser, contenders }, app, chosen);
  const rows = chosen.map(({ name, size }) => {
    const times = columns.map(([, contender, kind]) => results[name][contender][kind].map((time) => time * 1000));
    return [`${whole(size)} fields`, ...times.map(withSpread), rounded(median(times[0]) / median(times[1]))];
  });
  return [['Keystroke in a name, µs', ...columns.map(([title]) => title), 'Ratio'], ...rows];
}

export async function run({ browser, contenders }, chosen) {
  const tables = [];
  for (const [variant, columns] of Object.entries(COLUMNS)) {
    const ofVariant = chosen.filter((operation) => operation.variant === variant);
    if (ofVariant.length && contenders.includes(OURS)) tables.push(await compare(browser, columns, ofVariant));
  }
  return { tables };
}
