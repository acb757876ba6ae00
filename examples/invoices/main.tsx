import { GlobalProvider } from 'enbind';
import { loadInvoice, loadList, newInvoice } from './api.js';
import { InvoiceEditor } from './invoice-editor.js';
import { InvoiceList } from './invoice-list.js';

GlobalProvider.bootstrap({
  routerScroll: true,
  routerTransitions: true,
  routes: {
    '/': { redirect: '/invoices' },
    '/invoices': { component: InvoiceList, resolve: loadList, data: { title: 'Invoices' } },
    '/invoices/new': { component: InvoiceEditor, resolve: newInvoice, forced: true, data: { title: 'New invoice' } },
    '/invoices/:invoiceId': { component: InvoiceEditor, resolve: loadInvoice, forced: true, data: { title: 'Invoice' } },
    '**': { redirect: '/invoices' },
  },
});
