import { BASELINE, EARLIER, OURS, TITLES } from '../harness/contenders.js';
import { atMost, byName, geometricMean, median, OFFSET_MS, overSolid, rounded, withSpread } from '../harness/figures.js';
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

function judgeSlowest(results) {
  const ratio = (name) => median(results[name][OURS].script) / median(results[name][EARLIER].script);
  const [worst] = Object.keys(results).sort((a, b) => ratio(b) - ratio(a));
  return atMost('Keyed table: Worst operation, over the earlier build', ratio(worst), 1, `(${worst})`);
}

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
  const targets = contenders.includes(OURS) && contenders.includes(EARLIER) ? judgeSlowest(results) : [];
  // The other target is about the mean of all nine.
  if (chosen.length < operations.length || !contenders.includes(BASELINE)) return { tables, targets };
  const unit = 'time over hand-written, nine operations';
  return {
    tables,
    targets: [...overSolid('Keyed table: Script time', script.means, { strictly: true }), ...targets],
    panels: [{ title: 'Keyed table, script', unit, values: script.means, format: rounded }],
  };
}
