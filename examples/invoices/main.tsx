import { GlobalProvider } from 'enbind';
import { loadInvoice, loadList, startInvoice } from './api.js';
import { InvoiceEditor } from './invoice-editor.js';
import { InvoiceList } from './invoice-list.js';
import { LoadFailure, LoadingNote } from './loading.js';

GlobalProvider.bootstrap({
  components: [LoadingNote],
  errorView: LoadFailure,
  routerScroll: true,
  routerTransitions: true,
  routes: {
    '/': { redirect: '/invoices' },
    '/invoices': { component: InvoiceList, resolve: loadList, data: { title: 'Invoices' } },
    '/invoices/new': { component: InvoiceEditor, guard: startInvoice },
    '/invoices/:invoiceId': { component: InvoiceEditor, resolve: loadInvoice, forced: true, data: { title: 'Invoice' } },
    '**': { redirect: '/invoices' },
  },
});
