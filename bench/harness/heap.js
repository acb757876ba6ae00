import { byName } from './figures.js';
import { progress } from './progress.js';

export async function collectGarbage(devtools) {
  // A wrapper can outlive its node by one collection.
  await devtools.send('HeapProfiler.collectGarbage');
  await devtools.send('HeapProfiler.collectGarbage');
}

async function heapInKilobytes(devtools) {
  await collectGarbage(devtools);
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1000;
}

/** Gives `results[contender]`, with the kilobytes of fresh pages before (`empty`) and after (`filled`) the driver's `fill`. */
export async function sampleHeap({ browser, contenders }, app, { size, samples }) {
  const results = byName(contenders, () => ({ empty: [], filled: [] }));
  for (let round = 0; round < samples; round++) {
    for (const contender of contenders) {
      progress(`heap of ${contender}, sample ${round + 1} of ${samples}`);
      const page = await browser.open(contender, app);
      const devtools = await page.devtools();
      results[contender].empty.push(await heapInKilobytes(devtools));
      await page.call('fill', size);
      results[contender].filled.push(await heapInKilobytes(devtools));
      await page.call('checkFilled');
      await page.close();
    }
  }
  return results;
}
