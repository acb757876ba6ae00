import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { isStackOverflow, MAX_MEGABYTES } from '../limits.js';
import { ts } from '../typescript.js';
import { type Project, resolveFileName } from './project.js';
import { type Config, findConfig, parseConfig } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

function remember<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

interface Source {
  /** Differs after any write to the file. */
  stamp: string;
  /** Undefined for a file that is gone, too large, or only declares. */
  text?: string;
  file?: TS.SourceFile;
}

/**
 * The project of a host that sees one file at a time. It remembers what it has read, so a host makes one for each
 * build, or calls `forget` when a file may have changed.
 */
export class DiskProject implements Project {
  assets?: Project['assets'];
  private readonly configs = new Map<string, Config>();
  private readonly listings = new Map<string, string[]>();
  private readonly mentions = new Map<string, TS.SourceFile[]>();
  private readonly current = new Map<string, Source>();
  /** Outlives `forget`, so that only the files that have changed are read and parsed again. */
  private readonly known = new Map<string, Source>();

  forget(): void {
    for (const cache of [this.configs, this.listings, this.mentions, this.current]) cache.clear();
  }

  configOf(fileName: string): Config {
    const folder = dirname(resolve(fileName));
    return remember(this.configs, folder, () => findConfig(folder));
  }

  /** The source files of the project that `from` belongs to. */
  fileNames(from: string): string[] {
    const { root, fileName } = this.configOf(from);
    return remember(this.listings, fileName ?? root, () => {
      // A file may belong to the project by an import alone, and one that the tsconfig lists may lie outside its folder.
      const inFolder = ts.sys.readDirectory(root, EXTENSIONS, ['**/node_modules'], ['**/*']);
      return [...new Set([...inFolder, ...(fileName ? parseConfig(fileName, true).fileNames : [])])];
    });
  }

  filesMentioning(word: string, from: string): TS.SourceFile[] {
    const { root, fileName } = this.configOf(from);
    return remember(this.mentions, `${word} ${fileName ?? root}`, () =>
      this.fileNames(from).flatMap((name) => (this.sourceOf(name).text?.includes(word) && this.parse(name)) || []),
    );
  }

  resolve(specifier: string, from: TS.SourceFile): TS.SourceFile | undefined {
    const fileName = resolveFileName(specifier, resolve(from.fileName), this.configOf(from.fileName).options);
    return fileName === undefined ? undefined : this.parse(fileName);
  }

  private sourceOf(fileName: string): Source {
    return remember(this.current, fileName, () => {
      const { size = Infinity, ctimeMs, ino } = statSync(fileName, { throwIfNoEntry: false }) ?? {};
      const stamp = `${size} ${ctimeMs} ${ino}`;
      if (this.known.get(fileName)?.stamp !== stamp) {
        const isUsable = size <= MAX_MEGABYTES * 1024 * 1024 && !/\.d\.[cm]?ts$/.test(fileName);
        this.known.set(fileName, { stamp, text: isUsable ? ts.sys.readFile(fileName) : undefined });
      }
      return this.known.get(fileName)!;
    });
  }

  private parse(fileName: string): TS.SourceFile | undefined {
    const source = this.sourceOf(fileName);
    if (source.text === undefined) return undefined;
    try {
      return (source.file ??= ts.createSourceFile(fileName, source.text, ts.ScriptTarget.Latest, true));
    } catch (error) {
      // That file gets its own error when it is compiled.
      if (!isStackOverflow(error)) throw error;
      return undefined;
    }
  }
}
