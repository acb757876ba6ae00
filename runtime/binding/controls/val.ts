import { schedule } from '../../signals/scheduler.js';
import { track } from '../../signals/watcher.js';
import { isObject } from '../../values.js';
import { commit } from '../commit.js';
import { type Control, isNew, type Link, parse, UNKNOWN } from '../link.js';

interface Widget extends Element {
  val?(value?: unknown): unknown;
}

export function hasVal(element: Element): boolean {
  return typeof (element as Widget).val == 'function';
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
  return (link) => {
    const inner = control(link);
    const widget = link.el as Widget;
    let hadVal: boolean | undefined;
    let hearsCalls = false;
    let isWriting = false;
    return {
      ...inner,
      _isInert: () => !hasVal(widget) && (!inner._read || !!inner._isInert?.()),
      _read: (current) => (hasVal(widget) ? parse(link, widget.val!()) : inner._read ? inner._read(current) : current),
      _listen(_, event) {
        // A widget's inner field fires `input`, which tells nothing of `val()`, so the next `change` has to count.
        if (hasVal(widget)) link._lastEvent = undefined;
        if (!isWriting && (!hasVal(widget) || event.type != 'input')) (inner._listen ?? commit)(link, event);
      },
      _write(value) {
        // `n-ready` or the component's Load hook may still install the method.
        track(widget);
        if (hadVal === undefined) schedule(link);
        if (hadVal != (hadVal = hasVal(widget))) link._shown = UNKNOWN;
        if (!hadVal) {
          if (!waits || widget.isConnected) inner._write(value);
          return;
        }
        if (!hearsCalls) listenForCalls(link);
        hearsCalls = true;
        const token = isObject(value) && Symbol.iterator in value ? [...(value as unknown as unknown[])].join('\0') : value;
        if (!isNew(link, token) || parse(link, widget.val!()) === value) return;
        // A widget may announce the value that it has just been given, in its own spelling.
        isWriting = true;
        try {
          widget.val!(value ?? '');
        } finally {
          isWriting = false;
        }
      },
    };
  };
}
