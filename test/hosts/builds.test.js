// The hosts, building once. The parts are in one test file so that they share a process in which each tool is loaded once.
import { describe } from 'vitest';
// Loaded here, so that it cleans up after all the parts.
import './support/project.js';

describe('an app', () => import('./builds/app.js'));
describe('mistakes', () => import('./builds/mistakes.js'));
describe('layouts', () => import('./builds/layouts.js'));
describe('warm caches', () => import('./builds/caches.js'));
describe('the modules that a bundler picks', () => import('./builds/resolution.js'));
describe('set-ups', () => import('./builds/set-ups.js'));
describe('the files that a plugin takes', () => import('./builds/selection.js'));
describe('other versions of TypeScript', () => import('./builds/typescript.js'));
