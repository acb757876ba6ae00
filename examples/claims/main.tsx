import { GlobalProvider } from 'enbind';
import { loadClaim } from './api.js';
import { ClaimWizard } from './claim-wizard.js';
import { ClaimFrame, ClaimNote, LoadFailure, restoreLanguage } from './pages.js';

restoreLanguage();

GlobalProvider.bootstrap({
  components: [ClaimFrame],
  errorView: LoadFailure,
  routerScroll: true,
  routes: {
    '/': { component: ClaimWizard, resolve: loadClaim },
    '/later': { component: ClaimNote, data: { note: 'Your claim has not been sent yet' } },
    '/done': { component: ClaimNote, data: { note: 'Your claim has been sent' } },
    '**': { redirect: '/' },
  },
});
