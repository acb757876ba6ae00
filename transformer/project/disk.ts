import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type TS from 'typescript';
import { isStackOverflow, MAX_MEGABYTES } from '../limits.js';
import { ts } from '../typescript.js';
import { readSource } from './encoding.js';
import { type Project, resolveFileName } from './project.js';
import { type Config, findConfig, parseConfig } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

function remember<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

/**
 * The project of a host that sees one file at a time. It remembers what it has read, so a host makes one for each
 * build, or calls `forget` when a file changes.
 */
export class DiskProject implements Project {
  private readonly configs = new Map<string, Config>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly files = new Map<string, TS.SourceFile | undefined>();
  private readonly mentions = new Map<string, TS.SourceFile[]>();

  forget(): void {
    for (const cache of [this.configs, this.texts, this.files, this.mentions]) cache.clear();
  }

  configOf(fileName: string): Config {
    const folder = dirname(resolve(fileName));
    return remember(this.configs, folder, () => findConfig(folder));
  }

  filesMentioning(word: string, from: string): TS.SourceFile[] {
    const config = this.configOf(from);
    return remember(this.mentions, `${word} ${config.root}`, () => {
      // A file may belong to the project by an import alone, and one that the tsconfig lists may lie outside its folder.
      const inFolder = ts.sys.readDirectory(config.root, EXTENSIONS, ['**/node_modules'], ['**/*']);
      const listed = config.fileName ? parseConfig(config.fileName, true).fileNames : [];
      return [...new Set([...inFolder, ...listed])].flatMap((fileName) => (this.textOf(fileName)?.includes(word) && this.parse(fileName)) || []);
    });
  }

  resolve(specifier: string, from: TS.SourceFile): TS.SourceFile | undefined {
    const fileName = resolveFileName(specifier, resolve(from.fileName), this.configOf(from.fileName).options);
    return fileName === undefined ? undefined : this.parse(fileName);
  }

  private textOf(fileName: string): string | undefined {
    return remember(this.texts, fileName, () => {
      const size = statSync(fileName, { throwIfNoEntry: false })?.size ?? Infinity;
      return size > MAX_MEGABYTES * 1024 * 1024 || /\.d\.[cm]?ts$/.test(fileName) ? undefined : readSource(fileName);
    });
  }

  private parse(fileName: string): TS.SourceFile | undefined {
    return remember(this.files, fileName, () => {
      const text = this.textOf(fileName);
      try {
        return text === undefined ? undefined : ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
      } catch (error) {
        // That file gets its own error when it is compiled.
        if (!isStackOverflow(error)) throw error;
        return undefined;
      }
    });
  }
}
