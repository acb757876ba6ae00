import { createRequire } from 'node:module';
import type TS from 'typescript';

const copies = new WeakMap<typeof TS, typeof TS>();

/** Each export of TypeScript is a getter, and a walk reads dozens of them per node. */
function withoutGetters(instance: typeof TS): typeof TS {
  if (!copies.has(instance)) copies.set(instance, { ...instance });
  return copies.get(instance)!;
}

/** Our own copy. It is required rather than imported, which spares Node a scan of 9 MB for export names. */
const ownTypeScript = createRequire(import.meta.url)('typescript') as typeof TS;

/** The compiler that the nodes at hand come from. Syntax kinds differ between versions: read it only inside functions. */
export let ts = withoutGetters(ownTypeScript);

/** Runs `work` with the TypeScript instance of a host, such as the one that ts-patch has patched. */
export function withTypeScript<Result>(instance: typeof TS | undefined, work: () => Result): Result {
  const outer = ts;
  ts = instance ? withoutGetters(instance) : outer;
  try {
    return work();
  } finally {
    ts = outer;
  }
}

/** Whether the compiler at hand is one whose nodes we know. */
export function isSupported(): boolean {
  return /^(5\.9|6\.\d+)$/.test(ts.versionMajorMinor);
}
