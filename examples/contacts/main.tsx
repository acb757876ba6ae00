import { GlobalProvider } from 'enbind';
import { ContactCard } from './contact-card.js';
import { ContactList } from './contact-list.js';
import { NotFound } from './not-found.js';
import { NoticeBar } from './notices.js';
import { store } from './store.js';

// The editor and the validators are a chunk of their own, which is fetched on first use.
const loadEditor = () => import('./contact-editor.js');

GlobalProvider.bootstrap({
  components: [NoticeBar],
  routes: {
    '/': { component: ContactList, data: { title: 'Contacts' } },
    // The outlet `detail` is in the list, and the outlet `panel` is in the card.
    '/new': { load: loadEditor, outlet: 'detail', forced: true, data: { title: 'New contact' } },
    '/contacts/:contactId': { component: ContactCard, outlet: 'detail', data: { title: 'Contact' } },
    '/contacts/:contactId/edit': { load: loadEditor, outlet: 'panel', forced: true, data: { title: 'Edit contact' } },
    '**': { component: NotFound, data: { title: 'Not found' } },
  },
});

// The list may be long, or above the card. So each step leads the eyes and the keyboard to what it has opened.
const showDetail = () => document.querySelector<ContactList>('contact-list')?.showDetail();
void store.dispatch('LOAD').then(() => {
  if (GlobalProvider.route.path !== '/') void showDetail();
  GlobalProvider.routerAction.addEventListener('navigated', showDetail);
});
