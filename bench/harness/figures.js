// Statistics, and the targets that are judged with them.
import { OURS, PEERS, TITLES } from './contenders.js';

/** Added to both sides of a ratio, so that an operation of a few microseconds cannot decide a mean. */
export const OFFSET_MS = 1;

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export const median = (values) => quantile(values, 0.5);

export const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const byName = (names, valueOf) => Object.fromEntries(names.map((name) => [name, valueOf(name)]));

export const whole = (value) => Math.round(value).toLocaleString('en-US');

export const rounded = (value) => (value >= 100 ? whole(value) : value.toFixed(value >= 10 ? 1 : 2));

/** The median, and half the interquartile range as a share of it. */
export function withSpread(values) {
  const middle = median(values);
  if (values.length < 2 || !middle) return rounded(middle);
  return `${rounded(middle)} ±${Math.round((50 * (quantile(values, 0.75) - quantile(values, 0.25))) / middle)}%`;
}

// Each kind of target gives a list, which is empty when the run left out something that the target needs.

export function atMost(name, value, limit, remark = '') {
  if (value === undefined) return [];
  return [{ name: `${name}: at most ${limit}`, measured: `${value.toFixed(3)} ${remark}`.trim(), met: value <= limit }];
}

/** Our figure over Solid's, which has to be at most 1 or, if `strictly`, below it. */
export function overSolid(name, values, { strictly = false } = {}) {
  if (!(OURS in values && 'solid' in values)) return [];
  const ratio = values[OURS] / values.solid;
  return [{ name: `${name}, over Solid's: ${strictly ? 'below' : 'at most'} 1`, measured: ratio.toFixed(3), met: strictly ? ratio < 1 : ratio <= 1 }];
}

export function belowPeers(name, values, format = rounded) {
  const peers = PEERS.filter((peer) => peer in values).sort((a, b) => values[a] - values[b]);
  if (!(OURS in values) || !peers.length) return [];
  const [best] = peers;
  const rivals = peers.length === PEERS.length ? 'every peer' : peers.map((peer) => TITLES[peer]).join(' and ');
  const measured = `${format(values[OURS])} (${TITLES[best]} ${format(values[best])})`;
  return [{ name: `${name}: below ${rivals}`, measured, met: values[OURS] < values[best] }];
}
