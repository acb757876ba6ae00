// Breaks the product on purpose, one place at a time and in a temporary copy, and checks that a test notices.
// Arguments pick the mutations whose name contains one of them.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MUTATIONS } from './mutate.cases.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const filters = process.argv.slice(2);
const chosen = MUTATIONS.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
const copy = mkdtempSync(join(tmpdir(), 'enbind-mutants-'));

function copyProject() {
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT, encoding: 'utf8' }).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
}

function run(program, ...args) {
  return spawnSync(process.execPath, [join(copy, 'node_modules', program), ...args], { cwd: copy, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

function build(program = 'rollup/dist/bin/rollup', args = ['-c', '--silent']) {
  const { status, stdout, stderr } = run(program, ...args);
  if (status !== 0) throw new Error(`The build failed:\n${stdout}${stderr}`);
}

/** The first test of `files` that fails, if any. Without files, of the whole suite. */
function firstFailure(files) {
  const report = join(copy, 'report.json');
  rmSync(report, { force: true });
  const { status, stderr } = run('vitest/vitest.mjs', 'run', '--bail=1', '--project=!production', '--reporter=json', `--outputFile=${report}`, ...files);
  if (status === 0) return undefined;
  const results = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  const failed = results.flatMap(({ assertionResults }) => assertionResults).find((result) => result.status === 'failed');
  if (!failed) throw new Error(`The tests could not run:\n${results.map(({ message }) => message).join('\n')}${stderr}`);
  return failed.fullName;
}

/** A test that fails anyway would seem to notice every mutation. */
function assertPassing(files) {
  build();
  const failure = firstFailure(files);
  if (failure) throw new Error(`This fails with no mutation: ${failure}`);
}

function assertApplies({ name, file, from }) {
  const count = readFileSync(join(copy, file), 'utf8').split(from).length - 1;
  if (count !== 1) throw new Error(`"${name}" needs this text once in ${file}, where it is ${count} times: ${from}`);
}

/** Tries each mutation against the files that `filesOf` names, and gives those that no test noticed. */
function survivorsOf(mutations, filesOf) {
  assertPassing([...new Set(mutations.flatMap(filesOf))]);
  return mutations.filter((mutation) => {
    const path = join(copy, mutation.file);
    const original = readFileSync(path, 'utf8');
    writeFileSync(path, original.replace(mutation.from, () => mutation.to));
    build();
    const failure = firstFailure(filesOf(mutation));
    writeFileSync(path, original);
    console.log(`${mutation.name}: ${failure ? `noticed by "${failure}"` : 'not noticed'}`);
    return !failure;
  });
}

try {
  if (chosen.length === 0) throw new Error(`No mutation has ${filters.join(' or ')} in its name.`);
  copyProject();
  chosen.forEach(assertApplies);
  let survivors = survivorsOf(chosen, ({ likeliest }) => [likeliest]);
  if (survivors.length > 0) {
    console.log('Trying those that were not noticed against the whole suite.');
    build('typescript/bin/tsc', []);
    survivors = survivorsOf(survivors, () => []);
  }
  console.log(`${chosen.length - survivors.length} of ${chosen.length} mutations were noticed.`);
  process.exitCode = survivors.length > 0 ? 1 : 0;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
