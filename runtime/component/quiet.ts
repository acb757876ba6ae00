// A view model announces its own edits, so little else has to run for them.
import { isTracked } from '../signals/records.js';
import { schedule } from '../signals/scheduler.js';
import { trigger } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import type { Host } from './host.js';
import type { ComponentClass } from './statics.js';

/** What is needed here of a binding. */
interface Writer {
  _host?: Host;
  _owner?: Bag;
  _target?: Bag;
  _keys: PropertyKey[];
  _field?: { _record: { _target: Bag }; _key: string };
}

/** Whether the render of `host` may show something that is not tracked, such as a plain field. */
function mayShowUntracked({ _element: element, _values: values }: Host): boolean {
  return (element.constructor as ComponentClass).$tracked != element.constructor || Object.values(values).some((value) => isObject(value) && !isTracked(value));
}

/** The `_spare` of a component that shows a view model. A setter may change anything, so only a stored field counts. */
export function spare(link: Writer): boolean {
  const { _host: host, _field: field } = link;
  if (!field || !isTracked(link._owner) || !Object.getOwnPropertyDescriptor(field._record._target, field._key)?.writable) return false;
  for (let each = host; each; each = each._giver) {
    if (!mayShowUntracked(each)) continue;
    if (link._target || each != host) schedule(each);
    else trigger(each._data, link._keys[0]);
  }
  return true;
}
