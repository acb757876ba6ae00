import { BASELINE, OURS, TITLES } from '../harness/contenders.js';
import { atMost, median, OFFSET_MS, rounded, withSpread } from '../harness/figures.js';
import { sampleAll } from '../harness/sampling.js';

export const app = 'table';

/** Hand-written code does these in microseconds at any size, so their growth is taken with the offset. */
const SINGLE_ROW = ['select', 'swap', 'remove'];
const MANY_ROWS = ['create', 'replace', 'update', 'append', 'clear', 'reverse', 'shuffle'];

export const operations = [...MANY_ROWS, ...SINGLE_ROW].map((name) => ({ name, action: name, size: 10_000, samples: 5 }));

export async function run(context, chosen) {
  const contenders = [BASELINE, OURS].filter((contender) => context.contenders.includes(contender));
  if (!contenders.length) return { tables: [] };
  const atBothSizes = chosen.flatMap((operation) => [
    { ...operation, name: `${operation.name} 1000`, size: 1000, samples: operation.samples * 2 },
    { ...operation, name: `${operation.name} 10000` },
  ]);
  const results = await sampleAll({ ...context, contenders }, app, atBothSizes);

  const times = (name, size, contender) => results[`${name} ${size}`][contender].script;
  const growth = (name, contender) => {
    const offset = SINGLE_ROW.includes(name) ? OFFSET_MS : 0;
    return (median(times(name, 10_000, contender)) + offset) / (median(times(name, 1000, contender)) + offset);
  };
  const table = [
    ['Script time, ms', ...contenders.flatMap((contender) => [`${TITLES[contender]}, 1,000`, '10,000', 'Growth'])],
    ...chosen.map(({ name }) => [
      name,
      ...contenders.flatMap((contender) => [
        withSpread(times(name, 1000, contender)),
        withSpread(times(name, 10_000, contender)),
        rounded(growth(name, contender)),
      ]),
    ]),
  ];
  if (contenders.length < 2) return { tables: [table] };

  const judgeWorst = (title, names) => {
    const relative = (name) => growth(name, OURS) / growth(name, BASELINE);
    const [worst] = names.filter((name) => chosen.some((operation) => operation.name === name)).sort((a, b) => relative(b) - relative(a));
    return worst ? atMost(`Growth over hand-written, worst ${title}`, relative(worst), 1.3, `(${worst})`) : [];
  };
  return { tables: [table], targets: [...judgeWorst('operation on many rows', MANY_ROWS), ...judgeWorst('of select, swap and remove', SINGLE_ROW)] };
}
