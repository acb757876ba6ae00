import { hostOf } from './component/host.js';
import { PRE_RENDER } from './component/life-cycle.js';
import { flushing } from './signals/scheduler.js';

interface Rendering {
  updateComplete: Promise<void>;
}

/** Runs `change`, and waits for the renders that it leads to, async ones included. */
async function apply<Result>(change: () => Result): Promise<Awaited<Result>> {
  const started = new Set<Rendering>();
  const note = ({ target, detail }: CustomEventInit & Event): void => {
    if (detail == PRE_RENDER && hostOf(target)) started.add(target as unknown as Rendering);
  };
  globalThis.document?.addEventListener('lifecycle', note, true);
  try {
    const result = await change();
    await flushing;
    // The loop also reaches the components that these renders add.
    for (const component of started) await component.updateComplete;
    return result;
  } finally {
    globalThis.document?.removeEventListener('lifecycle', note, true);
  }
}

/**
 * Runs `change` and its renders in a view transition, which starts it a frame later. Where the browser has none, or
 * the user asks for reduced motion, it runs at once. Resolves to its result when the renders are on the page.
 */
export function transition<Result>(change: () => Result): Promise<Awaited<Result>> {
  if (!globalThis.document?.startViewTransition || globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return apply(change);
  return new Promise((resolve, reject) => {
    const { ready } = document.startViewTransition(() => apply(change).then(resolve, reject));
    // A transition that is skipped, as by the next one or in a hidden tab, still makes its change.
    ready.catch(() => {});
  });
}
