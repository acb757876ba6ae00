/** Diagnostics under their stable names. A message says what is wrong and what to do. */
export type Messages = Record<string, (...details: never[]) => string>;

export function didYouMean(nearest?: string): string {
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}
