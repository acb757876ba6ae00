import { progress } from './progress.js';

const WARM_UPS = 5;

/** `list` started at another place in each round, so that no one always runs first or after the same neighbour. */
export function inTurn(list, round) {
  const order = Math.floor(round / list.length) % 2 ? list.toReversed() : list;
  return order.map((_, index) => order[(index + round) % order.length]);
}

/** Gives the optimising compiler its runs. They need neither the layout nor the largest size, which take the time. */
export async function warmUp(page, { action, size }) {
  for (let round = 0; round < WARM_UPS; round++) await page.call('sample', { action, size: Math.min(size, 1000), warmUp: true });
}

/**
 * Samples each operation for all contenders in turn, so that a slow moment of the machine falls on all alike.
 * Gives `results[operation][contender]`, with a list of milliseconds for each kind of time that the driver gives, such as `script`.
 */
export async function sampleAll({ browser, contenders }, app, operations) {
  const pages = {};
  for (const contender of contenders) {
    progress(`building the ${app} of ${contender}`);
    pages[contender] = await browser.open(contender, app);
  }
  const results = {};
  for (const [index, { name, samples, action, size, layout }] of operations.entries()) {
    const place = `${name} (${index + 1} of ${operations.length})`;
    progress(`${place}, warming up`);
    results[name] = {};
    for (const contender of contenders) {
      results[name][contender] = {};
      await warmUp(pages[contender], { action, size });
    }
    for (let round = 0; round < samples; round++) {
      progress(`${place}, sample ${round + 1} of ${samples}`);
      for (const contender of inTurn(contenders, round)) {
        const times = await pages[contender].call('sample', { action, size, layout });
        for (const kind in times) (results[name][contender][kind] ??= []).push(times[kind]);
      }
    }
  }
  for (const page of Object.values(pages)) await page.close();
  return results;
}
