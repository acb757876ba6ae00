import { compileFile } from '../compile.js';
import { formatDiagnostic, isError } from '../diagnostics.js';
import { DiskProject } from '../project/disk.js';

export default function enbind(): object {
  const project = new DiskProject();
  return {
    name: 'enbind',
    buildStart: () => project.forget(),
    transform(source: string, id: string) {
      if (!/\.[jt]sx?$/.test(id) || /node_modules|[\\/]dist[\\/]/.test(id)) return null;
      const { code, map, diagnostics } = compileFile(source, id, project);
      if (diagnostics.some(isError)) throw new Error(diagnostics.map((each) => formatDiagnostic(each, source)).join('\n'));
      return { code, map };
    },
  };
}
