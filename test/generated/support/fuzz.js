import fc from 'fast-check';

function numberFrom(name, fallback) {
  const text = process.env[name];
  if (!text) return fallback;
  if (!Number.isFinite(Number(text))) throw new Error(`${name} is "${text}", which is not a number.`);
  return Number(text);
}

const SCALE = numberFrom('FUZZ_SCALE', 1);
const SEED = numberFrom('FUZZ_SEED', 1);

/** The time that a generated test may take, shrinking included. */
export const TIMEOUT = 300_000 * Math.max(SCALE, 1);

/** fast-check's options for `count` times FUZZ_SCALE cases. */
export function runs(count) {
  return { seed: SEED, numRuns: Math.ceil(count * SCALE) };
}

/** Checks `verify` on `count` times FUZZ_SCALE values, and reports the smallest failure as `describe` prints it. */
export async function check(arbitrary, count, verify, describe = fc.stringify) {
  const result = await fc.check(fc.asyncProperty(arbitrary, verify), runs(count));
  if (!result.failed) return;
  const input = describe(result.counterexample[0]);
  throw new Error(`Run ${result.numRuns} with FUZZ_SEED=${SEED} failed on\n${input}\n${result.errorInstance.message}`, { cause: result.errorInstance });
}

/** One of `choices`, by a generated number. A tree of such numbers shrinks well, whatever is in scope at each node. */
export function pick(choices, number) {
  return choices[number % choices.length];
}

/** A number for `pick`. fast-check favours the ends of a range, which would favour the first choices. */
export const choice = fc.noBias(fc.nat(119));

export const builds = fc.noBias(fc.constantFrom('development', 'production'));
