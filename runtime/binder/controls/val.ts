import { schedule } from '../../signals/scheduler.js';
import { track } from '../../signals/watcher.js';
import { isObject } from '../../values.js';
import { commit } from '../commit.js';
import { type Control, isNew, type Link, UNKNOWN } from '../link.js';
import { parse } from './text.js';

interface Widget extends Element {
  val?(value?: unknown): unknown;
}

interface WidgetLink extends Link {
  _hasVal?: boolean;
  _hearsCalls?: boolean;
  _writing?: boolean;
}

function hasVal({ el }: Link): boolean {
  return typeof (el as Widget).val == 'function';
}

/** jSuites dispatches no event: it calls the element's `oninput` with an object that looks like one. */
function listenForCalls(link: Link): void {
  const { el } = link;
  const { oninput: own } = el;
  el.oninput = (event) => {
    if (!(event instanceof Event)) link.handleEvent(new Event('change'));
    return own?.call(el, event);
  };
}

/**
 * Through `val()` and `val(value)` once the element has that method, and through `control` until then.
 * With `waits`, nothing is written before `n-ready` has had its turn.
 */
export function orVal(control: Control, waits?: boolean): Control {
  return {
    ...control,
    _pick: (element) => (typeof (element as Widget).val == 'function' ? { ...control, _name: 'val' } : (control._pick?.(element) ?? control)),
    _read: (link, current) => (hasVal(link) ? parse(link, (link.el as Widget).val!()) : control._read ? control._read(link, current) : current),
    _listen(link: WidgetLink, event) {
      // A widget's inner field fires `input`, which tells nothing of `val()`, so the next `change` has to count.
      if (hasVal(link)) link._lastEvent = undefined;
      if (!link._writing && (!hasVal(link) || event.type != 'input')) (control._listen ?? commit)(link, event);
    },
    _write(link: WidgetLink, value) {
      const widget = link.el as Widget;
      // `n-ready` or the component's Load hook may still install the method.
      track(widget);
      if (link._hasVal === undefined) schedule(link);
      if (link._hasVal != (link._hasVal = hasVal(link))) link._shown = UNKNOWN;
      if (!link._hasVal) {
        if (!waits || widget.isConnected) control._write(link, value);
        return;
      }
      if (!link._hearsCalls) listenForCalls(link);
      link._hearsCalls = true;
      const token = isObject(value) && Symbol.iterator in value ? [...(value as unknown as unknown[])].join('\0') : value;
      if (!isNew(link, token) || link._control._read!(link, value) === value) return;
      // A widget may announce the value that it has just been given, in its own spelling.
      link._writing = true;
      try {
        widget.val!(value ?? '');
      } finally {
        link._writing = false;
      }
    },
  };
}
