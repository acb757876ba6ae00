// `n-lazy` and `n-debounce`: text that waits in its control.
import { attempt } from '../errors.js';
import { validation } from '../hooks.js';
import { observe } from '../signals/watcher.js';
import type { Bag } from '../values.js';
import { commit } from './commit.js';
import { type Control, keyOf, type Link, ownerOf, UNKNOWN } from './link.js';

/** The field that text was typed into. By the time it is handed over, the link's path may lead elsewhere. */
interface Destination {
  _owner?: Bag;
  _key: PropertyKey;
  _scope?: Bag;
}

export interface DelayedLink extends Link {
  /** `n-debounce` */
  delay?: number;
  /** Whether there is text that the model has not been given yet. */
  _pending?: boolean;
  _timer?: ReturnType<typeof setTimeout>;
  _destination?: Destination;
}

function destinationOf(link: Link): Destination {
  return { _owner: ownerOf(link), _key: keyOf(link), _scope: link._host?._model?.scope };
}

/** Where the pending text belongs, if that is no longer where the link leads. */
function leftBehind(link: DelayedLink): Destination | undefined {
  const { _destination: typedInto } = link;
  return link._pending && typedInto?._owner && (typedInto._owner != ownerOf(link) || typedInto._key !== keyOf(link)) ? typedInto : undefined;
}

function settle(link: DelayedLink, pending: boolean): void {
  clearTimeout(link._timer);
  link._pending = pending;
  validation?._notice(link, 'wait');
}

function flush(link: DelayedLink, event?: Event): void {
  const { _access: access, _keys: keys, _target: target, _owner: owner } = link;
  const old = leftBehind(link);
  if (old) Object.assign(link, { _access: { ...access, find: undefined }, _keys: [old._key], _target: old._owner, _owner: old._owner });
  link._pending = false;
  try {
    commit(link, event);
  } finally {
    settle(link, false);
    if (old) Object.assign(link, { _access: access, _keys: keys, _target: target, _owner: owner });
  }
}

/** A record that is replaced by one with the same value in this field is taken for a copy, and keeps the text. */
function followRecord(link: DelayedLink, value: unknown): void {
  const old = leftBehind(link);
  if (!old) return;
  const next = destinationOf(link);
  if (next._scope == old._scope && next._key === old._key && Object.is(old._owner![old._key], value)) link._destination = next;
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
    // While text waits, the element never counts as seen.
    _peek: (link: DelayedLink) => (link._pending ? NaN : control._peek ? control._peek(link) : link.el.value),
    _flush: (link: DelayedLink) => link._pending && flush(link, new Event('change')),
    _forget(link) {
      settle(link, false);
      control._forget?.(link);
    },
    _write(link: DelayedLink, value) {
      observe(undefined, () => followRecord(link, value));
      const { _shown: token } = link;
      // A check that typing asked for must not take away what has been typed since.
      if (link._pending && token === UNKNOWN) link._shown = value;
      else control._write(link, value);
      // A new value of the model has replaced the text.
      if (link._pending && token !== UNKNOWN && !Object.is(link._shown, token)) settle(link, false);
    },
    _stop(link: DelayedLink) {
      if (link._pending) attempt(() => flush(link));
      control._stop?.(link);
    },
  };
}
