// Code that uses a `#private` field, or the inside of a Set or a Map, cannot run on a proxy. It runs on the object itself.
import { original } from '../signals/records.js';
import { entriesOf, isCollection, takeSnapshot } from '../signals/snapshot.js';
import { active, track, trigger } from '../signals/watcher.js';
import { entry, isThenable } from '../values.js';
import type { Method, Tracked } from './tracked.js';

/** Runs `action`, which is taken to read all of the object. What it has written shows by reading that. */
export function onTarget(record: Tracked, action: () => unknown, writes?: boolean, isSize?: boolean): unknown {
  const announce = (): void => {
    (writes ? trigger : track)(record._target);
    if (!isSize) takeSnapshot(record._proxy);
  };
  try {
    const result = action();
    if (writes && isThenable(result)) result.then(announce, announce);
    return record._wrap(result);
  } finally {
    announce();
  }
}

/** The methods that go over a list without changing it. */
const SURVEYS = /^(map|flatMap|filter|reduce|some|every|find|findIndex|join|includes|indexOf|lastIndexOf)$/;

/** The key under which a list announces any change of its items. */
export const ITEMS = 0;

/** Below ES2022, compilers reach private fields through helpers of these names. */
const USES_PRIVATE = /^(?!class\b)[^]*(\.#\w|__(classP|p)rivate)/;
const verdicts = /*#__PURE__*/ new WeakMap<Method, [usesPrivate: boolean]>();

/** `method`, or what stands in for it. */
export function methodOf(record: Tracked, method: Method, key: PropertyKey): Method {
  const { _target: target, _proxy: proxy } = record;
  if (key == 'constructor') return method;
  if (isCollection(target) && key in (target instanceof Set ? Set : Map).prototype) {
    return (...args) => {
      track(target);
      if (key == 'forEach') return entriesOf(proxy).forEach(([at, item]) => (args[0] as Method).call(args[1], item, at, proxy));
      // A collection that was made from items of the model holds their proxies.
      const result = method.apply(target, args.map((item) => (target.has(record._wrap(item)) ? record._wrap(item) : original(item))));
      if (/^(add|set|delete|clear)$/.test(String(key))) trigger(target);
      // What an iterator hands out is part of the model too.
      return /keys|values|entries|iterator/.test(String(key)) ? [...(result as unknown[])].map((item) => record._wrap(item)).values() : record._wrap(result);
    };
  }
  if (Array.isArray(target) && SURVEYS.test(String(key))) {
    // On a plain list of the items it runs several times as fast as through the proxy, and is one read instead of many.
    return (first, ...rest) => {
      track(target, ITEMS);
      const isGivenList = typeof first == 'function' && first.length > (key == 'reduce' ? 3 : 2);
      return method.call(isGivenList ? proxy : target.map((item, index) => record._wrap(item, index)), record._wrap(first), ...rest);
    };
  }
  // In a render or a rule it is taken to read, and elsewhere to write.
  const [usesPrivate] = entry(verdicts, method, () => [USES_PRIVATE.test(String(method))]);
  return usesPrivate || isCollection(target) ? (...args) => onTarget(record, () => method.apply(target, args), !active) : method;
}
