import { save } from '../harness/build.js';
import { OURS, variantOf } from '../harness/contenders.js';
import { atMost, median, rounded, withSpread } from '../harness/figures.js';
import { startRenderer } from '../harness/renderer.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'hydration';

const FRESH = variantOf(OURS, 'fresh');

/** A size is a number of rows, or of the ledger's lines. */
export const operations = [
  { name: 'hydrate-table', title: 'Table, 1,000 rows', action: 'table', size: 1000, samples: 15 },
  { name: 'hydrate-ledger', title: 'Ledger, 1,000 fields', action: 'ledger', size: 250, samples: 15 },
];

export async function prepare(chosen) {
  for (const { action, size } of chosen) {
    const renderer = await startRenderer(OURS, action);
    const { bodies } = await renderer.render(size, 1).finally(renderer.close);
    save(`${action}-${size}.html`, bodies[0]);
  }
}

export async function run({ browser, contenders }, chosen) {
  if (!contenders.includes(OURS)) return { tables: [] };
  const results = await sampleAll({ browser, contenders: [OURS, FRESH] }, app, chosen);
  const times = (name) => [OURS, FRESH].map((contender) => results[name][contender].script);
  const ratio = (name) => median(times(name)[0]) / median(times(name)[1]);
  return {
    tables: [[['Script time, ms', 'Hydration', 'Fresh mount', 'Ratio'], ...chosen.map(({ name, title }) => [title, ...times(name).map(withSpread), rounded(ratio(name))])]],
    targets: chosen.flatMap(({ name, title }) => atMost(`Hydration over a fresh mount: ${title}`, ratio(name), 1)),
  };
}
