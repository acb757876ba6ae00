// The way of a value from the element to the field.
import { stir } from '../component/host.js';
import { trigger } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { keyOf, type Link, ownerOf, recheck, valueOf } from './link.js';

/** Writes the field, and tells all that show it. */
export function write(link: Link, value: unknown): void {
  const { _host: host, _keys: keys } = link;
  const isInModel = host?._model?._prepare(link);
  const isMade = !link._owner;
  // A step that is filled in here is no new record, so the link keeps its initial value.
  const owner = (link._owner = ownerOf(link, true)!);
  const key = keyOf(link);
  const current = owner[key];
  const merged = link._control._merge?.(current, value);
  owner[key] = merged ?? value;
  if (isInModel || host?._spare?.(link)) return;
  trigger(owner, key);
  if (link._target) trigger(owner);
  else trigger(host!._data, keys[0]);
  // Nothing follows the steps of a path through plain objects, so only a render finds the new ones.
  if (host && (link._target || isMade || (isObject(value ?? current) && !merged))) stir(host);
  host?._onEdit?.(owner, key);
}

/** What means the same as the saved value is that value, so that to undo an edit is no change. */
export function undone({ _control: control }: Link, value: unknown, saved: unknown): unknown {
  return !control._isFixed && Object.is(control._read!(saved), saved) ? saved : value;
}

/** Gives the model a value of the user's, unless `n-change` refuses it. */
export function offer(link: Link, value: unknown, event?: Event): void {
  if (link._allow?.(value, event) !== false) (link._companion?._edit ?? write)(link, value);
}

/** Brings the model up to date with the element. */
export function commit(link: Link, event?: Event): void {
  const current = valueOf(link);
  const value = link._control._read!(current);
  // The model may refuse or change the value, or throw.
  recheck(link);
  if (!Object.is(value, current)) offer(link, value, event);
}
