// For a render that reads its view model: the model announces its own edits, so little else has to run.
import { keyOf, type Link } from '../binder/link.js';
import type { Host } from '../component/host.js';
import type { ComponentClass } from '../component/statics.js';
import { installQuiet } from '../hooks.js';
import { schedule } from '../signals/scheduler.js';
import { trigger } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { trackedOf } from './tracked.js';

interface QuietHost extends Host {
  /** The render that `_isQuiet` is about, and `stampOf` then. */
  _judged?: number;
  _stamp?: number;
  _isQuiet?: boolean;
}

/** Counts the times that an object was assigned again, which says that it may have changed behind its proxy. */
let reassignments = 0;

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
  host._notify = wake;
  if (host._judged != (host._judged = host._renders)) host._isQuiet = host._stamp === (host._stamp = stampOf(host));
  return host._isQuiet!;
}

/** Whether the render of `host` may show something that is not tracked, such as a plain field. */
function mayShowUntracked({ _element: element, _values: values }: Host): boolean {
  return (element.constructor as ComponentClass).$tracked != element.constructor || Object.values(values).some((value) => isObject(value) && !trackedOf(value));
}

function announce(link: Link): boolean {
  const { _host: host, _target: target } = link;
  if (!trackedOf(link._owner)?._stores(keyOf(link))) return false;
  for (let each = host; each; each = each._giver) {
    if (!mayShowUntracked(each)) continue;
    if (target || each != host) wake(each);
    else trigger(each._data, link._keys[0]);
  }
  return true;
}

export function allowQuietEdits(): void {
  installQuiet({ _isQuiet: isQuiet, _announce: announce, _reassigned: () => reassignments++ });
}
