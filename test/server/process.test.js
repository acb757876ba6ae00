// What `enbind/server` does to the process that it runs in. Each test has a process of its own, with the package's own files.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { compile } from 'enbind/compiler';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';

/** A module for `import`, which takes enbind from the production build. */
function moduleOf(source) {
  const { code } = compile(source, { filename: 'app.tsx' });
  const linked = code.replaceAll(/from (['"])(enbind.*?)\1/g, (_, quote, name) => `from '${new URL(`dist/production/${name.split('/')[1] ?? 'index'}.js`, `file://${ROOT}`)}'`);
  return JSON.stringify(`data:text/javascript,${encodeURIComponent(linked)}`);
}

const APP = moduleOf(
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
);

const IMPORT_APP = `const { Frame } = await import(${APP});`;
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

/** The user's number says what goes wrong, and where a request waits for ever, to be aborted. */
const HANDLER = moduleOf(`
  import { BaseComponent, CustomElement, GlobalProvider, httpError, LifeCycle, Required, Store, ViewModel } from 'enbind';
  import { action, createHandler } from 'enbind/server';
  const store = new Store({ state: { theme: 'dark' }, actions: {}, reducer: {} });
  const pause = () => new Promise((resolve) => setTimeout(resolve, Math.random() * 3));
  async function pass(place) {
    const { user, abort } = GlobalProvider.route.context;
    await pause();
    if (user % 20 == place) throw place == 1 ? httpError(404, 'none for ' + user) : Error('secret');
    if (user % 20 == place + 4) await new Promise(abort);
  }
  class Note { @Required() text = ''; owner = ''; }
  @CustomElement('x-note') @ViewModel(Note) class View extends BaseComponent {
    async lifeCycle(step) { if (step == LifeCycle.Init) { await pass(2); this.model.scope.owner = 'owner ' + this.data.loaded; } }
    render() { return <form n-names><input n-bind="text" />{this.model.scope.owner} {store.state.theme}</form>; }
  }
  @CustomElement('x-error') class Failure extends BaseComponent { render() { return <p>{this.data.message}</p>; } }
  @CustomElement('x-late') class Late extends BaseComponent { async render() { const { theme } = store.state; await pass(3); return theme; } }
  @CustomElement('x-frame') class Frame extends BaseComponent { render() { return <>frame {this.data.user} <Late /><main n-router-outlet /></>; } }
  GlobalProvider.bootstrap({ hydrate: true, components: [Frame], routerMode: 'history', errorView: Failure, routes: {
    '/:page': { component: View, guard: () => pass(0).then(() => true), resolve: async ({ context }) => (await pass(1), { loaded: context.user }), head: ({ loaded }) => ({ title: 'title ' + loaded }) },
  } });
  const aborts = new WeakMap();
  const handle = createHandler(Frame, {
    shell: '<head><!--head--></head><!--app-->',
    context: (request) => ({ user: Number(request.headers.get('user')), abort: aborts.get(request) }),
    props: ({ user }) => ({ user }),
    actions: { '/:page': action(Note, () => ({ issues: { text: 'No.' } })) },
  });
  export async function ask(user) {
    const controller = new AbortController();
    const post = user % 20 > 14 && { method: 'POST', body: new URLSearchParams({ text: 'typed ' + user }) };
    const request = new Request('http://localhost/page', { headers: { user }, signal: controller.signal, ...post });
    aborts.set(request, () => controller.abort());
    const response = await handle(request);
    return [response.status, await response.text()];
  }`);

const IMPORT_HANDLER = `const { ask } = await import(${HANDLER}); console.error = () => {};`;

test('200 overlapping requests of different users, of which some fail and some are aborted, each get their own answer', async () => {
  const answers = await run(`${IMPORT_HANDLER} console.log(JSON.stringify(await Promise.all(Array.from({ length: 200 }, (_, user) => ask(user)))));`);
  answers.forEach(([status, html], user) => {
    const kind = user % 20;
    const named = [...html.replace(/<!--.*?-->/g, '').matchAll(/(frame|owner|title|typed|none for) (\d+)/g)];
    const page = ['frame', 'owner', 'title'];
    const expected = [[500, ['frame']], [404, ['frame', 'none for']], [500, ['frame']], [500, []]][kind] ?? (kind < 8 ? [499, []] : kind < 15 ? [200, page] : [422, [...page, 'typed']]);
    expect([user, status, [...new Set(named.map(([, word]) => word))].sort()]).toEqual([user, ...expected]);
    expect([named.filter(([, , number]) => number != user), html.includes('secret')]).toEqual([[], false]);
  });
});

test('memory is level after 5,000 such requests', async () => {
  const growth = await run(`${IMPORT_HANDLER}
    async function heapAfter(count) {
      for (let done = 0; done < count; done += 100) {
        await Promise.all(Array.from({ length: 100 }, (_, user) => ask(user)));
        if (done % 500 == 0) gc();
      }
      // A Request lets go of its signal in a finaliser.
      for (let round = 0; round < 3; round++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        gc();
      }
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(1000);
    console.log((await heapAfter(5000)) - before);`);
  // A fifth of them are aborted, and the tree of one takes over 10 kB.
  expect(growth / 5000, 'bytes that stay for each request').toBeLessThan(400);
});
