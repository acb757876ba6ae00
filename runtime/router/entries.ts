// Tells history entries apart: by the keys of the Navigation API, else by positions that are counted here.

/** What the router keeps in `history.state.enbind`, beside whatever the app keeps there. */
interface Stamp {
  /** Counts up along the history, so that a move can be undone. Only without the Navigation API. */
  position?: number;
  /** The outlet that `navigateRoute` was given. */
  outlet?: string;
}

export type EntryKey = string | number;

/** The Navigation API is there but has no entries in a sandboxed frame. */
export function nativeKey(): string | undefined {
  return globalThis.navigation?.currentEntry?.key;
}

export function stampOf(state: unknown = history.state): Stamp {
  return (state as { enbind?: Stamp } | null)?.enbind ?? {};
}

/**
 * `state` itself where it needs no other stamp, as Safari allows only 100 writes in 10 seconds; also where it is no
 * plain object, and so has no room for one.
 */
export function stamped(state: unknown, position: number, outlet?: string): unknown {
  const isPlain = state == null || {}.toString.call(state) == '[object Object]';
  const old = stampOf(state);
  const isNeeded = old.outlet != outlet || (!nativeKey() && old.position != position);
  return isPlain && isNeeded ? { ...(state as object), enbind: { position, outlet } } : state;
}

/** Starts a move from the entry at `position` to another, and tells whether the way there is known. */
export function traverseTo(key: EntryKey, position: number): boolean {
  if (typeof key == 'number') {
    const isNear = Math.abs(key - position) < history.length;
    if (isNear) history.go(key - position);
    return isNear;
  }
  const isThere = navigation.entries().some((entry) => entry.key == key);
  // It rejects when another navigation takes its place.
  if (isThere) navigation.traverseTo(key).committed?.catch(() => {});
  return isThere;
}
