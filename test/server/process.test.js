// What `enbind/server` does to the process that it runs in. Each test has a process of its own, with the package's own files.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { compile } from 'enbind/compiler';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';

const APP = compile(
  `import { BaseComponent, CustomElement, GlobalProvider, Inject, Required, Store, Styles, Validate, ViewModel } from 'enbind';
  export const store = new Store({ state: { theme: 'dark' }, actions: {}, mutations: {} });
  class Session {}
  class Line { @Required() name = 'Item'; }
  class Model { lines = [new Line(), new Line()]; @Validate(async () => undefined) note = 'a'; }
  @CustomElement('x-view') @ViewModel(Model) @Styles('p { margin: 0 }') class View extends BaseComponent {
    @Inject(Session) session;
    async render() {
      await this.session;
      if (this.data.page.endsWith('7')) throw Error('Broken');
      return <form n-names>{this.model.scope.lines.map((line) => <input key={line} n-bind={line.name} />)}<p>{store.state.theme} {this.model.state.isValid}</p></form>;
    }
  }
  @CustomElement('x-frame') export class Frame extends BaseComponent {
    async render() { await this.data.wait?.(); return <><a href="/1" n-link="on" /><main n-router-outlet /></>; }
  }
  GlobalProvider.bootstrap({ hydrate: true, components: [Frame], routerMode: 'history', routes: { '/:page': { component: View } } });`,
  { filename: 'app.tsx' },
).code.replaceAll(/from (['"])(enbind.*?)\1/g, (_, quote, name) => `from '${new URL(`dist/production/${name.split('/')[1] ?? 'index'}.js`, `file://${ROOT}`)}'`);

const IMPORT_APP = `const { Frame } = await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(APP)}`)});`;
const IMPORT_SERVER = "const { renderToString } = await import('enbind/server');";

/** Runs a module in Node, and gives the JSON that it prints. */
async function run(script) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--expose-gc', '--single-threaded-gc', '--max-semi-space-size=64', '--min-semi-space-size=64', '--input-type=module', '-e', script], { cwd: ROOT });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('the order of the imports does not matter', async () => {
  const render = "console.log(JSON.stringify(await renderToString(Frame, { url: '/1' })));";
  const [first, second] = await Promise.all([run(IMPORT_APP + IMPORT_SERVER + render), run(IMPORT_SERVER + IMPORT_APP + render)]);
  expect(first).toContain('name="lines.1.name"');
  expect(second).toBe(first);
});

test('other code finds no new global, not even during a call', async () => {
  const [added, during, kept] = await run(`
    globalThis.location = 'mine';
    const before = new Set(Reflect.ownKeys(globalThis));
    ${IMPORT_SERVER} ${IMPORT_APP}
    let resume;
    const call = renderToString(Frame, { url: '/1', props: { wait: () => new Promise((resolve) => (resume = resolve)) } });
    await new Promise((resolve) => setTimeout(resolve, 20));
    const during = [typeof window, typeof document, typeof HTMLElement, typeof customElements, typeof Node, location, 'window' in globalThis];
    resume();
    await call;
    console.log(JSON.stringify([Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String), during, location]));`);
  expect(added).toEqual([]);
  expect(during).toEqual([...Array(5).fill('undefined'), 'mine', false]);
  expect(kept).toBe('mine');
});

test('10,000 calls, of which some fail, leave nothing behind', async () => {
  const [failures, growth] = await run(`
    ${IMPORT_SERVER} ${IMPORT_APP}
    let failures = 0;
    async function heapAfter(count) {
      for (let done = 0; done < count; done += 20) {
        await Promise.all(Array.from({ length: 20 }, (_, n) => renderToString(Frame, { url: '/' + (done + n) }).catch(() => failures++)));
        // The table of a WeakMap grows with what was put in between two collections, and does not shrink again.
        if (done % 500 == 0) gc();
      }
      await new Promise((resolve) => setTimeout(resolve));
      gc();
      gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(1000);
    const growth = (await heapAfter(10_000)) - before;
    console.log(JSON.stringify([failures, growth]));`);
  expect(failures).toBe(1100);
  // The tree of one call alone takes over 10 kB. Without a leak, the heap still moves by up to 1.5 MB, however many calls there are.
  expect(growth / 10_000, 'bytes that stay for each call').toBeLessThan(250);
});
