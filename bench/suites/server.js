import { EARLIER, OURS, TITLES } from '../harness/contenders.js';
import { atMost, byName, median, rounded, whole, withSpread } from '../harness/figures.js';
import { progress } from '../harness/progress.js';
import { startRenderer } from '../harness/renderer.js';
import { inTurn } from '../harness/sampling.js';
import { FIELDS_PER_LINE } from '../page/expected-ledger.js';
import { checkHtml } from './server-checks.js';

export const needsBrowser = false;

const RENDERERS = [OURS, EARLIER, 'solid', 'lit'];
const SIZES = [1000, 10_000];
const [SMALL, LARGE] = SIZES;
const WARM_UP_RENDERS = 30;

export const operations = [
  { name: 'render-table', page: 'table', title: 'Table', unit: 'rows', unitsPerRow: 1, samples: 7 },
  { name: 'render-ledger', page: 'ledger', title: 'Ledger', unit: 'fields', unitsPerRow: FIELDS_PER_LINE, samples: 7 },
];

/** Gives `results[contender][size]`, with the `times` of its samples and the last `body`. */
async function measure({ contenders, earlier }, { name, page, unitsPerRow, samples }) {
  const results = byName(contenders, () => byName(SIZES, () => ({ times: [] })));
  const renderers = {};
  try {
    for (const contender of contenders) {
      progress(`${name}, warming up ${contender}`);
      renderers[contender] = await startRenderer(contender, page, earlier);
      await renderers[contender].render(SMALL / unitsPerRow, WARM_UP_RENDERS);
    }
    for (let round = 0; round < samples; round++) {
      progress(`${name}, sample ${round + 1} of ${samples}`);
      for (const size of SIZES) {
        for (const contender of inTurn(contenders, round)) {
          const result = results[contender][size];
          const { time, bodies } = await renderers[contender].render(size / unitsPerRow, LARGE / size);
          result.times.push(time);
          for (const body of bodies) {
            // The same bytes as the last output have passed already.
            if (!result.body?.equals(body)) checkHtml(page, body.toString(), size / unitsPerRow);
            result.body = body;
          }
        }
      }
    }
  } finally {
    for (const renderer of Object.values(renderers)) renderer.close();
  }
  return results;
}

export async function run(context, chosen) {
  const contenders = context.contenders.filter((contender) => RENDERERS.includes(contender));
  if (!contenders.length) return { tables: [] };
  const table = [['On the server', ...contenders.map((contender) => TITLES[contender])]];
  const targets = [];
  for (const operation of chosen) {
    const { title, unit } = operation;
    const results = await measure({ ...context, contenders }, operation);
    const timeOf = (contender, size) => median(results[contender][size].times);
    const growthOf = (contender) => timeOf(contender, LARGE) / timeOf(contender, SMALL);
    table.push(
      ...SIZES.map((size) => [`${title}, ${whole(size)} ${unit}, ms`, ...contenders.map((contender) => withSpread(results[contender][size].times))]),
      [`${title}, growth`, ...contenders.map((contender) => rounded(growthOf(contender)))],
      [`${title}, ${whole(SMALL)} ${unit}, kB of HTML`, ...contenders.map((contender) => rounded(results[contender][SMALL].body.length / 1000))],
    );
    if (!(OURS in results)) continue;
    if ('lit' in results) targets.push(...atMost(`${title} on the server, over Lit's`, timeOf(OURS, SMALL) / timeOf('lit', SMALL), 1));
    targets.push(...atMost(`${title} on the server, time per row at ten times the size`, (growthOf(OURS) * SMALL) / LARGE, 1.2));
  }
  return { tables: [table], targets };
}
