import { median, rounded } from './figures.js';
import { progress } from './progress.js';
import { warmUp } from './sampling.js';

const INTERVAL_MICROSECONDS = 50;
const SHOWN = 25;

/** Time that belongs to the profiler itself. */
const OVERHEAD = new Set(['(program)', '(idle)', 'profile', 'profileEnd']);

/** A table of the functions with the most self time in the timed part of `operation`. */
export async function profile(browser, app, { name, action, size, layout, samples }, contender) {
  const page = await browser.open(contender, app);
  await warmUp(page, { action, size });
  const devtools = await page.devtools();
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS });

  const hits = new Map();
  const times = [];
  for (let round = 0; round < samples; round++) {
    progress(`${name}, sample ${round + 1} of ${samples}`);
    const finished = new Promise((resolve) => devtools.once('Profiler.consoleProfileFinished', resolve));
    times.push((await page.call('sample', { action, size, layout, profile: true })).script);
    for (const { callFrame, hitCount } of (await finished).profile.nodes) {
      if (!hitCount || OVERHEAD.has(callFrame.functionName)) continue;
      const place = callFrame.url ? `bench${new URL(callFrame.url).pathname}:${callFrame.lineNumber + 1}` : 'browser';
      const key = `${callFrame.functionName || '(anonymous)'} (${place})`;
      hits.set(key, (hits.get(key) ?? 0) + hitCount);
    }
  }

  const total = [...hits.values()].reduce((sum, count) => sum + count, 0);
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  return [
    [`${name} of ${contender}: ${rounded(median(times) * 1000)} µs under the profiler, ${total} ticks`, 'Self time'],
    ...top.map(([key, count]) => [key, `${((100 * count) / total).toFixed(1)}%`]),
  ];
}
