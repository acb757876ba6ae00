// `n-lazy` and `n-debounce`: text that waits in its control.
import { attempt } from '../errors.js';
import { observe } from '../signals/watcher.js';
import type { Bag } from '../values.js';
import { commit } from './commit.js';
import { type Control, keyOf, type Link, ownerOf, UNKNOWN, valueOf } from './link.js';

/** The field that text was typed into. By the time it is handed over, the link's path may lead elsewhere. */
interface Destination {
  _owner?: Bag;
  _key: PropertyKey;
  _scope?: Bag;
  /** What the field held then. */
  _value: unknown;
}

function destinationOf(link: Link): Destination {
  return { _owner: ownerOf(link), _key: keyOf(link), _scope: link._host?._model?.scope, _value: valueOf(link) };
}

/** `n-lazy`, and with a delay `n-debounce`. Any event but typing hands over the text at once. */
export function delayed(control: Control): Control {
  return (link) => {
    const inner = control(link);
    /** Set while there is text that the model has not been given yet. */
    let typedInto: Destination | undefined;
    let timer: ReturnType<typeof setTimeout>;

    const hold = (destination?: Destination): void => {
      const isChange = !typedInto != !destination;
      clearTimeout(timer);
      typedInto = destination;
      if (isChange) link._companion?._hear(link, new Event('wait'));
    };
    /** Where the pending text belongs, if that is no longer where the link leads. */
    const leftBehind = (): Destination | undefined => (typedInto?._owner && (typedInto._owner != ownerOf(link) || typedInto._key !== keyOf(link)) ? typedInto : undefined);
    const flush = (event?: Event): void => {
      const { _keys: keys, _target: target, _owner: owner } = link;
      const old = leftBehind();
      if (old) Object.assign(link, { _keys: [old._key], _target: old._owner, _owner: old._owner });
      hold();
      try {
        (inner._listen ?? commit)(link, event ?? new Event('change'));
      } finally {
        if (old) Object.assign(link, { _keys: keys, _target: target, _owner: owner });
      }
    };
    /** A record that is replaced by one with the same value in this field is taken for a copy, and keeps the text. */
    const followRecord = (value: unknown): void => {
      const old = leftBehind();
      if (!old) return;
      const next = destinationOf(link);
      if (next._scope == old._scope && next._key === old._key && Object.is(old._owner![old._key], value)) typedInto = next;
      else attempt(flush);
    };

    return {
      ...inner,
      _listen(_, event) {
        if (!/input|composition/.test(event.type)) return flush(event);
        hold(destinationOf(link));
        // A delay that is given as undefined, as by an optional prop, is none.
        if ('delay' in link) timer = setTimeout(() => flush(event), link.delay);
      },
      // While text waits, the element never counts as seen.
      _peek: () => (typedInto ? NaN : inner._peek ? inner._peek() : link.el.value),
      _isWaiting: () => !!typedInto && 'delay' in link,
      _flush: () => typedInto && flush(),
      _forget() {
        hold();
        inner._forget?.();
      },
      _write(value) {
        observe(undefined, () => followRecord(value));
        // What has been typed stays, unless the model has got a new value.
        if (typedInto && Object.is(typedInto._value, value)) return;
        if (typedInto) link._shown = UNKNOWN;
        hold();
        inner._write(value);
      },
      _stop() {
        if (typedInto) attempt(flush);
        inner._stop?.();
      },
    };
  };
}
