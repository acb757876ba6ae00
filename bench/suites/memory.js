import { TITLES } from '../harness/contenders.js';
import { belowPeers, byName, median, withSpread } from '../harness/figures.js';
import { sampleHeap } from '../harness/heap.js';

export const operations = [{ name: 'heap', size: 1000, samples: 2, maxSamples: 3 }];

export async function run(context, [operation]) {
  const { contenders } = context;
  const results = await sampleHeap(context, 'table', operation);
  const values = byName(contenders, (contender) => median(results[contender].filled));
  const row = (title, kind) => [title, ...contenders.map((contender) => withSpread(results[contender][kind]))];
  return {
    tables: [[['JS heap, kB', ...contenders.map((contender) => TITLES[contender])], row('Empty table', 'empty'), row('1,000 rows', 'filled')]],
    targets: belowPeers('JS heap with 1,000 rows, kB', values),
  };
}
