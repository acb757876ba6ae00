import { BASELINE, OURS, TITLES } from '../harness/contenders.js';
import { atMost, belowPeers, byName, geometricMean, median, OFFSET_MS, rounded, withSpread } from '../harness/figures.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'table';

export const operations = [
  { name: 'create', title: 'Create 1,000 rows' },
  { name: 'replace', title: 'Replace 1,000 rows' },
  { name: 'update', title: 'Update every tenth row' },
  { name: 'select', title: 'Select a row' },
  { name: 'swap', title: 'Swap two rows' },
  { name: 'remove', title: 'Remove a row' },
  { name: 'create-10000', title: 'Create 10,000 rows', action: 'create', size: 10_000, samples: 5 },
  { name: 'append', title: 'Append 1,000 rows' },
  { name: 'clear', title: 'Clear 1,000 rows' },
].map((operation) => ({ action: operation.name, size: 1000, samples: 15, layout: true, ...operation }));

export async function run(context, chosen) {
  const { contenders } = context;
  const results = await sampleAll(context, app, chosen);

  const summarise = (kind, heading) => {
    const padded = (name, contender) => median(results[name][contender][kind]) + OFFSET_MS;
    const meanOf = (contender) => geometricMean(chosen.map(({ name }) => padded(name, contender) / padded(name, BASELINE)));
    const table = [
      [heading, ...contenders.map((contender) => TITLES[contender])],
      ...chosen.map(({ name, title }) => [title, ...contenders.map((contender) => withSpread(results[name][contender][kind]))]),
    ];
    if (!contenders.includes(BASELINE)) return { table, means: {} };
    const means = byName(contenders, meanOf);
    return { table: [...table, ['Geometric mean over hand-written', ...Object.values(means).map(rounded)]], means };
  };
  const script = summarise('script', 'Script time, ms');
  const total = summarise('total', 'With layout, ms');

  const tables = [script.table, total.table];
  // The targets are about the mean of all nine.
  if (chosen.length < operations.length || !contenders.includes(BASELINE)) return { tables };
  const unit = 'time over hand-written, nine operations';
  return {
    tables,
    targets: [
      ...atMost('Table, script time over hand-written', script.means[OURS], 1.15),
      ...belowPeers('Table, script time over hand-written', script.means),
      ...atMost('Table, with layout, over hand-written', total.means[OURS], 1.05),
    ],
    panels: [
      { title: 'Keyed table, script', unit, values: script.means, format: rounded },
      { title: 'Keyed table, with layout', unit, values: total.means, format: rounded },
    ],
  };
}
