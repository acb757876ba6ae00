import { GlobalProvider } from 'enbind';
import { AppShell } from './app-shell.js';
import { SignUp } from './sign-up.js';
import { Welcome } from './welcome.js';

GlobalProvider.bootstrap({
  components: [AppShell],
  routes: {
    '/': { component: SignUp, data: { title: 'Sign up' } },
    '/welcome/:name': { component: Welcome, data: { title: 'Welcome' } },
    '**': { component: SignUp, data: { title: 'Sign up' } },
  },
});
