import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'enbind/compiler';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from './support/bundle.js';
import { CLI, COMPILER_OPTIONS, enbind, linkedProject, parseDiagnostics, run } from './support/command.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const VIEW = 'export const view = (name: string) => <p>Grüße, {name}</p>;\n';
const STRAY = 'export const view = <div><p n-else /></div>;\n';
const MISSPELT = `import { BaseComponent } from 'enbind';
export class Form extends BaseComponent<{ email: string }> {
  render() {
    return <input n-bind="emial" />;
  }
}
`;

const tsconfig = (config, options) => JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...options }, ...config });
const places = (output) => parseDiagnostics(output).map(({ file, line, code }) => `${file}:${line} ${code}`);

function project(files = {}) {
  const folder = linkedProject(files);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('the command line', () => {
  test.for([['--help'], ['-h'], ['help'], ['new', '--help']])('%s prints the usage', async (args) => {
    const { status, stdout, stderr } = await enbind(args, project());
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/^Usage: enbind[^]*compile FILE[^]*check[^]*new DIR/);
  });

  test.for(['--version', '-v'])('%s prints the version', async (flag) => {
    expect(await enbind([flag], project())).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  test.for([[['--version'], 0], [['compile', 'gone.tsx'], 1], [['chekc'], 2]])('as a process of its own, %j prints the same and exits with %i', async ([args, status]) => {
    const folder = project();
    expect(await run(process.execPath, [CLI, ...args], folder)).toEqual({ ...(await enbind(args, folder)), status });
  });

  test('without arguments, the usage is an error', async () => {
    expect(await enbind([], project())).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^Usage: /) });
  });

  test.for([
    ['chekc', 'chekc is not a command. Did you mean check?'],
    ['constructor', 'constructor is not a command.'],
    ['--verison', '--verison is not an option. Did you mean --version?'],
    ['check -x', '-x is not an option.'],
    ['check --bundler vite', '--bundler is not an option of check.'],
    ['check -p', '-p needs a value.'],
    ['check src', 'check takes only options, but also got src.'],
    ['-p .', 'a command is missing.'],
    ['compile', 'compile needs a file.'],
    ['compile a.tsx b.tsx', 'compile takes only a file, but also got b.tsx.'],
    ['new', 'new needs a folder.'],
    ['new app --bundler parcel', '--bundler takes vite or rollup, not parcel.'],
    ['new app --server --bundler rollup', '--server works only with vite, not with rollup.'],
    ['new app --server=yes', '--server takes no value.'],
  ])('"%s" exits with 2 and says why', async ([line, message]) => {
    const folder = project();
    expect(await enbind(line.split(' '), folder)).toEqual({ status: 2, stdout: '', stderr: `enbind: ${message}\nRun enbind --help for the usage.\n` });
    expect(existsSync(join(folder, 'app'))).toBe(false);
  });
});

describe('compile', () => {
  test('prints what the compiler gives, from UTF-16 too', async () => {
    const folder = project({ 'view.tsx': VIEW, 'wide.tsx': Buffer.from(`\ufeff${VIEW}`, 'utf16le') });
    const expected = { status: 0, stdout: compile(VIEW, { filename: join(folder, 'view.tsx') }).code, stderr: '' };
    expect(expected.stdout).toContain('enbind/internal');
    expect(await enbind(['compile', 'view.tsx'], folder)).toEqual(expected);
    expect(await enbind(['compile', 'wide.tsx'], folder)).toEqual(expected);
  });

  test('finds an expander in another file', async () => {
    const folder = project({
      'src/view.tsx': 'export const view = <button n-expand="primary" />;',
      'theme.ts': `import { Expand, Expander } from 'enbind'; @Expand('primary') export class Primary extends Expander { title = 'From the theme'; }`,
    });
    expect((await enbind(['compile', 'src/view.tsx'], folder)).stdout).toContain('From the theme');
  });

  test('an error gives a code frame, no code, and 1', async () => {
    const { status, stdout, stderr } = await enbind(['compile', 'view.tsx'], project({ 'view.tsx': STRAY }));
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(parseDiagnostics(stderr)).toMatchObject([{ file: 'view.tsx', line: 1, column: 29, code: 'stray-else', marked: 'n-else' }]);
  });

  test('a warning stays out of the code', async () => {
    const { status, stdout, stderr } = await enbind(['compile', 'view.tsx'], project({ 'view.tsx': 'export const view = <buton />;' }));
    expect(status).toBe(0);
    expect(stdout).toMatch(/^import /);
    expect(places(stderr)).toEqual(['view.tsx:1 unknown-element']);
  });

  test.for([['gone.tsx', 'there is no such file'], ['node_modules', 'it is a folder']])('says why it cannot read %s', async ([name, why]) => {
    expect(await enbind(['compile', name], project())).toEqual({ status: 1, stdout: '', stderr: `enbind: cannot read ${name}: ${why}.\n` });
  });

  test('ends quietly when the reader closes the pipe', async () => {
    const child = spawn(process.execPath, [CLI, 'compile', 'view.tsx'], { cwd: project({ 'view.tsx': VIEW }) });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ status, stderr: stderr.join('') }).toEqual({ status: 0, stderr: '' });
  });
});

