// Watching CSS files, in the hosts that a transformer cannot tell about a file's dependencies.
import { unwatchFile, utimes, watchFile } from 'node:fs';
import type TS from 'typescript';
import { SOURCE_EXTENSION } from '../hosts/shared/selection.js';

const POLLING = { interval: 250, persistent: false };

/** For each source file, what ends the watching for it. */
const watching = new Map<string, () => void>();

/**
 * tsc and ts-loader watch only sources, so a change to another file is passed on as a new time stamp on one of theirs.
 * The polling keeps no process alive, and so does nothing to a single build.
 */
export function wakeOnChange(fileName: string, dependencies: string[], { watch, configFilePath }: TS.CompilerOptions): void {
  watching.get(fileName)?.();
  watching.delete(fileName);
  const files = dependencies.filter((path) => !SOURCE_EXTENSION.test(path));
  if (files.length === 0) return;
  // tsc would read a touched source anew, find the same text, and forget that it has to emit it again.
  const watched = watch && typeof configFilePath === 'string' ? configFilePath : fileName;
  const wake = (now: { ctimeMs: number }, before: { ctimeMs: number }): void => {
    // A file that is missing from the start is reported once, as unchanged. A source that has gone needs no build.
    if (now.ctimeMs !== before.ctimeMs) utimes(watched, new Date(), new Date(), () => {});
  };
  for (const path of files) watchFile(path, POLLING, wake);
  watching.set(fileName, () => files.forEach((path) => unwatchFile(path, wake)));
}
