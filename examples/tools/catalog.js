import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const EXAMPLES_FOLDER = fileURLToPath(new URL('..', import.meta.url));

/**
 * Each example is the folder of its name, with index.html and main.tsx, and with server.ts if it has an API or a server renders it.
 * `first` is the file that the examples page opens with, and `styles` are style sheets from packages.
 */
export const EXAMPLES = [
  {
    name: 'checkout',
    title: 'Checkout',
    summary: 'Nested and repeating fields, an async check, an upload and translated messages. The server renders it and checks it with the same classes, so it works without JavaScript.',
    first: 'checkout-form.tsx',
  },
  {
    name: 'invoices',
    title: 'Invoices',
    summary: 'A record from load to save: conditional fields, rows, money, an async check, server errors, a summary, and a question before leaving.',
    first: 'invoice-editor.tsx',
  },
  {
    name: 'claims',
    title: 'Claims',
    summary: 'An insurance claim in steps and in two languages: loaded JSON, a union, lists in lists, photos, and a draft that survives a reload.',
    first: 'claim-wizard.tsx',
  },
  {
    name: 'controls',
    title: 'Controls',
    summary: 'Every kind of control beside its live model value, with the modifiers, a jSuites widget and Shoelace elements.',
    first: 'main.tsx',
    // Shoelace is built on Lit, whose development build puts a warning in the console.
    condition: 'production',
    styles: { 'jsuites.css': 'jsuites/dist/jsuites.css', 'shoelace.css': '@shoelace-style/shoelace/dist/themes/light.css' },
  },
  {
    name: 'metadata',
    title: 'Metadata',
    summary: 'A form and a sortable, filterable table, both generated from the hints on one class.',
    first: 'product.ts',
  },
  {
    name: 'contacts',
    title: 'Contacts',
    summary: 'Nested outlets, a lazy route, a store that talks to the server, a service, and a guard against losing edits.',
    first: 'main.tsx',
  },
  {
    name: 'todomvc',
    title: 'TodoMVC',
    summary: 'The classic, with its filters in the router. It is built twice: by Rollup, and by tsc through ts-patch.',
    first: 'todo-app.tsx',
    styles: { 'todomvc.css': 'todomvc-app-css/index.css' },
  },
];
