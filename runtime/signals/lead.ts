import { type Derived, outdate } from './derived.js';

/** Keeps `derived` current for what it does, until the returned function is called. Several may ask for that at once. */
export function lead(derived: Derived): () => void {
  derived._leads = (derived._leads ?? 0) + 1;
  outdate(derived);
  return () => {
    derived._leads!--;
    outdate(derived);
  };
}
