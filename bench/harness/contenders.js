import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

export const OURS = 'enbind';
export const BASELINE = 'dom';
export const PEERS = ['solid', 'svelte', 'lit'];
export const CONTENDERS = [BASELINE, OURS, ...PEERS];

/** enbind's apps, built with another copy of the package. */
export const EARLIER = 'earlier';

/** The contender whose file for an app is APP-VARIANT. */
export const variantOf = (contender, variant) => `${contender}-${variant}`;

export const TITLES = { dom: 'Hand-written', enbind: 'enbind', earlier: 'Earlier enbind', solid: 'Solid', svelte: 'Svelte', lit: 'Lit' };

/** The file in the checkout's dist/ for an entry of the package. With no condition, that is the production build. */
export const resolveOurs = createRequire(new URL('../../package.json', import.meta.url)).resolve;

export const importOurs = (entry) => import(pathToFileURL(resolveOurs(entry)));
