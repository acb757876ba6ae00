export const MAX_MEGABYTES = 10;
export const MAX_DEPTH = 400;

/** Each dynamic value is an argument of one call, and engines take about 65,000 at most. */
export const MAX_VALUES = 20_000;

export function isTooLarge(source: string): boolean {
  return Buffer.byteLength(source) > MAX_MEGABYTES * 1024 * 1024;
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/i.test(error.message);
}
