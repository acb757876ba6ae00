// What the checks that need types add to a build. Each sample is a process of its own, as a user's build is.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BENCH } from '../harness/build.js';
import { resolveOurs } from '../harness/contenders.js';
import { atMost, byName, median, withSpread } from '../harness/figures.js';
import { progress } from '../harness/progress.js';
import { inTurn } from '../harness/sampling.js';
import { enbindSource } from './compile-sources.js';

export const needsBrowser = false;

const FILES = 200;

const VITE = join(dirname(resolveOurs('vite/package.json')), 'bin/vite.js');

export const operations = [
  { name: 'checked', title: '`vite build`', args: [VITE, 'build', '--config', 'checked.config.js'] },
  { name: 'unchecked', title: '`vite build` with `check: false`', args: [VITE, 'build', '--config', 'unchecked.config.js'] },
  { name: 'tsc', title: '`tsc --noEmit`', args: [resolveOurs('typescript/lib/tsc.js'), '--noEmit'] },
].map((operation) => ({ samples: 3, maxSamples: 5, ...operation }));

const model = (file) => `import { Custom, Email, Range, Required } from 'enbind';
import type { Line } from './line.js';

export class Order${file} {
  @Required() @Email() email = '';
  @Range(1, 99) count: number | null = null;
  @Custom((order) => order.lines.length > 0) lines: Line[] = [];
  address = { street: '', city: '' };
  express = false;
}
`;

const form = (file) => `import { BaseComponent, CustomElement, type ModelBinder, ViewModel } from 'enbind';
import { Order${file} } from './order-${file}.js';

@CustomElement('x-form-${file}')
@ViewModel(Order${file})
export class Form${file} extends BaseComponent {
  declare model: ModelBinder<Order${file}>;

  render() {
    const { scope, state } = this.model;
    return (
      <form n-submit={() => this.dispatch('saved')}>
        <input type="email" n-bind="email" /> <small n-error="email" />
        <input type="number" n-bind="count" /> <small n-error="count" />
        <input n-bind="address.street" /> <input n-bind="address.city" /> {state.errors['address.city']}
        <input type="checkbox" n-bind="express" />
        {scope.lines.map((line) => <input key={line.id} n-bind={line.product} />)}
      </form>
    );
  }
}
`;

const config = (options) => `import enbind from 'enbind/vite';
export default { plugins: [enbind(${options})], logLevel: 'error', build: { rolldownOptions: { input: 'src/main.ts' } } };`;

/** Half of the files are the compile suite's components of 150 lines, and the others forms and their models. */
function writeProject() {
  const folder = mkdtempSync(join(tmpdir(), 'enbind-bench-'));
  const numbered = (count, make) => Array.from({ length: count }, (_, file) => make(file));
  const components = [...numbered(FILES / 2, (file) => [`Panel${file}`, `panel-${file}`, enbindSource(file, 1)]), ...numbered(FILES / 4, (file) => [`Form${file}`, `form-${file}`, form(file)])];
  const compilerOptions = { target: 'ES2022', module: 'preserve', jsx: 'react-jsx', jsxImportSource: 'enbind', strict: true, skipLibCheck: true, types: [] };
  const files = {
    'package.json': '{ "private": true, "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'checked.config.js': config(''),
    'unchecked.config.js': config('{ check: false }'),
    'src/line.ts': "import { Required } from 'enbind';\nexport class Line { id = 0; @Required() product = ''; }",
    'src/main.ts': `import { GlobalProvider } from 'enbind';
      ${components.map(([name, file]) => `import { ${name} } from './${file}.js';`).join('\n')}
      GlobalProvider.bootstrap({ components: [${components.map(([name]) => name)}] });`,
    ...Object.fromEntries(components.map(([, file, source]) => [`src/${file}.tsx`, source])),
    ...Object.fromEntries(numbered(FILES / 4, (file) => [`src/order-${file}.ts`, model(file)])),
  };
  for (const name of ['src', 'node_modules']) mkdirSync(join(folder, name));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  symlinkSync(join(BENCH, '..'), join(folder, 'node_modules/enbind'), 'junction');
  return folder;
}

const start = (folder, { args }) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

/** A check that did nothing would be fast. */
function expectMistakeFound(folder, checked) {
  writeFileSync(join(folder, 'src/form-0.tsx'), form(0).replace('n-bind="email"', 'n-bind="emial"'));
  try {
    start(folder, checked);
  } catch (error) {
    if (error.stderr.includes('[unknown-model-field]')) return;
  }
  throw new Error('The checked build has not reported a misspelt binding.');
}

export async function run(context, chosen) {
  const folder = writeProject();
  const times = byName(chosen.map(({ name }) => name), () => []);
  try {
    for (let round = 0; round < chosen[0].samples; round++) {
      for (const operation of inTurn(chosen, round)) {
        progress(`${operation.name}, sample ${round + 1} of ${operation.samples}`);
        const before = performance.now();
        start(folder, operation);
        times[operation.name].push(performance.now() - before);
      }
    }
    if (times.checked) expectMistakeFound(folder, operations[0]);
  } finally {
    rmSync(folder, { recursive: true });
  }

  const ratio = chosen.length === operations.length ? median(times.checked) / (median(times.unchecked) + median(times.tsc)) : undefined;
  return {
    tables: [[[`${FILES} files`, 'ms'], ...chosen.map(({ name, title }) => [title, withSpread(times[name])])]],
    targets: atMost('A checked build over an unchecked one plus `tsc --noEmit`', ratio, 1),
  };
}
