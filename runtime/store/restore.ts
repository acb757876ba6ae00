import { type Entry, fill, hasChanged, type Snapshot } from '../signals/snapshot.js';
import type { Bag } from '../values.js';

/** Puts the recorded contents back into the same objects, where they differ. */
export function restore(snapshot: Snapshot): void {
  for (const [object, saved] of [...snapshot].filter((part) => hasChanged([part])) as [Bag, Entry[]][]) {
    // Keys keep the order of their insertion, so all after the first one that is out of place go in again.
    let moved = false;
    if (!Array.isArray(object)) Object.keys(object).forEach((key, index) => (moved ||= key != saved[index]?.[0]) && delete object[key]);
    fill(object, saved);
  }
}
