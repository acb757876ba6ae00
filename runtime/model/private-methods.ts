// A method that uses a `#private` field cannot run on a proxy. It runs on the object, and what it has done shows by comparison.
import { hasChanged, takeSnapshot } from '../signals/snapshot.js';
import { active } from '../signals/watcher.js';
import { entry, isThenable } from '../values.js';
import { PRIVATE, trackedOf } from './tracked.js';

export type Method = (...args: unknown[]) => unknown;

type Wrap = (value: unknown) => unknown;

const methods = /*#__PURE__*/ new WeakMap<Method, Method>();

function onTarget(method: Method, reactive: Wrap): Method {
  return function (this: unknown, ...args) {
    const tracked = trackedOf(this);
    if (!tracked) return method.apply(this, args);
    // In a render or a rule it is taken to read all of the object, and elsewhere to write.
    const isReading = !!active;
    const before = takeSnapshot(isReading ? this : tracked._target);
    const announce = (): void => {
      for (const part of before) if (hasChanged(new Map([part]))) trackedOf(reactive(part[0]))?._triggerAll();
      tracked._trigger(PRIVATE);
    };
    tracked._track(PRIVATE);
    try {
      const result = method.apply(tracked._target, args);
      if (!isReading && isThenable(result)) result.then(announce, announce);
      return reactive(result);
    } finally {
      if (!isReading) announce();
    }
  };
}

/** `method`, or what stands in for it. Below ES2022, compilers reach private fields through helpers of these names. */
export function callable(method: Method, reactive: Wrap): Method {
  return entry(methods, method, () => (/\.#\w|__(classP|p)rivate/.test(String(method)) && !/^class\b/.test(String(method)) ? onTarget(method, reactive) : method));
}
