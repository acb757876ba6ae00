import { BENCH } from '../harness/build.js';
import { importOurs } from '../harness/contenders.js';
import { atMost, byName, median, rounded, whole, withSpread } from '../harness/figures.js';
import { progress } from '../harness/progress.js';
import { inTurn } from '../harness/sampling.js';
import { enbindSource, plainSource, solidSource } from './compile-sources.js';

export const needsBrowser = false;

/** The compilers take turns this many times within a sample. */
const SLICES = 10;
const WARM_UP_FILES = 30;

export const operations = [
  { name: 'compile', title: 'enbind', compiler: 'enbind', source: enbindSource },
  { name: 'babel', title: "Babel with Solid's preset", compiler: 'babel', source: solidSource },
  { name: 'transpile', title: '`transpileModule`', compiler: 'typescript', source: enbindSource },
  { name: 'many-files', title: 'enbind, ten times the files', compiler: 'enbind', source: enbindSource, files: 2000, samples: 1, maxSamples: 1 },
  { name: 'long-files', title: 'enbind, ten times the file size', compiler: 'enbind', source: enbindSource, files: 20, units: 10 },
  { name: 'plain-compile', title: 'enbind, files with nothing of enbind', compiler: 'enbind', source: plainSource, files: 50 },
  { name: 'plain-transpile', title: '`transpileModule`, the same files', compiler: 'typescript', source: plainSource, files: 50 },
].map((operation) => ({ files: 200, units: 1, samples: 2, maxSamples: 3, ...operation }));

/** Each loads a function from TSX to `{ code, map }`. */
const COMPILERS = {
  async enbind() {
    const { compile } = await importOurs('enbind/compiler');
    return (source, filename) => {
      const result = compile(source, { filename });
      if (result.diagnostics.length) throw new Error(`${filename}: ${result.diagnostics[0].message}`);
      return result;
    };
  },

  async babel() {
    const { transformSync } = await import('@babel/core');
    const options = { cwd: BENCH, configFile: false, babelrc: false, sourceMaps: true, presets: ['solid', '@babel/preset-typescript'] };
    return (source, filename) => transformSync(source, { ...options, filename });
  },

  async typescript() {
    const { default: ts } = await import('typescript');
    // With the older decorators, which are the cheaper ones for TypeScript to emit.
    const compilerOptions = { target: 'es2022', module: 'esnext', jsx: 'react-jsx', experimentalDecorators: true, sourceMap: true };
    return (source, fileName) => {
      const { outputText, sourceMapText } = ts.transpileModule(source, { fileName, compilerOptions });
      return { code: outputText, map: sourceMapText };
    };
  },
};

let nextFile = 0;

/** Milliseconds to compile `count` new files. */
function timeFiles(compile, { name, source, units }, count) {
  let time = 0;
  for (let index = 0; index < count; index++) {
    const text = source(nextFile, units);
    const filename = `file-${nextFile++}.${source === plainSource ? 'ts' : 'tsx'}`;
    const start = performance.now();
    const { code, map } = compile(text, filename);
    time += performance.now() - start;
    if (!map || !code.includes('export') || /interface Item|<For|\{item\.title\}</.test(code)) {
      throw new Error(`${name} did not give JavaScript and a source map for ${filename}.`);
    }
  }
  return time;
}

export async function run(context, chosen) {
  const compilers = {};
  for (const operation of chosen) {
    progress(`${operation.name}, warming up`);
    compilers[operation.compiler] ??= await COMPILERS[operation.compiler]();
    timeFiles(compilers[operation.compiler], operation, WARM_UP_FILES / operation.units);
  }

  const times = byName(chosen.map(({ name }) => name), () => []);
  const rounds = Math.max(...chosen.map(({ samples }) => samples));
  for (let turn = 0; turn < rounds * SLICES; turn++) {
    progress(`turn ${turn + 1} of ${rounds * SLICES}`);
    for (const operation of inTurn(chosen, turn)) {
      // An operation with fewer samples spreads each over more turns, and so sees the same machine as the others.
      const [from, to] = [turn, turn + 1].map((at) => Math.floor((at * operation.samples * operation.files) / (rounds * SLICES)));
      const sample = Math.floor(from / operation.files);
      times[operation.name][sample] = (times[operation.name][sample] ?? 0) + timeFiles(compilers[operation.compiler], operation, to - from);
    }
  }

  const perUnit = Object.fromEntries(chosen.map(({ name, files, units }) => [name, median(times[name]) / files / units]));
  const ratio = (name, other) => (name in perUnit && other in perUnit ? perUnit[name] / perUnit[other] : undefined);
  const table = [
    ['Compiler', 'Files', 'Lines each', 'ms', 'ms per 150 lines'],
    ...chosen.map(({ name, title, files, units }) => [title, whole(files), whole(units * 150), withSpread(times[name]), rounded(perUnit[name])]),
  ];
  return {
    tables: [table],
    targets: [
      ...atMost("Compile time over Babel with Solid's preset", ratio('compile', 'babel'), 0.5),
      ...atMost('Compile time over `transpileModule`', ratio('compile', 'transpile'), 1.5),
      ...atMost('Time per line at ten times the files', ratio('many-files', 'compile'), 1.2),
      ...atMost('Time per line at ten times the file size', ratio('long-files', 'compile'), 1.2),
      ...atMost('A file with nothing of enbind, over `transpileModule`', ratio('plain-compile', 'plain-transpile'), 1.1),
    ],
  };
}
