// An output that rests on a search can be outdated by a file that it has never read, or that did not exist.
import { dirname, join, resolve } from 'node:path';
import { type DiskProject, isInPackage } from '../../project/disk.js';
import { findExpanders } from '../../project/expanders.js';
import type { Search } from '../../project/project.js';
import { ts } from '../../typescript.js';

function foldersIn(folder: string): string[] {
  const names = ts.sys.getDirectories(folder).filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  // A link may lead back up.
  return [folder, ...names.map((name) => join(folder, name)).filter((path) => ts.sys.realpath!(path) === join(ts.sys.realpath!(folder), path.slice(folder.length))).flatMap(foldersIn)];
}

export class Searches {
  private readonly byFile = new Map<string, { searches: Search[]; answer: string }>();
  private readonly folders = new Map<string, string[]>();

  constructor(private readonly project: DiskProject) {}

  forget(): void {
    this.folders.clear();
  }

  note(path: string, searches: Search[]): void {
    if (searches.length > 0) this.byFile.set(path, { searches, answer: this.answer(path, searches) });
    else this.byFile.delete(path);
  }

  /** The files whose searches now have another answer. Each change is told once. */
  takeOutdated(): string[] {
    const outdated = [...this.byFile].filter(([path, { searches, answer }]) => this.answer(path, searches) !== answer);
    for (const [path, { searches }] of outdated) this.note(path, searches);
    return outdated.map(([path]) => path);
  }

  /** The folders in which a new or changed file can change an answer: for the file at `path`, or else for any. */
  foldersOf(path?: string): string[] {
    const paths = path === undefined ? [...this.byFile.keys()] : [path].filter((each) => this.byFile.has(each));
    const byRoot = new Map(paths.map((each) => [this.project.configOf(each).root, each]));
    return [...byRoot].flatMap(([root, each]) => {
      if (!this.folders.has(root)) this.folders.set(root, [...new Set([...foldersIn(root), ...this.project.listedWith(each).filter((name) => !isInPackage(name)).map((name) => dirname(resolve(name)))])]);
      return this.folders.get(root)!;
    });
  }

  /** The files that can get an expander. Plain JavaScript is left out, as it may be what the build writes. */
  filesOf(path: string): string[] {
    const looksForExpander = this.byFile.get(path)?.searches.some(({ kind }) => kind === 'expander');
    return looksForExpander ? this.project.fileNames(path).filter((name) => !/\.([cm]?js|d\.[cm]?ts)$/.test(name)).map((name) => resolve(name)) : [];
  }

  private answer(path: string, searches: Search[]): string {
    const file = ts.createSourceFile(path, '', ts.ScriptTarget.Latest);
    const find = (search: Search): unknown =>
      search.kind === 'module'
        ? this.project.locate(search.specifier, search.from)?.resolvedFileName
        : findExpanders(this.project, file, search.name, new Set()).map(({ declaration }) => declaration.getSourceFile().fileName);
    return JSON.stringify(searches.map(find));
  }
}
