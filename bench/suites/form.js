import { TITLES } from '../harness/contenders.js';
import { byName, median, overSolid, whole, withSpread } from '../harness/figures.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'form';

export const operations = [
  { name: 'mount', title: 'Mount 1,000 fields, ms', action: 'mount', size: 1000, samples: 15, scale: 1 },
  ...[100, 1000, 10_000].map((size) => ({
    name: `keystroke-${size}`,
    title: `Keystroke among ${whole(size)} fields, µs`,
    action: 'keystroke',
    size,
    samples: size > 1000 ? 5 : 21,
    scale: 1000,
  })),
];

export async function run(context, chosen) {
  const { contenders } = context;
  const results = await sampleAll(context, app, chosen);
  const medians = {};
  const table = [['Script time', ...contenders.map((contender) => TITLES[contender])]];
  for (const { name, title, scale } of chosen) {
    const times = (contender) => results[name][contender].script.map((time) => time * scale);
    medians[name] = byName(contenders, (contender) => median(times(contender)));
    table.push([title, ...contenders.map((contender) => withSpread(times(contender)))]);
  }
  return { tables: [table], targets: overSolid('Plain form: Mount, 1,000 fields', medians.mount ?? {}) };
}
