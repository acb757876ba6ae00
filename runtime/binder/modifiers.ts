import { attempt } from '../errors.js';
import { commit, type Control, type Link, validation } from './binding.js';
import { toNumber } from './controls/number.js';

/** `n-change` */
export function setAllow(link: Link, allow?: (value: unknown, event?: Event) => unknown): void {
  const { el } = link;
  link._allow = (value, event) => allow?.(/checkbox|radio/.test(el.type) ? el.checked : value, event);
}

/** `n-trim` */
export function trimmed(control: Control): Control {
  return { ...control, _parse: (value) => (typeof value == 'string' ? value.trim() : value) };
}

/** `n-number` */
export function numeric(control: Control): Control {
  return { ...control, _parse: toNumber };
}

interface DelayedLink extends Link {
  _timer?: ReturnType<typeof setTimeout>;
}

/** `n-lazy`, and with a delay `n-debounce`. Any event but typing hands over the text at once. */
export function delayed(control: Control): Control {
  const settle = (link: DelayedLink, pending: boolean): void => {
    clearTimeout(link._timer);
    link._pending = pending;
    validation?._notice(link, 'wait');
  };
  const flush = (link: DelayedLink, event?: Event): void => {
    link._pending = false;
    try {
      commit(link, event);
    } finally {
      settle(link, false);
    }
  };
  return {
    ...control,
    _listen(link: DelayedLink, event) {
      if (event.type != 'input' && event.type != 'compositionend') return flush(link, event);
      settle(link, true);
      if (link.delay != null) link._timer = setTimeout(() => (link._pending ? flush(link, event) : settle(link, false)), link.delay);
    },
    _write(link, value) {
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
