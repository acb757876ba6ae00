// The package as users get it: installed outside the checkout, from its tarball and from a git URL.
// Other test files read the checkout's dist/ meanwhile, so npm only ever sees copies of the checkout.
import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, writeProject } from './support/bundle.js';
import { COMPILER_OPTIONS, parseDiagnostics, run, succeed } from './support/command.js';
import { useSharedBrowser } from './support/shared-browser.js';
import { startTsserver } from './support/tsserver.js';

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const MANIFEST = readJson(ROOT, 'package.json');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const SLOW = 600_000;

/** npm installs all development dependencies to build a package from git. The copy that it gets has only those that the build uses. */
const FOR_THE_BUILD = /^(@types\/(node|babel__core)|@standard-schema\/spec|esbuild|magic-string|rollup|vite|webpack)$/;

const IMPORT_MAP = `<script type="importmap">${JSON.stringify({
  imports: { enbind: '/node_modules/enbind/dist/production/index.js', 'enbind/internal': '/node_modules/enbind/dist/production/internal.js' },
})}</script>`;
const pageOf = (head, body) => `<!doctype html><title>Test</title><link rel="icon" href="data:,">${head}${body}`;
const script = (path) => `<script type="module" src="${path}"></script>`;

const APP = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { ...COMPILER_OPTIONS, module: 'nodenext', skipLibCheck: false, skipDefaultLibCheck: true, rootDir: 'src', outDir: 'tsc', plugins: [{ name: 'enbind/editor' }, { transform: 'enbind/transformer' }] },
    include: ['src'],
  }),
  'rollup.config.js': `
    import { nodeResolve } from '@rollup/plugin-node-resolve';
    import enbind from 'enbind/rollup';
    export default [
      { input: 'src/main.tsx', output: { file: 'rollup/main.js' }, plugins: [enbind(), nodeResolve()] },
      { input: 'src/library.tsx', output: { file: 'rollup/library.js' }, plugins: [enbind(), nodeResolve()] },
      { input: 'src/library.tsx', output: { file: 'rollup/library-alone.js' }, external: /^enbind/, plugins: [enbind()] },
    ];`,
  'src/member.ts': `
    import { Required } from 'enbind';
    export class Member { @Required('Name it') name = ''; }`,
  'src/main.tsx': `
    import { BaseComponent, CustomElement, GlobalProvider, type ModelBinder, ViewModel } from 'enbind';
    import { Member } from './member.js';
    @CustomElement('sign-up') @ViewModel(Member)
    class SignUp extends BaseComponent<{ sent?: boolean }> {
      declare model: ModelBinder<Member>;
      render() {
        return (
          <form n-submit={() => this.setData('sent', true)}>
            <input n-bind="name" /><small n-error="name" /><button>Join</button>
            <p n-if={this.data.sent}>Welcome, {this.model.scope.name}</p>
          </form>
        );
      }
    }
    GlobalProvider.bootstrap({ components: [SignUp] });`,
  'src/library.tsx': `
    import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
    @CustomElement('step-counter') @Properties({ count: 0, stepSize: 1 })
    export class StepCounter extends BaseComponent<{ count: number; stepSize: number }> {
      step() {
        this.data.count += this.data.stepSize;
        this.dispatch('stepped', { detail: this.data.count });
      }
      render() {
        return <button n-on-click="step"><slot />: {this.data.count}</button>;
      }
    }
    GlobalProvider.register(StepCounter);`,
  'rollup.html': pageOf(script('rollup/main.js'), '<sign-up></sign-up>'),
  'tsc.html': pageOf(IMPORT_MAP + script('tsc/main.js'), '<sign-up></sign-up>'),
  'library.html': pageOf(script('rollup/library.js'), '<step-counter step-size="5">Steps</step-counter>'),
  'library-alone.html': pageOf(IMPORT_MAP + script('rollup/library-alone.js'), '<step-counter step-size="5">Steps</step-counter>'),
};

let work;
let tarball;
const browser = useSharedBrowser();
const apps = {};

