import type TS from 'typescript';
import { programProject } from '../project/project.js';
import { analyse, emit } from '../transform.js';
import { withTypeScript } from '../typescript.js';

export default function enbind(program: TS.Program, _config?: unknown, extras?: { ts: typeof TS }): TS.TransformerFactory<TS.SourceFile> {
  const project = programProject(program);
  return (context) => (file) => withTypeScript(extras?.ts, () => emit(file, analyse(file, project), context));
}
