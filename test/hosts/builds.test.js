// The hosts, building once. The parts are in one test file so that they share a process in which each tool is loaded once.
import { describe } from 'vitest';
import { useSharedBrowser } from '../support/shared-browser.js';
import { useInstalledPackage } from './support/project.js';

useInstalledPackage();
const browser = useSharedBrowser();

describe('an app', async () => (await import('./builds/app.js')).describeApp(browser));
describe('real forms', async () => (await import('./builds/forms.js')).describeForms(browser));
describe('mistakes', () => import('./builds/mistakes.js'));
describe('layouts', () => import('./builds/layouts.js'));
describe('warm caches', () => import('./builds/caches.js'));
describe('the modules that a bundler picks', () => import('./builds/resolution.js'));
describe('set-ups', () => import('./builds/set-ups.js'));
describe('the files that a plugin takes', () => import('./builds/selection.js'));
describe('other versions of TypeScript', () => import('./builds/typescript.js'));
