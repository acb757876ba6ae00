import { describe, expect, test } from 'vitest';
import { app, component, FRAME, start, VIEWS } from './support/router.js';
import { measure } from './support/size.js';

const IMPORT = `import { guardLeaving } from 'enbind/internal';`;

/** `x-draft` is guarded while it is on the page, and notes each question. */
const DRAFT = `${IMPORT}
  export const draft = { mayLeave: false, asked: 0 };
  @CustomElement('x-draft') class Draft extends BaseComponent {
    render() { return <p n-ready={() => (draft.remove = guardLeaving(this, () => (draft.asked++, draft.mayLeave)))}>draft</p>; }
  }
  GlobalProvider.register(Draft);
  ${component('Editor', '<Draft />', '@ShadowDOM()')}`;

describe.each([
  ['the basic router', 'hash', ''],
  ['history mode', 'history', `routerMode: 'history'`],
])('guardLeaving in %s', (_name, mode, option) => {
  const source = `${FRAME}${DRAFT}
    GlobalProvider.bootstrap({ components: [Frame], routes: { '/': { component: Home }, '/edit/:id': { component: Editor } }, ${option} });`;

  test('is asked once for a link and for Back, and a no keeps the view, the address and the history', async () => {
    const { app: { draft }, $, window, address, visit } = await start(source, { mode });
    await visit('/edit/1');
    await visit('/edit/2');
    const view = $('x-editor');
    expect(draft.asked).toBe(0);
    await visit('/');
    expect([draft.asked, address(), window.history.length]).toEqual([1, '/edit/2', 3]);
    window.history.go(-2);
    await expect.poll(() => [draft.asked, address()]).toEqual([2, '/edit/2']);
    expect(view.isConnected).toBe(true);
    draft.mayLeave = true;
    await visit('/');
    expect([draft.asked, address(), view.isConnected]).toEqual([3, '/', false]);
  });

  test('is not asked once it is removed', async () => {
    const { app: { draft }, text, visit } = await start(source, { mode, path: '/edit/1' });
    draft.remove();
    await visit('/');
    expect([draft.asked, text()]).toEqual([0, 'home']);
  });
});

describe('guardLeaving', () => {
  test.each([
    ['in the frame', '<main><Draft /><p n-router-outlet /></main>', '/', '/about', true],
    ['in an outer view that stays', '<main n-router-outlet />', '/outer/a', '/outer/b', true],
    ['in an outer view that goes', '<main n-router-outlet />', '/outer/a', '/about', false],
    ['in an inner view that is emptied', '<main n-router-outlet />', '/plain/draft', '/plain', false],
    ["among an outlet's own children", '<main><p n-router-outlet /><p n-router-outlet="side"><Draft /></p></main>', '/', '/side', false],
    ['in a forced view', '<main n-router-outlet />', '/forced', '/forced', false],
  ])('of an element %s', async (_name, frame, path, target, passes) => {
    const views = DRAFT + component('Frame', frame) + component('Outer', '<p><Draft /><i n-router-outlet="a" /></p>') + component('Plain', '<i n-router-outlet="b" />');
    const routes = `'/outer': { component: Outer }, '/outer/:name': { component: Item, outlet: 'a', forced: true }, '/side': { component: About, outlet: 'side' },
      '/plain': { component: Plain }, '/plain/draft': { component: Draft, outlet: 'b' }, '/forced': { component: Draft, forced: true }`;
    const { app: { provider, draft } } = await start(app(routes, views), { path });
    expect([await provider.navigateRoute(target), draft.asked]).toEqual([passes, passes ? 0 : 1]);
  });

  test('is asked once after redirects, and not for a route that refuses', async () => {
    const routes = `'/edit': { component: Draft }, '/no': { component: About, guard: () => false }, '/old': { redirect: '/gate' }, '/gate': { guard: async () => '/about' }`;
    const { app: { provider, draft } } = await start(app(routes, FRAME + DRAFT), { path: '/edit' });
    expect([await provider.navigateRoute('/no'), draft.asked]).toEqual([false, 0]);
    expect([await provider.navigateRoute('/old'), draft.asked]).toEqual([false, 1]);
  });

  test('brings no router into an app without routes', async () => {
    const { modules } = await measure({ source: `${VIEWS}${IMPORT} guardLeaving(document.body, () => true);` });
    expect(modules.filter((id) => /^router\/(?!leave|features)/.test(id))).toEqual([]);
  });
});
