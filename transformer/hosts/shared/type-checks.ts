// The checks that need types, for a host that has no program of its own. They report only what enbind finds.
import type TS from 'typescript';
import { checkTypes } from '../../check/check.js';
import { Programs } from '../../check/program.js';
import type { Diagnostic } from '../../diagnostics.js';
import { isStackOverflow } from '../../limits.js';
import type { DiskProject } from '../../project/disk.js';
import { programProject } from '../../project/project.js';
import { normalPath } from '../../project/tsconfig.js';
import { analyse } from '../../transform.js';
import { ts } from '../../typescript.js';

/** The diagnostics of one file, with the text that their positions refer to. */
export interface Finding {
  source: string;
  diagnostics: Diagnostic[];
}

export interface Checked {
  findings: Finding[];
  /** The files whose change may change the findings. */
  watched: string[];
}

/** Plain JavaScript counts only where the build imports it: a listing may hold the output of earlier builds. */
const PLAIN_JAVASCRIPT = /\.[cm]?js$/;

export class TypeChecks {
  private readonly programs: Programs;
  private program?: TS.Program;
  private readonly roots = new Set<string>();

  constructor(private readonly disk: DiskProject) {
    this.programs = new Programs(disk);
  }

  /** Any file may have changed. */
  forget(): void {
    this.program = undefined;
    this.roots.clear();
  }

  /** Checks `paths`. `others` are more files of the build, which may have subclasses or register handlers. */
  run(paths: string[], others: string[] = []): Checked {
    const fileNames = paths.map(normalPath).filter((name) => this.programs.unsaved.has(name) || ts.sys.fileExists(name));
    if (fileNames.length === 0) return { findings: [], watched: [] };
    const program = this.programWith([...fileNames, ...others.map(normalPath)]);
    const project = programProject(program, this.disk);
    const findings = fileNames.flatMap((name) => {
      const file = program.getSourceFile(name);
      try {
        const diagnostics = file ? checkTypes(program, file, analyse(file, project).facts) : [];
        return diagnostics.length > 0 ? [{ source: file!.text, diagnostics }] : [];
      } catch (error) {
        // The file that is nested too deep has its own error, if the build has it.
        if (!isStackOverflow(error)) throw error;
        return [];
      }
    });
    return { findings, watched: this.programs.withImports(fileNames) };
  }

  /** For a host that is never told of a change. `source` is what it compiles, which need not be what the disk has. */
  runAlone(path: string, source: string): Checked {
    const fileName = normalPath(path);
    if (ts.sys.readFile(fileName) === source) this.programs.unsaved.delete(fileName);
    else this.programs.unsaved.set(fileName, source);
    if (this.programs.withImports([fileName]).some((name) => this.programs.hasChanged(name))) this.forget();
    const isFresh = !this.program;
    const checked = this.run([path]);
    if (isFresh || checked.findings.length === 0) return checked;
    // A file that this one does not import may have set things right, such as that of a subclass.
    this.forget();
    return this.run([path]);
  }

  /** The files that TypeScript would see with `fileName`. Declarations among them may add to any type. */
  private companionsOf(fileName: string): string[] {
    const { fileName: configName, isListed } = this.disk.configOf(fileName);
    if (configName === undefined) return this.disk.fileNames(fileName).filter((name) => !PLAIN_JAVASCRIPT.test(name));
    return this.disk.listedWith(fileName).filter((name) => (isListed ? !PLAIN_JAVASCRIPT.test(name) : name.endsWith('.d.ts')));
  }

  /** One program serves all the projects of a build, with the options of the first. */
  private programWith(fileNames: string[]): TS.Program {
    const added = fileNames.filter((name) => !this.roots.has(name) && !this.program?.getSourceFile(name));
    if (this.program && added.length === 0) return this.program;
    const byProject = new Map(added.map((name) => [JSON.stringify({ ...this.disk.configOf(name), options: undefined }), name]));
    for (const name of [...added, ...[...byProject.values()].flatMap((each) => this.companionsOf(each))]) this.roots.add(name);
    const [first] = this.roots;
    const { fileName: configName, options } = this.disk.configOf(first);
    const defaults = { target: ts.ScriptTarget.ES2022, ...(configName === undefined && { strict: true, types: [] }) };
    return (this.program = this.programs.create([...this.roots], { ...defaults, ...options }));
  }
}
