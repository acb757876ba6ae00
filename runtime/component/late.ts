import { fresh, type Site, type Update, use } from '../dom/site.js';
import { active, observe, setActive } from '../signals/watcher.js';
import { type Host, renderingHost } from './host.js';

/** `use` or `keyed` for JSX that holds an `await` or a `yield`: the nodes are taken after the values are there. */
export function late(site: Site, key?: unknown, start: (site: Site, key?: unknown) => Update = use): Update {
  return (...values) => start(site, key)(...values);
}

/** `fresh` for JSX that holds an `await` or a `yield`, which cannot move into a function. */
export function unshared(site: Site): Update {
  return (...values) => fresh(() => site()(...values));
}

function enterRender(host?: Host): void {
  setActive(host);
  if (host) host._within = host._pass;
}

/**
 * `await resume(value)` is `await value`, but the code after it is still part of the render before it, unless that
 * render has ended or was overtaken.
 */
export function resume(value: unknown): unknown {
  const host = renderingHost();
  const pass = host?._within && host._pass;
  if (!pass) return value;
  // Settling the await queues its continuation, which thus runs between these two microtasks and nothing else does.
  const inRender = (settle: (result: unknown) => void) => (result: unknown) => {
    queueMicrotask(() => host._pass == pass && host._within && enterRender(host));
    settle(result);
    queueMicrotask(() => enterRender());
  };
  return {
    then(resolve: (result: unknown) => void, reject: (error: unknown) => void): void {
      Promise.resolve(value).then(inRender(resolve), inRender(reject));
    },
  };
}

/** A callback of `then`, `catch` or `finally`, as a part of the render that passes it, while that is under way. */
export function continued<Args extends unknown[]>(callback: (...args: Args) => unknown): (...args: Args) => unknown {
  const host = renderingHost();
  const pass = host?._within && host._pass;
  return (...args) => {
    if (!pass || host._pass != pass || !host._within || active) return callback(...args);
    host._within = pass;
    return observe(host, () => callback(...args));
  };
}
