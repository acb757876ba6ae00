// What a view model means for the bindings of its component.
import type { Link } from '../binder/link.js';
import type { Host } from '../component/host.js';
import { installModels } from '../hooks.js';
import { takeSnapshot } from '../signals/snapshot.js';
import { type Bag, isObject } from '../values.js';
import { thaw } from './frozen.js';
import type { ModelBinder } from './model-binder.js';
import { reactive } from './reactive.js';
import { original, trackedOf } from './tracked.js';
import { useValidation } from './validation.js';
import { walk } from './walk.js';

interface ResetHost extends Host {
  _lastReset?: Event;
}

/** Where the link's object is frozen, puts a copy in its place, and in that of the frozen objects around it. */
function unfreeze(link: Link, found: unknown): boolean {
  const owner = original(found) as Bag;
  const model = link._host?._model;
  if (!model || !isObject(owner) || !Object.isFrozen(owner)) return false;
  const copies = new Map<unknown, Bag>();
  walk(model.scope, (parent, key) => {
    const value = original(parent[key]);
    if (isObject(value) && Object.isFrozen(value) && takeSnapshot(value).has(owner)) parent[key] = thaw(value, copies);
  });
  if (link._target) link._target = reactive(copies.get(owner)) ?? link._target;
  return true;
}

/** The model of the link's own component; where that has none and the form is not its own, of the one that gave it the object. */
function reset({ _host: own, _owner: owner }: Link, event: Event): boolean {
  let host: ResetHost | undefined = own;
  while (host && !host._model && !host._root.contains(event.target as Node)) host = host._giver;
  if (!host?._model || !trackedOf(owner)) return false;
  if (host._lastReset != (host._lastReset = event)) host._model.reset();
  return true;
}

export function useModel(host: Host, model: ModelBinder): void {
  host._model = model;
  installModels({ _isTracked: (value) => !!trackedOf(value), _prepare: unfreeze, _reset: reset });
  useValidation();
}
