import { server } from './platform.js';

/** Runs users' code, so that its failure stops nothing else. An error is reported as an uncaught one would be. */
export function attempt(action: () => unknown): void {
  try {
    if (server) server._await(action());
    else action();
  } catch (error) {
    report(error);
  }
}

/** Reports an error without unwinding the caller. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}
