// Conduit, the RealWorld app. The browser starts here, and server.ts imports it for the routes.
import { BaseComponent, type CurrentRoute, CustomElement, GlobalProvider, type Head, LifeCycle } from 'enbind';
import { LoginPage, RegisterPage, SettingsPage } from './account.js';
import { avatarUrl, profileUrl } from './addresses.js';
import { openSession, resumeSession } from './browser-session.js';
import { Editor } from './editor.js';
import { ErrorPage, NotFound } from './error-page.js';
import { Home } from './home.js';
import { loadArticle, loadDiscussion, loadHome, profileLoader } from './loaders.js';
import { ProfilePage } from './profile.js';
import { type Identity, session } from './session.js';
import type { Article, Profile } from './types.js';

@CustomElement('app-frame')
export class AppFrame extends BaseComponent<{ identity: Identity }> {
  override async lifeCycle(step: LifeCycle) {
    if (step === LifeCycle.Init && globalThis.window) await resumeSession(session(), this.data.identity);
  }

  render() {
    const { user, auth } = session();
    return (
      <>
        <div n-if={GlobalProvider.pending} class="progress" />
        <nav class="navbar">
          <a class="navbar-brand" href="/">conduit</a> <a class="nav-link" href="/" n-link="active">Home</a>{' '}
          <span n-if={user}>
            <a class="nav-link" href="/editor" n-link="active">New Article</a> <a class="nav-link" href="/settings" n-link="active">Settings</a>{' '}
            <a class="nav-link" href={profileUrl(user!.username)} n-link="active"><img class="user-pic" alt="" src={avatarUrl(user!.image)} />{user!.username}</a>
          </span>
          <span n-else-if={auth === 'unavailable'}>Connecting...</span>
          <span n-else>
            <a class="nav-link" href="/login" n-link="active">Sign in</a> <a class="nav-link" href="/register" n-link="active">Sign up</a>
          </span>
        </nav>
        <main n-router-outlet />
      </>
    );
  }
}

const isMember = ({ context }: CurrentRoute) => !!context.user || '/login';

const head = (title: string, description?: string | null): Head => ({ title: `${title} — Conduit`, meta: { description } });
const articleHead = ({ article }: { article: Article }) => head(article.title, article.description);
const profileHead = ({ profile }: { profile: Profile }) => head(profile.username, profile.bio);

GlobalProvider.bootstrap({
  components: [AppFrame],
  hydrate: true,
  routerMode: 'history',
  routerScroll: true,
  // On the server, each request has its own.
  context: globalThis.window && openSession(),
  errorView: ErrorPage,
  routes: {
    '/': { component: Home, guard: (route) => !route.query.has('feed') || isMember(route), resolve: loadHome, head: () => head('Home') },
    '/tag/:tag': { component: Home, resolve: loadHome, head: ({ tag }) => head(`#${tag}`) },
    '/login': { component: LoginPage, head: () => head('Sign in') },
    '/register': { component: RegisterPage, head: () => head('Sign up') },
    '/settings': { component: SettingsPage, guard: isMember, head: () => head('Settings') },
    '/editor': { component: Editor, guard: isMember, forced: true, head: () => head('New article') },
    '/editor/:slug': { component: Editor, guard: isMember, forced: true, resolve: loadArticle, head: articleHead },
    '/article/:slug': { load: () => import('./article.js'), resolve: loadDiscussion, head: articleHead },
    '/profile/:username': { component: ProfilePage, resolve: profileLoader('author'), head: profileHead },
    '/profile/:username/favorites': { component: ProfilePage, resolve: profileLoader('favorited'), head: profileHead },
    '**': { component: NotFound, data: { status: 404 }, head: () => head('Not found') },
  },
});
