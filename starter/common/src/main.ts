import { GlobalProvider } from 'enbind';
import { isSignedIn } from './api.js';
import { AppShell } from './app-shell.js';
import { SignUp } from './sign-up.js';
import { Welcome } from './welcome.js';

GlobalProvider.bootstrap({
  components: [AppShell],
  // A new view starts at the top and takes the focus, and Back restores the position.
  routerScroll: true,
  routes: {
    '/': { component: SignUp, data: { title: 'Sign up' } },
    '/welcome/:name': { component: Welcome, data: { title: 'Welcome' }, guard: () => isSignedIn() || '/' },
    '**': { redirect: '/' },
  },
});
