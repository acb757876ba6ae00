/** Far more than any contender takes. One that took more would fail the check, which follows with no further wait. */
const MICROTASK_TURNS = 16;

const STEPS = { fewest: 4, most: 2048, milliseconds: 50 };

/** Lets batched updates run, in the same way for every contender and without leaving the task. */
export async function settle() {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await undefined;
}

export function forceLayout() {
  return document.body.offsetHeight;
}

/** Milliseconds that `act` takes with its microtasks (`script`), and with the layout after it (`total`). */
export async function time(act, { layout, profile, warmUp }) {
  if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its timer is too coarse.');
  if (layout) forceLayout();
  if (!warmUp) globalThis.gc();
  if (profile) console.profile();
  const start = performance.now();
  await act();
  await settle();
  const script = performance.now() - start;
  if (profile) console.profileEnd();
  if (layout) forceLayout();
  return { script, total: performance.now() - start };
}

/**
 * The mean milliseconds of `step(index)` as `each`, and how often it ran as `count`. One step can be near the timer's
 * resolution or take a tenth of a second, so they run in growing batches until there are enough or the time is up.
 */
export async function timeEach(step, options) {
  let count = 0;
  const { script } = await time(async () => {
    const deadline = performance.now() + STEPS.milliseconds;
    for (let goal = STEPS.fewest; count < STEPS.most; goal *= 2) {
      while (count < goal) await step(count++);
      if (performance.now() > deadline) break;
    }
  }, options);
  return { each: script / count, count };
}

export function expectEqual(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what} is ${JSON.stringify(actual)}, but should be ${JSON.stringify(expected)}.`);
}
