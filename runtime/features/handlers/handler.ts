// Users' binding handlers, as controls.
import { offer } from '../../binding/commit.js';
import { type Behaviour, isNew, type Link, recheck, valueOf } from '../../binding/link.js';
import { binderOf } from '../../form/marks.js';
import { type Job, schedule } from '../../signals/scheduler.js';
import { observe, release, run } from '../../signals/watcher.js';
import { changed, entry, isObject } from '../../values.js';

/** What a handler gets: one element and the field that it is bound to. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface Binding<Value = any, Target extends Element = any> {
  readonly el: Target;
  /** The bound path, with dots. */
  readonly prop: string;
  /** The field's value. Assigning it writes the model, as an edit of the user's. */
  value: Value;
  /** The value before the present one. */
  readonly oldValue: Value | undefined;
  /** For the handler to keep things of this binding in. */
  readonly cache: HandlerCache;
  /** For all handlers of one component. */
  readonly sharedCache: HandlerCache;
  /** The touched, pristine and dirty flags of the view model's fields. */
  readonly state: Record<string, { touched: boolean; pristine: boolean; dirty: boolean }> | undefined;
  /** Has the handler react now. */
  bind(property?: string): void;
}

/** An object that handlers may keep anything in. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type HandlerCache = Record<PropertyKey, any>;

/** Ties a field to an element in a way of its own. */
export interface IBindingHandler {
  /** Shows `binding.value`: at the start, and after each change. `property` is the target that nyaf's forms name. */
  react(binding: Binding, property?: string): void;
  /** Called once, before the first `react`. A handler that has it adds its own listeners. */
  bind?(binding: Binding): void;
  /** Writes `binding.value`. Without `bind`, it is called on the element's `input` and `change` events. */
  listener?(binding: Binding, event: Event): void;
  /** Called when the element is no longer rendered. If it comes back, `bind` is called again. */
  dispose?(binding: Binding): void;
  /** Whether this handler takes an `n-bind` on `element` that names no handler. */
  matches?(element: Element): boolean;
}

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
