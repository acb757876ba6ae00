/** Reports an error as an uncaught one would be, without unwinding the caller. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** Runs users' code, so that its failure stops nothing else. */
export function attempt(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}
