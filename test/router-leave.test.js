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
  ['the default mode', 'hash', ''],
  ['history mode', 'history', `routerMode: 'history'`],
])('guardLeaving in %s', (_name, mode, option) => {
  const source = `${FRAME}${DRAFT}
    GlobalProvider.bootstrap({ components: [Frame], routes: { '/': { component: Home }, '/edit/:id': { component: Editor } }, ${option} });`;

  test('is asked once for a link and for Back, and a no keeps the view, the address and the history', async () => {
    const { app: { draft }, $, window, address, visit } = await start(source, { mode });
    await visit('/edit/1');
    draft.mayLeave = true;
    await visit('/edit/2');
    const view = $('x-editor');
    Object.assign(draft, { mayLeave: false, asked: 0 });
    await visit('/');
    expect([draft.asked, address(), window.history.length]).toEqual([1, '/edit/2', 3]);
    window.history.go(-2);
    await expect.poll(() => [draft.asked, address()]).toEqual([2, '/edit/2']);
    expect(view.isConnected).toBe(true);
    draft.mayLeave = true;
    await visit('/');
    expect([draft.asked, address(), view.isConnected]).toEqual([3, '/', false]);
  });

  test('is asked before the view gets other parameters, and not for another query or the same address', async () => {
    const { app: { draft }, address, visit } = await start(source, { mode, path: '/edit/1' });
    await visit('/edit/1');
    await visit('/edit/1?tab=notes');
    expect([draft.asked, address()]).toEqual([0, '/edit/1?tab=notes']);
    await visit('/edit/2');
    expect([draft.asked, address()]).toEqual([1, '/edit/1?tab=notes']);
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
    ['in a view whose resolve runs again', '<main n-router-outlet />', '/find?id=1', '/find?id=2', false],
    ['in a view that gets another rest of the path', '<main n-router-outlet />', '/files/a', '/files/b', false],
    ['in an outer view whose parameters change', '<main n-router-outlet />', '/group/1/a', '/group/2/a', false],
    ['in an outer view whose parameters stay', '<main n-router-outlet />', '/group/1/a', '/group/1/b', true],
  ])('of an element %s', async (_name, frame, path, target, passes) => {
    const views = DRAFT + component('Frame', frame) + component('Outer', '<p><Draft /><i n-router-outlet="a" /></p>') + component('Plain', '<i n-router-outlet="b" />');
    const routes = `'/outer': { component: Outer }, '/outer/:name': { component: Item, outlet: 'a', forced: true }, '/side': { component: About, outlet: 'side' },
      '/plain': { component: Plain }, '/plain/draft': { component: Draft, outlet: 'b' }, '/forced': { component: Draft, forced: true },
      '/find': { component: Draft, resolve: ({ query }) => ({ record: query.get('id') }) }, '/files/**': { component: Draft },
      '/group/:group': { component: Outer }, '/group/:group/:name': { component: Item, outlet: 'a' }`;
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
    expect(modules.filter((id) => /^router\/(?!leave)/.test(id))).toEqual([]);
  });
});
