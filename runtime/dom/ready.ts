import { renderingHost } from '../component/host.js';
import { onLifeCycle, DISCONNECT, RENDER } from '../component/life-cycle.js';
import { attempt } from '../errors.js';
import { observe, trigger } from '../reactivity/watcher.js';

export type Ready = (element: never) => unknown;

/** Each looks whether its element has entered or left the document. */
const checks = /*#__PURE__*/ new Set<() => void>();
let observer: MutationObserver | undefined;

function checkAll(): void {
  for (const check of checks) check();
  if (!checks.size) observer?.disconnect();
}

/**
 * `n-ready`. The returned function takes each render's callback, which is called when the element enters the document.
 * What the callback returns, if it is a function, runs when the element leaves.
 */
export function ready(element: Element): (callback?: Ready) => void {
  const host = renderingHost();
  let callback: Ready | undefined;
  let entered = false;
  let cleanUp: unknown;
  let asked: number;

  const check = (): void => {
    if (element.isConnected != entered) {
      entered = !entered;
      observe(undefined, () =>
        attempt(() => {
          if (entered) cleanUp = callback?.(element as never);
          else if (typeof cleanUp == 'function') cleanUp();
        }),
      );
      // The callback may have given the element the `val` method that its binding waits for.
      trigger(element);
      if (!entered || typeof cleanUp != 'function') checks.delete(check);
    } else if (!entered && host && asked != host._renders) {
      // It never entered, and its component no longer renders it.
      checks.delete(check);
    }
  };

  // The observer sees neither into shadow roots nor before the next microtask.
  if (host) onLifeCycle(host._element, checkAfterStep);
  return (next) => {
    callback = next;
    asked = host?._renders ?? 0;
    if (!entered) {
      checks.add(check);
      (observer ??= new MutationObserver(checkAll)).observe(document, { childList: true, subtree: true });
      queueMicrotask(check);
    }
  };
}

function checkAfterStep(step: number): void {
  if (step == RENDER || step == DISCONNECT) checkAll();
}
