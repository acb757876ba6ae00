import { variantOf } from './contenders.js';
import { median, rounded, whole } from './figures.js';
import { collectGarbage } from './heap.js';
import { progress } from './progress.js';
import { warmUp } from './sampling.js';

const INTERVAL_MICROSECONDS = 50;
const INTERVAL_BYTES = 32;
const SHOWN = 25;

/** Time that belongs to the profiler itself. */
const OVERHEAD = new Set(['(program)', '(idle)', 'profile', 'profileEnd']);

/** Adds up amounts by function. */
class Tally {
  #amounts = new Map();
  total = 0;

  add({ functionName, url, lineNumber }, amount) {
    if (!amount) return;
    const place = URL.canParse(url) ? `bench${new URL(url).pathname}:${lineNumber + 1}` : 'browser';
    const key = `${functionName || '(anonymous)'} (${place})`;
    this.#amounts.set(key, (this.#amounts.get(key) ?? 0) + amount);
    this.total += amount;
  }

  largestShares() {
    const top = [...this.#amounts].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
    return top.map(([key, amount]) => [key, `${((100 * amount) / this.total).toFixed(1)}%`]);
  }
}

async function profileTime(page, { name, action, size, layout, samples }, contender) {
  await warmUp(page, { action, size });
  const devtools = await page.devtools();
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });

  const ticks = new Tally();
  const times = [];
  for (let round = 0; round < samples; round++) {
    progress(`${name}, sample ${round + 1} of ${samples}`);
    const finished = new Promise((resolve) => devtools.once('Profiler.consoleProfileFinished', resolve));
    times.push((await page.call('sample', { action, size, layout, profile: true })).script);
    for (const { callFrame, hitCount } of (await finished).profile.nodes) {
      if (!OVERHEAD.has(callFrame.functionName)) ticks.add(callFrame, hitCount);
    }
  }
  return [[`${name} of ${contender}: ${rounded(median(times) * 1000)} µs under the profiler, ${ticks.total} ticks`, 'Self time'], ...ticks.largestShares()];
}

async function profileHeap(page, { name, size }, contender) {
  const devtools = await page.devtools();
  await devtools.send('HeapProfiler.startSampling', { samplingInterval: INTERVAL_BYTES });
  await page.call('fill', size);
  await collectGarbage(devtools);
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  await page.call('checkFilled');

  const bytes = new Tally();
  const visit = ({ callFrame, selfSize, children }) => {
    bytes.add(callFrame, selfSize);
    children.forEach(visit);
  };
  visit(profile.head);
  return [[`${name} of ${contender}: about ${whole(bytes.total / 1000)} kB kept`, 'Allocated by'], ...bytes.largestShares()];
}

/** A table of the functions with the most self time in the timed part of `operation`, or of those that allocated what its heap keeps. */
export async function profile(browser, app, operation, contender) {
  const page = await browser.open(operation.variant ? variantOf(contender, operation.variant) : contender, app);
  const table = await (operation.action === 'heap' ? profileHeap : profileTime)(page, operation, contender);
  await page.close();
  return table;
}