const npm = (args, cwd) => succeed('npm', args, cwd);
const install = (packages, cwd) => npm(['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], cwd);
const bin = (name, cwd) => join(cwd, 'node_modules/.bin', name);
const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((name) => !name.startsWith('node_modules')).sort();

function copyCheckout(name, leftOut) {
  const copy = join(work, name);
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !['node_modules', '.git', '.scratch', ...leftOut].includes(basename(path)) });
  return copy;
}

async function pack() {
  const copy = copyCheckout('packed', []);
  // npm 10 runs `prepare` even with --ignore-scripts.
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...MANIFEST, scripts: { ...MANIFEST.scripts, prepare: undefined } }));
  await npm(['pack', '--ignore-scripts', '--pack-destination', work], copy);
  return join(work, `enbind-${MANIFEST.version}.tgz`);
}

async function commit() {
  const copy = copyCheckout('repository', ['dist']);
  const devDependencies = Object.fromEntries(Object.entries(MANIFEST.devDependencies).filter(([name]) => FOR_THE_BUILD.test(name)));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...MANIFEST, devDependencies }));
  // `npm test` has checked the types already.
  const config = readJson(ROOT, 'tsconfig.json');
  writeFileSync(join(copy, 'tsconfig.json'), JSON.stringify({ ...config, compilerOptions: { ...config.compilerOptions, noCheck: true } }));
  const git = (...args) => succeed('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args], copy);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Test');
  return `git+${pathToFileURL(copy)}`;
}

