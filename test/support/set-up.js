import { findChromium } from './chromium.js';

/** Runs before any worker, so that only one process fetches a browser. */
export function setup() {
  findChromium();
}
