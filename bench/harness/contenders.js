import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

export const OURS = 'enbind';
export const BASELINE = 'dom';
export const PEERS = ['solid', 'svelte', 'lit'];
export const CONTENDERS = [BASELINE, OURS, ...PEERS];

export const TITLES = { dom: 'Hand-written', enbind: 'enbind', solid: 'Solid', svelte: 'Svelte', lit: 'Lit' };

/** The file in the checkout's dist/ for an entry of the package. With no condition, that is the production build. */
export const resolveOurs = createRequire(new URL('../../package.json', import.meta.url)).resolve;

export const importOurs = (entry) => import(pathToFileURL(resolveOurs(entry)));
