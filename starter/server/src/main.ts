// The browser starts here. The server imports it too, for the routes.
import { type CurrentRoute, GlobalProvider, httpError } from 'enbind';
import { type Api, browserApi } from './api.js';
import { AppShell } from './app-shell.js';
import { ErrorPage } from './error-page.js';
import { SignUp } from './sign-up.js';

async function loadProfile({ params, context }: CurrentRoute, signal: AbortSignal) {
  const profile = await (context as Api).findProfile(params.member, signal);
  if (!profile) throw httpError(404, 'There is no such member.');
  return { profile };
}

GlobalProvider.bootstrap({
  components: [AppShell],
  hydrate: true,
  routerMode: 'history',
  // A new view starts at the top and takes the focus, and Back restores the position.
  routerScroll: true,
  context: browserApi,
  errorView: ErrorPage,
  routes: {
    '/': { component: SignUp, data: { title: 'Sign up' } },
    '/welcome/:member': { load: () => import('./views/welcome.js'), resolve: loadProfile, head: ({ profile }) => ({ title: `Welcome, ${profile.name}` }) },
  },
});
