// Watchers that live as long as their owner, which what they have read must not keep alive.
import { Derived } from './derived.js';
import { observe, type Readers, type Watcher } from './watcher.js';

/** It leaves the sets of readers that outlive the owner. */
const finalizer = /*#__PURE__*/ new FinalizationRegistry<WeakRef<Readers>[]>((trace) => {
  for (const reference of trace) {
    const readers = reference.deref();
    for (const reader of readers ?? []) if ((reader as Relay)._trace == trace) readers!.delete(reader);
  }
});

interface Relay extends Watcher {
  _trace: WeakRef<Readers>[];
}

function relayTo(reference: WeakRef<() => void>): Relay {
  return { _sources: [], _trace: [], _notify: () => reference.deref()?.() };
}

/** Gives a function that runs `read`, in place of its last one, and has `onChange` called when something that was read changes. */
export function weakObserver(onChange: () => void): <Result>(read: () => Result) => Result {
  const relay = relayTo(new WeakRef(onChange));
  // A source holds its value, which may lead back to the owner. So the owner holds the sources, and the relay does not.
  const owned = { _onChange: onChange, _sources: [] as Readers[] };
  finalizer.register(owned, relay._trace);
  return (read) => {
    for (const readers of owned._sources.splice(0)) readers.delete(relay);
    try {
      return observe(relay, read);
    } finally {
      owned._sources = relay._sources.splice(0);
      relay._trace.length = 0;
      for (const readers of owned._sources) relay._trace.push(((readers as Readers & { _weak?: WeakRef<Readers> })._weak ??= new WeakRef(readers)));
    }
  };
}

/** Runs `work` now, and again whenever something that it has read changes, before anybody reads what it does. It lasts while its result is held. */
export function standing(work: () => void): Derived {
  const observeWeakly = weakObserver(() => derived._notify());
  const derived = new Derived(() => observeWeakly(work));
  observe({ _sources: [], _notify() {} }, () => derived._read());
  return derived;
}
