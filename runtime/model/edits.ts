// What a view model means for bindings and renders: its edits announce themselves, so little else has to run.
import { keyOf, type Link, ownerOf } from '../binder/link.js';
import type { Host } from '../component/host.js';
import type { ComponentClass } from '../component/statics.js';
import { installModels } from '../hooks.js';
import { schedule } from '../reactivity/scheduler.js';
import { takeSnapshot } from '../reactivity/snapshot.js';
import { trigger } from '../reactivity/watcher.js';
import { type Bag, isObject } from '../values.js';
import { thaw } from './frozen.js';
import type { ModelBinder } from './model-binder.js';
import { reactive, reassignments } from './reactive.js';
import { original, trackedOf } from './tracked.js';
import { useValidation } from './validation.js';
import { walk } from './walk.js';

interface QuietHost extends Host {
  /** The render that `_isQuiet` is about, and `stampOf` then. */
  _judged?: number;
  _stamp?: number;
  _isQuiet?: boolean;
  _lastReset?: Event;
}

/** Differs whenever something that is not tracked may have changed: after `refresh()`, a write to `data`, and the like. */
export function stampOf(host: Host): number {
  return (host._request ?? 0) + reassignments;
}

/** Asks for a render for a change that is tracked, in which all that has not read it may be passed over. */
export function wake(host: Host): void {
  const { _request: request } = host;
  schedule(host);
  host._request = request;
}

function isQuiet(host: QuietHost): boolean {
  if (host._judged != (host._judged = host._renders)) host._isQuiet = host._stamp === (host._stamp = stampOf(host));
  return host._isQuiet!;
}

/** Whether the render of `host` may show something that is not tracked, such as a plain field. */
function mayShowUntracked({ _element: element, _values: values }: Host): boolean {
  return (element.constructor as ComponentClass).$tracked != element.constructor || Object.values(values).some((value) => isObject(value) && !trackedOf(value));
}

/** Where the link's object is frozen, puts a copy in its place, and in that of the frozen objects around it. */
function unfreeze(link: Link): void {
  const owner = original(ownerOf(link)) as Bag;
  const model = link._host?._model;
  if (!model || !isObject(owner) || !Object.isFrozen(owner)) return;
  const copies = new Map<unknown, Bag>();
  walk(model.scope, (parent, key) => {
    const value = original(parent[key]);
    if (isObject(value) && Object.isFrozen(value) && takeSnapshot(value).has(owner)) parent[key] = thaw(value, copies);
  });
  if (link._target) link._target = reactive(copies.get(owner)) ?? link._target;
}

function announce(link: Link): boolean {
  const { _host: host, _target: target } = link;
  const tracked = trackedOf(link._owner);
  if (!target && host!._model) return !!tracked;
  if (!tracked?._stores(keyOf(link))) return false;
  for (let each = host; each; each = each._giver) {
    if (!mayShowUntracked(each)) continue;
    if (target || each != host) wake(each);
    else trigger(each._data, link._keys[0]);
  }
  return true;
}

/** The model of the link's own component; where that has none and the form is not its own, of the one that gave it the object. */
function reset({ _host: own, _owner: owner }: Link, event: Event): boolean {
  let host: QuietHost | undefined = own;
  while (host && !host._model && !host._root.contains(event.target as Node)) host = host._giver;
  if (!host?._model || !trackedOf(owner)) return false;
  if (host._lastReset != (host._lastReset = event)) host._model.reset();
  return true;
}

export function useModel(host: Host, model: ModelBinder): void {
  host._model = model;
  host._notify = wake;
  installModels({ _isTracked: (value) => !!trackedOf(value), _isQuiet: isQuiet, _prepare: unfreeze, _announce: announce, _reset: reset });
  useValidation();
}
