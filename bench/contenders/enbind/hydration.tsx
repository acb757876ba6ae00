import { GlobalProvider } from 'enbind';

export * from './hydration-fresh.js';

export const hydrates = true;

GlobalProvider.bootstrap({ hydrate: true });
