import { TITLES } from '../harness/contenders.js';
import { belowPeers, byName, median, whole, withSpread } from '../harness/figures.js';
import { progress } from '../harness/progress.js';

export const operations = [{ name: 'heap', samples: 2, maxSamples: 3 }];

async function heapInKilobytes(devtools) {
  // A wrapper can outlive its node by one collection.
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1000;
}

export async function run({ browser, contenders }, [{ samples }]) {
  const results = byName(contenders, () => ({ empty: [], filled: [] }));
  for (let round = 0; round < samples; round++) {
    for (const contender of contenders) {
      progress(`${contender}, sample ${round + 1} of ${samples}`);
      const page = await browser.open(contender, 'table');
      const devtools = await page.devtools();
      results[contender].empty.push(await heapInKilobytes(devtools));
      await page.call('fill', 1000);
      results[contender].filled.push(await heapInKilobytes(devtools));
      await page.call('checkFilled');
      await page.close();
    }
  }
  const values = byName(contenders, (contender) => median(results[contender].filled));
  const row = (title, kind) => [title, ...contenders.map((contender) => withSpread(results[contender][kind]))];
  return {
    tables: [[['JS heap, kB', ...contenders.map((contender) => TITLES[contender])], row('Empty table', 'empty'), row('1,000 rows', 'filled')]],
    targets: belowPeers('JS heap with 1,000 rows, kB', values),
    panels: [{ title: 'Memory', unit: 'kB of JS heap with 1,000 rows', values, format: whole }],
  };
}
