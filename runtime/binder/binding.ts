import type { Host } from '../component/host.js';
import { type Job, schedule } from '../reactivity/scheduler.js';
import { track, trigger } from '../reactivity/watcher.js';
import { type Bag, isObject } from '../values.js';

/** Whatever is bound. Each control knows which of these members its element really has. */
export interface BoundElement extends HTMLInputElement {
  $bindings?: Link[];
  $value?: unknown;
}

/** How one kind of element shows a value, and how it gives one back. */
export interface Control {
  /** Its name for `excludeHandlers`. A control without one cannot be replaced by a handler that `matches`. */
  _name?: string;
  /** Shows the model's value. It runs on every render, so it writes only what has changed. */
  _write(link: Link, value: unknown): void;
  /** The value that the element means, or `current` where it means no change. A one-way control has none. */
  _read?(link: Link, current: unknown): unknown;
  /** What tells whether the element has changed in silence, where that is not simply its `value`. */
  _shown?(link: Link): unknown;
  /** Converts text, for `n-trim` and `n-number`. */
  _parse?(value: unknown): unknown;
  /** Takes the element's events in place of `commit`. */
  _listen?(link: Link, event: Event): void;
  /** Changes the model's collection in place, and gives what to assign. */
  _merge?(current: unknown, next: unknown): unknown;
  /** A copy of a value that `_merge` would change. */
  _copy?(value: unknown): unknown;
  /** For a control that is only known at run time: the one that the element needs now. */
  _pick?(element: BoundElement): Control;
  /** Whether it is `n-error`, which makes its field count in a form even without a control. */
  _isMessage?: boolean;
  _stop?(link: Link): void;
}

/** One element, tied to one field. As a job, it brings the element up to date. */
export interface Link extends Job, EventListenerObject {
  el: BoundElement;
  /** `n-compare` */
  compare?(a: unknown, b: unknown): unknown;
  trueValue?: unknown;
  falseValue?: unknown;
  /** `n-debounce` */
  delay?: number;

  _control: Control;
  /** `n-change` */
  _allow?(value: unknown, event?: Event): unknown;
  /** The component whose render keeps the link alive, and the number of the render that last used it. */
  _keeper?: Host;
  _render?: number;
  /** The component that the field belongs to. */
  _host?: Host;
  /** Where `_keys` start; undefined for the host's view model or data. */
  _target?: object;
  _keys: PropertyKey[];
  /** The object that holds the field, as of the last update. */
  _parent?: Bag;
  _initial?: unknown;
  /** What was last shown, as its control describes it. */
  _token?: unknown;
  /** What the element showed when element and model last agreed. */
  _seen?: unknown;
  /** The last reset that has restored the field. */
  _resetBy?: Event;
  _afterInput?: boolean;
  _composing?: boolean;
  /** Whether `selected` has had its chance to seed the model. */
  _seeded?: boolean;
  /** Whether there is text that the model has not been given yet. */
  _pending?: boolean;
}

/** What validation adds to every link. */
export interface Validation {
  _updated(link: Link): void;
  /** Takes the place of `commit` where there is a shorter way, and tells whether there was. */
  _commit(link: Link): boolean;
  /** Hears of `edit`, `blur`, `submit` and `wait`. */
  _notice(link: Link, what: string): void;
  /** Returns whether it has restored the value itself. */
  _reset(link: Link, event: Event): boolean | undefined;
  /** The state of the link's field: undefined without rules. */
  _verdict(link: Link): { _field: object; _valid: boolean; _waiting: boolean } | undefined;
}

/** A variable that nothing assigns, in an app without validation, takes all its uses out of the bundle with it. */
export let validation: Validation | undefined;

export function setValidation(hooks: Validation): void {
  validation = hooks;
}

export function keyOf(link: Link): PropertyKey {
  return link._keys.at(-1)!;
}

/** Follows the path to the object that holds the field. With `create`, a nullish step is filled in. */
export function parentOf(link: Link, create?: boolean): Bag | undefined {
  // Data is read without its proxy: a write there would ask for a render whether or not the render needs it.
  let parent = (link._target ?? link._host!._scope?.() ?? link._host!._values) as Bag | undefined;
  for (const key of link._keys.slice(0, -1)) {
    if (create && parent![key] == null) {
      parent![key] = {};
      trigger(parent!, key);
    }
    parent = readKey(parent, key) as Bag | undefined;
  }
  return parent;
}

export function readKey(parent: Bag | undefined, key: PropertyKey): unknown {
  if (isObject(parent)) track(parent, key);
  return parent?.[key];
}

export function valueOf(link: Link): unknown {
  return readKey(parentOf(link), keyOf(link));
}

/** Writes the field, and tells all that show it. */
export function write(link: Link, value: unknown): void {
  const { _host: host, _keys: keys } = link;
  const key = keyOf(link);
  // A step that is filled in here is no new record, so the link keeps its initial value.
  const parent = (link._parent = parentOf(link, true)!);
  parent[key] = link._control._merge?.(parent[key], value) ?? value;
  trigger(parent, key);
  if (link._target) {
    trigger(parent);
    if (host) schedule(host);
  } else if (host!._scope) {
    return;
  } else {
    trigger(host!._data, keys[0]);
  }
  host?._onEdit?.(parent, key);
}

/** Whether `token` is not what was shown last. While it is, the element is the user's, and is left alone. */
export function isNew(link: Link, token: unknown): boolean {
  return !Object.is(link._token, (link._token = token));
}

export function shownBy(link: Link): unknown {
  return link._control._shown ? link._control._shown(link) : link.el.value;
}

/** Has the element checked against the model, even if the model has not changed. */
export function recheck(link: Link): void {
  link._token = link;
  link._seen = shownBy(link);
  schedule(link);
}

/** Gives the model a value of the user's, unless `n-change` refuses it. */
export function offer(link: Link, value: unknown, event?: Event): void {
  if (link._allow?.(value, event) !== false) {
    write(link, value);
    validation?._notice(link, 'edit');
  }
}

/** Brings the model up to date with the element. */
export function commit(link: Link, event?: Event): void {
  if (validation?._commit(link)) return;
  const current = valueOf(link);
  const value = link._control._read!(link, current);
  // The model may refuse or change the value, or throw.
  recheck(link);
  if (!Object.is(value, current)) offer(link, value, event);
}