describe('check', () => {
  test("passes a sound project from any of its folders, leaves type errors to tsc, and writes nothing", async () => {
    const folder = project({ 'src/view.tsx': VIEW, 'src/other.ts': 'export const count: number = "one";' });
    expect(await enbind(['check'], join(folder, 'src'))).toEqual({ status: 0, stdout: 'Checked 2 files: no errors.\n', stderr: '' });
    expect(readdirSync(join(folder, 'src'))).toEqual(['other.ts', 'view.tsx']);
  });

  test('reports every mistake of the listed and the imported files, and of no others', async () => {
    const folder = project({
      'tsconfig.json': tsconfig({ include: ['src'] }),
      'src/form.tsx': MISSPELT,
      'src/main.ts': `import '../shared/view.js';`,
      'src/plain.ts': 'let a = ;',
      'src/warned.tsx': 'export const view = <buton />;',
      'shared/view.tsx': STRAY,
      'unused/view.tsx': STRAY,
    });
    const { status, stdout } = await enbind(['check'], folder);
    expect(status).toBe(1);
    expect(places(stdout).sort()).toEqual(['shared/view.tsx:1 stray-else', 'src/form.tsx:4 unknown-model-field', 'src/plain.ts:1 syntax-error', 'src/warned.tsx:1 unknown-element']);
    expect(stdout).toMatch(/\nChecked 5 files: 3 errors, 1 warning\.\n$/);
  });

  test('a warning alone exits with 0', async () => {
    const { status, stdout } = await enbind(['check'], project({ 'view.tsx': 'export const view = <buton />;' }));
    expect(status).toBe(0);
    expect(stdout).toMatch(/Checked 1 file: no errors, 1 warning\.\n$/);
  });

  test.for([['-p', 'app'], ['--project=app/tsconfig.json']])('%s names another project', async (args) => {
    const folder = project({ 'other.tsx': STRAY, 'app/tsconfig.json': '{ "extends": "../tsconfig.json" }', 'app/view.tsx': STRAY });
    expect(places((await enbind(['check', ...args], folder)).stdout)).toEqual(['app/view.tsx:1 stray-else']);
  });

  test('follows references that have not been built, and checks each file once', async () => {
    const folder = project({
      'tsconfig.json': '{ "files": [], "references": [{ "path": "tsconfig.app.json" }, { "path": "models" }] }',
      'tsconfig.app.json': tsconfig({ include: ['src'], references: [{ path: 'models' }, { path: '.' }] }, { paths: { '@models/*': ['./models/*'] } }),
      'models/tsconfig.json': tsconfig({}, { composite: true, outDir: 'out' }),
      'models/member.ts': `import { Email } from 'enbind';\nexport class Member { email = ''; @Email() age = 0; }`,
      'src/form.tsx': `import { BaseComponent, ViewModel } from 'enbind';\nimport { Member } from '@models/member';\n@ViewModel(Member) export class Form extends BaseComponent { render() { return <input n-bind="emial" />; } }`,
    });
    expect(places((await enbind(['check'], folder)).stdout)).toEqual(['models/member.ts:2 validator-type-mismatch', 'src/form.tsx:3 unknown-model-field']);
  });

  test('without a tsconfig, it checks the sources of the package', async () => {
    const folder = project({ 'tsconfig.json': null, 'src/form.tsx': MISSPELT, 'src/view.jsx': STRAY, 'dist/view.jsx': STRAY });
    expect(places((await enbind(['check'], folder)).stdout)).toEqual(['src/form.tsx:4 unknown-model-field', 'src/view.jsx:1 stray-else']);
  });

  test('an option that only a later TypeScript knows does no harm', async () => {
    const folder = project({ 'tsconfig.json': tsconfig({}, { optionOfTheFuture: true }), 'form.tsx': MISSPELT });
    expect(places((await enbind(['check'], folder)).stdout)).toEqual(['form.tsx:4 unknown-model-field']);
  });

  test.for([
    ['broken JSON', '{\n"compilerOptions": {', 'tsconfig.json:2'],
    ['a missing base', '{ "extends": "./gone.json" }', 'tsconfig.json:1'],
    ['a missing file', '{ "files": ["gone.ts"] }', 'tsconfig.json:1'],
    ['a missing reference', '{ "files": [], "references": [{ "path": "gone" }] }', 'gone/tsconfig.json:1'],
  ])('a tsconfig with %s is an error', async ([, text, place]) => {
    const { status, stdout, stderr } = await enbind(['check'], project({ 'tsconfig.json': text, 'view.tsx': VIEW }));
    expect({ status, stderr, places: places(stdout) }).toEqual({ status: 1, stderr: '', places: [`${place} invalid-tsconfig`] });
  });

  test.for([
    [[], 'there are no source files to check.'],
    [['-p', 'gone.json'], 'cannot read gone.json: there is no such file.'],
    [['-p', 'node_modules'], 'node_modules has no tsconfig.json.'],
  ])('finding nothing to check is a failure: %j', async ([args, message]) => {
    const { status, stdout, stderr } = await enbind(['check', ...args], project());
    expect({ status, stdout, lines: stderr.trim().split('\n') }).toEqual({ status: 1, stdout: '', lines: [expect.stringContaining(`enbind: ${message}`)] });
  });

  test('a file that is too deep to parse is reported, and the others are still checked', async () => {
    const folder = project({ 'deep.tsx': `export const view = ${'<b>'.repeat(20_000)}${'</b>'.repeat(20_000)};`, 'form.tsx': MISSPELT });
    expect(places((await enbind(['check'], folder)).stdout)).toEqual(['deep.tsx:1 nesting-too-deep', 'form.tsx:4 unknown-model-field']);
  });
});

