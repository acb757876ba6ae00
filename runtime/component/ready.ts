import { read } from '../dom/native.js';
import { attempt } from '../errors.js';
import { server } from '../platform.js';
import { observe, trigger } from '../signals/watcher.js';
import { renderingHost } from './host.js';
import { onLifeCycle, DISCONNECT, RENDER } from './life-cycle.js';

export type Ready = (element: never) => unknown;

/** The checks that wait for their element to enter the document. It may never do so, so only the element holds them. */
const checks = /*#__PURE__*/ new Set<WeakRef<() => void>>();
const checksOfElements = /*#__PURE__*/ new WeakMap<Element, () => void>();
/** Those that wait for their element to leave, which they have to outlive. */
const leaving = /*#__PURE__*/ new Set<() => void>();
let observer: MutationObserver | undefined;

function checkAll(): void {
  for (const check of leaving) check();
  for (const reference of checks) {
    const check = reference.deref();
    if (check) check();
    else checks.delete(reference);
  }
  if (!checks.size && !leaving.size) observer?.disconnect();
}

/** Watches the tree that `node` is in, and those around it: shadow roots and a document, which may be another window's. */
function watchRoots(node: Node): void {
  const root = read(node, 'getRootNode').call(node);
  (observer ??= new MutationObserver(checkAll)).observe(root, { childList: true, subtree: true });
  if (root.nodeType == Node.DOCUMENT_FRAGMENT_NODE && (root as ShadowRoot).host) watchRoots((root as ShadowRoot).host);
}

/**
 * `n-ready`. The returned function takes each render's callback, which is called when the element enters the document.
 * What the callback returns, if it is a function, runs when the element leaves.
 */
export function ready(element: Element): (callback?: Ready) => void {
  // A server has no page for the element to enter.
  if (server) return () => {};
  const host = renderingHost();
  let callback: Ready | undefined;
  let entered = false;
  let cleanUp: unknown;
  let asked: number;

  const check = (): void => {
    if (read(element, 'isConnected') != entered) {
      entered = !entered;
      observe(undefined, () =>
        attempt(() => {
          if (entered) cleanUp = callback?.(element as never);
          else if (typeof cleanUp == 'function') cleanUp();
        }),
      );
      // The callback may have given the element the `val` method that its binding waits for.
      trigger(element);
      checks.delete(reference);
      if (entered && typeof cleanUp == 'function') {
        leaving.add(check);
        watchRoots(element);
      } else {
        leaving.delete(check);
      }
    } else if (!entered && host && asked != host._renders) {
      // It never entered, and its component no longer renders it.
      checks.delete(reference);
    }
  };
  const reference = new WeakRef(check);
  checksOfElements.set(element, check);

  // The observer sees neither into other shadow roots nor before the next microtask.
  if (host) onLifeCycle(host._element, checkAfterStep);
  return (next) => {
    callback = next;
    asked = host?._renders ?? 0;
    if (!entered) {
      checks.add(reference);
      watchRoots(document);
      queueMicrotask(check);
    }
  };
}

function checkAfterStep(step: number): void {
  if (step == RENDER || step == DISCONNECT) checkAll();
}
