import { createRequire } from 'node:module';
import type TS from 'typescript';

/** Our own copy. It is required rather than imported, which spares Node a scan of 9 MB for export names. */
const ownTypeScript = createRequire(import.meta.url)('typescript') as typeof TS;

/** The compiler that the nodes at hand come from. Syntax kinds differ between versions: read it only inside functions. */
export let ts = ownTypeScript;

/** Runs `work` with the TypeScript instance of a host, such as the one that ts-patch has patched. */
export function withTypeScript<Result>(instance: typeof TS | undefined, work: () => Result): Result {
  const outer = ts;
  ts = instance ?? outer;
  try {
    return work();
  } finally {
    ts = outer;
  }
}
