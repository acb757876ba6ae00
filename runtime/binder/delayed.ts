// `n-lazy` and `n-debounce`: text that waits in its control.
import { attempt } from '../errors.js';
import { observe } from '../reactivity/watcher.js';
import type { Bag } from '../values.js';
import { commit, type Control, keyOf, type Link, parentOf, validation } from './binding.js';

/** The field that text was typed into. By the time it is handed over, the link's path may lead elsewhere. */
interface Destination {
  _parent?: Bag;
  _key: PropertyKey;
  _scope?: Bag;
}

interface DelayedLink extends Link {
  _timer?: ReturnType<typeof setTimeout>;
  _destination?: Destination;
}

function destinationOf(link: Link): Destination {
  return { _parent: parentOf(link), _key: keyOf(link), _scope: link._host?._scope?.() };
}

/** Where the pending text belongs, if that is no longer where the link leads. */
function leftBehind(link: DelayedLink): Destination | undefined {
  const { _destination: typedInto } = link;
  return link._pending && typedInto?._parent && (typedInto._parent != parentOf(link) || typedInto._key !== keyOf(link)) ? typedInto : undefined;
}

function settle(link: DelayedLink, pending: boolean): void {
  clearTimeout(link._timer);
  link._pending = pending;
  validation?._notice(link, 'wait');
}

function flush(link: DelayedLink, event?: Event): void {
  const { _keys: keys, _target: target, _parent: parent } = link;
  const old = leftBehind(link);
  if (old) Object.assign(link, { _keys: [old._key], _target: old._parent, _parent: old._parent });
  link._pending = false;
  try {
    commit(link, event);
  } finally {
    settle(link, false);
    if (old) Object.assign(link, { _keys: keys, _target: target, _parent: parent });
  }
}

/** A record that is replaced by one with the same value in this field is taken for a copy, and keeps the text. */
function followRecord(link: DelayedLink, value: unknown): void {
  const old = leftBehind(link);
  if (!old) return;
  const next = destinationOf(link);
  if (next._scope == old._scope && next._key === old._key && Object.is(old._parent![old._key], value)) link._destination = next;
  else attempt(() => flush(link));
}

/** `n-lazy`, and with a delay `n-debounce`. Any event but typing hands over the text at once. */
export function delayed(control: Control): Control {
  return {
    ...control,
    _listen(link: DelayedLink, event) {
      if (event.type != 'input' && event.type != 'compositionend') return flush(link, event);
      link._destination = destinationOf(link);
      settle(link, true);
      if (link.delay != null) link._timer = setTimeout(() => (link._pending ? flush(link, event) : settle(link, false)), link.delay);
    },
    _write(link, value) {
      observe(undefined, () => followRecord(link, value));
      const { _token: token } = link;
      // A check that typing asked for must not take away what has been typed since.
      if (link._pending && token === link) link._token = value;
      else control._write(link, value);
      // A new value of the model has replaced the text.
      if (link._pending && token !== link && !Object.is(link._token, token)) settle(link, false);
    },
    _stop(link) {
      if (link._pending) attempt(() => flush(link));
      control._stop?.(link);
    },
  };
}
