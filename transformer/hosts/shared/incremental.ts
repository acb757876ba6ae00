// `tsc --watch` and `--incremental` emit a file again only if its text, or the types of its imports, have changed.
// There is no public way to name another reason, so this module changes the version that the builder compares.
import type TS from 'typescript';

interface Versioned {
  /** A hash of the text. */
  version?: string;
}

/** A builder puts this on the program that it wraps. Its result becomes the .tsbuildinfo file. */
interface Built {
  getBuildInfo?(): { fileInfos?: (string | Versioned)[] };
}

const outdated = new WeakMap<TS.Program, Set<string | undefined>>();
let marks = 0;

/** Makes the builder's next run emit `file`, in this process or in another, and drop the errors that it has kept. */
export function emitAgainNextTime(program: TS.Program, file: TS.SourceFile): void {
  const built = program as Built;
  const versioned = file as Versioned;
  const { getBuildInfo } = built;
  if (!getBuildInfo || !versioned.version) return;
  if (!outdated.has(program)) {
    const versions = new Set<string | undefined>();
    outdated.set(program, versions);
    built.getBuildInfo = () => {
      const info = getBuildInfo();
      info.fileInfos &&= info.fileInfos.map((entry) => {
        if (typeof entry === 'string') return versions.has(entry) ? `${entry}+` : entry;
        return versions.has(entry.version) ? { ...entry, version: `${entry.version}+` } : entry;
      });
      return info;
    };
  }
  outdated.get(program)!.add(versioned.version);
  // A watcher keeps the file's object for its next program.
  versioned.version = `${versioned.version.split('+')[0]}+${++marks}`;
}
