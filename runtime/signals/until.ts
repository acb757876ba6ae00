import { observe, release, type Watcher } from './watcher.js';

/** Resolves when `condition` holds. It is tested again whenever something that it has read changes. */
export async function until(condition: () => boolean): Promise<void> {
  let wake = (): void => {};
  const watcher: Watcher = { _sources: [], _notify: () => wake() };
  while (!observe(watcher, condition)) {
    await new Promise<void>((resolve) => (wake = resolve));
    release(watcher);
  }
  release(watcher);
}
