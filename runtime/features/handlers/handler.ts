// Users' binding handlers, as controls.
import { offer } from '../../binding/commit.js';
import type { HandlerCache, IBindingHandler } from '../../binding/handler.js';
import { type Behaviour, isNew, type Link, recheck, valueOf } from '../../binding/link.js';
import { binderOf } from '../../form/marks.js';
import { type Job, schedule } from '../../signals/scheduler.js';
import { observe, release, run } from '../../signals/watcher.js';
import { changed, entry, isObject } from '../../values.js';

const sharedCaches = /*#__PURE__*/ new WeakMap<object, HandlerCache>();

export function handlerControl(link: Link, handler: IBindingHandler, property?: string): Behaviour {
  let shown: unknown;
  let isBound = false;
  let isStopped = true;
  const binding = {
    el: link.el,
    get prop() {
      return link._keys.join('.');
    },
    get value() {
      // The link follows the value, and the reaction only what else the handler reads.
      return observe(undefined, () => valueOf(link));
    },
    set value(value) {
      if (!changed(value, this.value)) return;
      // The model may refuse or change the value.
      recheck(link);
      offer(link, value);
    },
    oldValue: undefined as unknown,
    cache: {},
    sharedCache: entry(sharedCaches, link._host ?? link, () => ({})),
    get state() {
      return binderOf(link._host)?.state.state;
    },
    bind: () => run(reaction),
  };
  const reaction: Job = {
    _order: link._order,
    _rounds: 0,
    _sources: [],
    _notify: schedule,
    _run() {
      release(reaction);
      if (!isStopped) handler.react?.(binding, property);
    },
  };
  if (!handler.bind) {
    for (const type of ['input', 'change']) link.el.addEventListener(type, (event) => isStopped || handler.listener?.(binding, event));
  }

  return {
    // It takes part in touching and validation, but its handler does the reading.
    _read: handler.listener || handler.bind ? (current) => current : undefined,
    _isFixed: true,
    _listen() {},
    _write(value) {
      const starts = isStopped;
      isStopped = false;
      if (!isBound) observe(undefined, () => handler.bind?.(binding));
      isBound = true;
      if (!isNew(link, value) && !starts && !isObject(value)) return;
      if (value !== shown) binding.oldValue = shown;
      shown = value;
      run(reaction);
    },
    _stop() {
      if (isStopped) return;
      isStopped = true;
      release(reaction);
      // Without `dispose`, the listeners that `bind` added are still there.
      isBound = !handler.dispose;
      handler.dispose?.(binding);
    },
  };
}