function writeApp(name, files) {
  const folder = join(work, name);
  for (const [path, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

async function installFromTarball() {
  tarball = await pack();
  const folder = (apps.tarball = writeApp('tarball', APP));
  const tools = ['rollup', '@rollup/plugin-node-resolve', 'ts-patch', 'typescript'].map((tool) => `${tool}@${readJson(ROOT, 'node_modules', tool, 'package.json').version}`);
  await install([tarball, ...tools], folder);
  await succeed(bin('rollup', folder), ['--config', '--failAfterWarnings'], folder);
}

/** This app has TypeScript 7, and a misspelt binding. */
async function installFromGit() {
  apps.git = writeApp('git', { ...APP, 'src/main.tsx': APP['src/main.tsx'].replace('n-bind="name"', 'n-bind="nmae"') });
  await install([await commit(), `typescript@${readJson(ROOT, 'test/types/compilers/7/package.json').dependencies.typescript}`], apps.git);
}

const starters = {};

/** Makes and installs a starter, once. */
function starterOf(bundler, source) {
  const folder = join(work, bundler);
  return (starters[bundler] ??= succeed(bin('enbind', apps[source]), ['new', bundler, '--bundler', bundler], work).then(() => install([], folder)).then(() => folder));
}

/** Opens a page of a folder that is served as it is. */
async function open(folder, name) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url);
    if (existsSync(file)) response.writeHead(200, { 'Content-Type': TYPES[extname(file)] }).end(readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser().newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.context().close();
    server.closeAllConnections();
    server.close();
    expect(errors, 'errors that the page reported').toEqual([]);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
  return page;
}

async function signUp(page) {
  await page.click('button');
  expect(await page.textContent('small:not(:empty)')).toBe('Name it');
  await page.fill('input', 'Test');
  await page.click('button');
  expect(await page.textContent('p')).toBe('Welcome, Test');
}

beforeAll(async () => {
  work = writeProject({});
  // All are waited for, so that none is still writing when the folder is removed.
  const results = await Promise.allSettled([installFromTarball(), installFromGit()]);
  for (const { reason } of results) if (reason) throw reason;
}, SLOW);

afterAll(() => rmSync(work, { recursive: true }));

describe('installed from its tarball', () => {
  test('it builds an app with Rollup', async () => {
    await signUp(await open(apps.tarball, 'rollup.html'));
  });

  test('it builds an app with tsc and ts-patch', async () => {
    await succeed(bin('tspc', apps.tarball), [], apps.tarball);
    await signUp(await open(apps.tarball, 'tsc.html'));
  });

  test('Node imports every entry, in both builds', async () => {
    const entries = Object.keys(MANIFEST.exports).filter((key) => key !== './package.json').map((key) => `enbind${key.slice(1)}`);
    const code = `for (const entry of ${JSON.stringify(entries)}) await import(entry); console.log(typeof (await import('enbind')).BaseComponent, import.meta.resolve('enbind'));`;
    const node = (...flags) => succeed(process.execPath, [...flags, '--input-type=module', '--eval', code], apps.tarball);
    expect(await node()).toMatch(/^function .*\/production\//);
    expect(await node('--conditions=development')).toMatch(/^function .*\/development\//);
  });
});

// So all that holds for the one holds for the other.
test('the git URL gives the same files as the tarball, byte for byte, and none of the repository besides', () => {
  const files = filesIn(join(apps.tarball, 'node_modules/enbind'));
  expect(filesIn(join(apps.git, 'node_modules/enbind'))).toEqual(files);
  const contentIn = (app, name) => readFileSync(join(app, 'node_modules/enbind', name));
  const differing = files.filter((name) => extname(name) && !contentIn(apps.git, name).equals(contentIn(apps.tarball, name)));
  // The two copies of the checkout have each had their manifest edited.
  expect(differing).toEqual(['package.json']);
  const [fromGit, fromTarball] = [apps.git, apps.tarball].map((app) => ({ ...JSON.parse(contentIn(app, 'package.json')), scripts: null, devDependencies: null }));
  expect(fromGit).toEqual(fromTarball);
  expect(files.filter((name) => !/^(dist|editor|starter|package\.json$|README\.md$|LICENSE$)/.test(name))).toEqual([]);
});

test('publint finds nothing', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  expect(messages).toEqual([]);
});

test('arethetypeswrong finds nothing for a package of ES modules', async () => {
  const { status, stdout } = await run(bin('attw', ROOT), [tarball, '--profile', 'esm-only', '--no-definitely-typed'], work);
  expect(status, stdout).toBe(0);
});

test.for(['library.html', 'library-alone.html'])('a component library works in the plain page %s', async (name) => {
  const page = await open(apps.tarball, name);
  await page.evaluate(() => document.querySelector('step-counter').addEventListener('stepped', ({ detail }) => (document.title = detail)));
  await page.click('button');
  expect([await page.textContent('button'), await page.title()]).toEqual(['Steps: 5', '5']);
  await page.evaluate(() => (document.querySelector('step-counter').count = 40));
  expect(await page.textContent('button')).toBe('Steps: 40');
});

test("enbind check works where the user's tsc is version 7", async () => {
  const folder = apps.git;
  expect(await succeed(bin('tsc', folder), ['--version'], folder)).toMatch(/^Version 7\./);
  const { status, stdout } = await run(bin('enbind', folder), ['check'], folder);
  expect(status).toBe(1);
  expect(parseDiagnostics(stdout)).toMatchObject([{ file: 'src/main.tsx', code: 'unknown-model-field', marked: 'nmae' }]);
}, SLOW);

test.for([['vite', 'tarball'], ['rollup', 'git']])('the %s starter, made by the %s copy, installs, checks, passes its test and runs', { timeout: SLOW }, async ([bundler, source]) => {
  const folder = await starterOf(bundler, source);
  expect(filesIn(join(folder, 'node_modules/enbind'))).toEqual(filesIn(join(apps[source], 'node_modules/enbind')));
  writeFileSync(join(folder, 'src/look.css'), 'h1 { letter-spacing: 3px }');
  appendFileSync(join(folder, 'src/main.ts'), "import './look.css';\n");
  const [checked, tested] = await Promise.all([npm(['run', 'check'], folder), npm(['test'], folder), npm(['run', 'build'], folder)]);
  expect(checked).toContain('no errors');
  expect(tested).toMatch(/Tests +4 passed/);

  const page = await open(join(folder, 'dist'), 'index.html');
  await page.fill('#name', 'Test User');
  await page.fill('#email', 'taken@example.com');
  await page.click('button');
  expect(await page.textContent('.summary:focus li')).toBe('This address is already in use.');
  expect(await page.$eval('.summary', (summary) => getComputedStyle(summary).borderTopWidth)).toBe('2px');
  await page.fill('#email', 'user@example.com');
  await page.click('button');
  expect(await page.textContent('welcome-page h1')).toBe('Welcome, Test User');
  expect(await page.$eval('h1', (heading) => getComputedStyle(heading).letterSpacing)).toBe('3px');
});

describe("the editor's plugin, in the tsserver of the Vite starter", () => {
  const MODEL = "import { Required } from 'enbind';\nexport class Address { city = ''; zip = 0; }\nexport class Order { @Required() email = ''; address = new Address(); rows: Address[] = []; total() {} }";
  const form = (jsx, code = '') => `import { BaseComponent, type ModelBinder, ViewModel } from 'enbind';
import { Order } from './order.js';
@ViewModel(Order) export class Form extends BaseComponent {
  declare model: ModelBinder<Order>;
  render() { ${code}
    return <form>${jsx}</form>;
  }
}`;
  let server;
  beforeAll(async () => {
    server = startTsserver(await starterOf('vite', 'tarball'));
    writeFileSync(join(work, 'vite/src/order.ts'), MODEL);
    writeFileSync(join(work, 'vite/src/form.tsx'), form(''));
  }, SLOW);
  afterAll(() => server.stop());

  const diagnosticsOf = async (text) => server.ask('semanticDiagnosticsSync', await server.type('src/form.tsx', text));

  test("shows enbind's errors and warnings beside TypeScript's, in text that is not saved", async () => {
    expect(await diagnosticsOf(form('<input n-bind="emial" />\n<b n-else />\n<i {...{ "n-if": 1 }} />', 'missing();'))).toMatchObject([
      { code: 2304, text: "Cannot find name 'missing'." },
      { source: 'enbind', category: 'error', text: expect.stringContaining('[stray-else]') },
      { source: 'enbind', category: 'warning', text: expect.stringContaining('[spread-directive]') },
      { source: 'enbind', category: 'error', start: { line: 6, offset: 33 }, end: { line: 6, offset: 38 }, text: 'Order has no field emial. Did you mean email? [unknown-model-field]' },
    ]);
  });

  test('follows an edit of the model that is not saved', async () => {
    await server.type('src/order.ts', MODEL.replace('email', 'emial'));
    expect(await diagnosticsOf(form('<input n-bind="emial" />'))).toEqual([]);
    await server.type('src/order.ts', MODEL);
  });

  test.for([
    ['<input n-bind="|" />', ['email', 'address', 'rows']],
    ['<input n-bind="address.|" />', ['city', 'zip']],
    ['<i n-error="rows[0].c|i" />', ['city', 'zip']],
    ['<input n-bind="value: address.|" />', ['city', 'zip']],
    ['<input n-bind={`rows.${0}.|`} />', ['city', 'zip']],
    ["{this.model.state.errors['address.|']}", ['city', 'zip']],
    ['<input n-bind="nothing.|" />', []],
  ])('completes %s', async ([jsx, names]) => {
    const { entries } = await server.ask('completionInfo', await server.type('src/form.tsx', form(jsx)));
    expect(entries.map(({ name }) => name)).toEqual(names);
  });

  test('replaces only the step that the cursor is in', async () => {
    const cursor = await server.type('src/form.tsx', form('<input n-bind="address.c|i" />'));
    const { entries } = await server.ask('completionInfo', cursor);
    expect(entries[0].replacementSpan).toEqual({ start: { line: 6, offset: cursor.offset - 1 }, end: { line: 6, offset: cursor.offset + 1 } });
  });

  test.for([
    ['add|ress.zip', 3, 'address'],
    ['address.z|ip', 2, 'zip'],
  ])('goes from %s to its field', async ([path, line, name]) => {
    const { definitions } = await server.ask('definitionAndBoundSpan', await server.type('src/form.tsx', form(`<b n-bind="${path}" />`)));
    expect(definitions).toMatchObject([{ file: expect.stringMatching(/order\.ts$/), start: { line, offset: MODEL.split('\n')[line - 1].indexOf(`${name} =`) + 1 } }]);
  });

  test("leaves all other places to TypeScript", async () => {
    const { entries } = await server.ask('completionInfo', await server.type('src/form.tsx', form('<input type="|" n-bind="email" />')));
    expect(entries.map(({ name }) => name)).toContain('checkbox');
    const { definitions } = await server.ask('definitionAndBoundSpan', await server.type('src/form.tsx', form('<input n-bind={this.model.scope.em|ail} />')));
    expect(definitions).toMatchObject([{ start: { line: 3 } }]);
  });
});
