// Rollup and webpack watch a folder with all that is below it, so a build that watched its project would wake itself
// by writing its output. They watch one file of ours instead, which changes when a search has got another answer.
import { type FSWatcher, mkdtempSync, rmSync, utimesSync, watch, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Build } from './build.js';

/** An editor saves a file in several steps. */
const SETTLE_MS = 30;

export class Alarm {
  private folder?: string;
  private readonly watchers = new Map<string, FSWatcher>();
  private timer?: NodeJS.Timeout;
  private rings = 0;

  constructor(private readonly build: Build) {}

  /** Starts to watch for the searches so far, and gives the file that the bundler has to watch. */
  arm(): string {
    if (this.folder === undefined) {
      this.folder = mkdtempSync(join(tmpdir(), 'enbind-watch-'));
      process.once('exit', this.close);
      writeFileSync(this.file, '');
      // webpack takes a file that is younger than the build for one that has changed since.
      utimesSync(this.file, 1, 1);
    }
    this.follow();
    return this.file;
  }

  readonly close = (): void => {
    clearTimeout(this.timer);
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
    if (this.folder !== undefined) rmSync(this.folder, { recursive: true, force: true });
    this.folder = undefined;
    process.off('exit', this.close);
  };

  private get file(): string {
    return join(this.folder!, 'searches');
  }

  private follow(): void {
    const folders = new Set(this.build.searches.foldersOf());
    for (const [folder, watcher] of this.watchers) {
      if (folders.delete(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
    const notice = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.look(), SETTLE_MS).unref();
    };
    for (const folder of folders) {
      try {
        this.watchers.set(folder, watch(folder, { persistent: false }, notice).on('error', notice));
      } catch {
        // The folder has gone since it was listed, and the watcher of its parent has noticed.
      }
    }
  }

  private look(): void {
    this.build.forget();
    this.follow();
    if (this.build.searches.takeOutdated().length > 0) writeFileSync(this.file, String(++this.rings));
  }
}