// package.test.js installs, builds and runs the apps.
describe('new', () => {
  test.for([[[], 'vite.config.js'], [['--bundler', 'rollup'], 'rollup.config.js'], [['--server'], 'server.js']])('%j makes an app that names no path outside itself', async ([args, config]) => {
    const folder = project();
    const { status, stdout } = await enbind(['new', 'apps/My App', ...args], folder);
    expect(status).toBe(0);
    expect(stdout).toContain('cd "apps/My App"');
    const app = join(folder, 'apps/My App');
    expect(readdirSync(app)).toEqual(expect.arrayContaining(['.gitignore', 'package.json', 'tsconfig.json', config]));
    expect(readdirSync(app).filter((name) => name.startsWith('_'))).toEqual([]);
    expect(JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'))).toMatchObject({ name: 'my-app', dependencies: { enbind: `file:vendor/enbind-${version}.tgz` } });
    expect(readdirSync(join(app, 'vendor'))).toEqual([`enbind-${version}.tgz`]);
  });

  test('fills a folder that has only a repository', async () => {
    const app = join(project({ 'app/.git/HEAD': 'ref' }), 'app');
    const { status, stdout } = await enbind(['new', '.'], app);
    expect(status).toBe(0);
    expect(stdout).not.toContain('cd ');
    expect(existsSync(join(app, 'src/main.ts'))).toBe(true);
  });

  test('leaves a folder with files as it is', async () => {
    const folder = project({ 'app/index.html': 'mine' });
    expect(await enbind(['new', 'app'], folder)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/^enbind: cannot make the app in app: it is not empty.*\n$/) });
    expect(readdirSync(join(folder, 'app'))).toEqual(['index.html']);
    expect(readFileSync(join(folder, 'app/index.html'), 'utf8')).toBe('mine');
  });

  test('leaves a file of that name as it is', async () => {
    const folder = project({ app: 'mine' });
    expect(await enbind(['new', 'app'], folder)).toEqual({ status: 1, stdout: '', stderr: 'enbind: cannot make the app in app: a file stands where a folder is needed.\n' });
    expect(readFileSync(join(folder, 'app'), 'utf8')).toBe('mine');
  });
});
