// The way of a value from the element to the field.
import { models, quiet, validation } from '../hooks.js';
import { schedule } from '../signals/scheduler.js';
import { trigger } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { keyOf, type Link, ownerOf, recheck, rootOf, valueOf } from './link.js';

/** Writes the field, and tells all that show it. */
export function write(link: Link, value: unknown): void {
  const found = ownerOf(link);
  const isReplaced = models?._prepare(link, found);
  const { _access: access, _host: host, _keys: keys, _target: target } = link;
  const key = keyOf(link);
  const isMade = !found;
  if (isMade) access.make!(rootOf(link), keys);
  // A step that is filled in here is no new record, so the link keeps its initial value.
  const owner = (link._owner = isMade || isReplaced ? ownerOf(link)! : found);
  const current = access.read(owner, key);
  access.write(owner, link._control._merge?.(current, value) ?? value, key);
  if (models && !target && host!._model ? models._isTracked(owner) : quiet?._announce(link)) return;
  trigger(owner, key);
  if (target) trigger(owner);
  else trigger(host!._data, keys[0]);
  // Nothing follows the steps of a path through plain objects, so only a render finds the new ones.
  if (host && (target || isMade || (isObject(value ?? current) && !link._control._merge))) schedule(host);
  host?._onEdit?.(owner, key);
}

/** Gives the model a value of the user's, unless `n-change` refuses it. */
export function offer(link: Link, value: unknown, event?: Event): void {
  if (link._control._allow?.(link, value, event) !== false) {
    write(link, value);
    validation?._notice(link, 'edit');
  }
}

/** Brings the model up to date with the element. */
export function commit(link: Link, event?: Event): void {
  const current = valueOf(link);
  const value = link._control._read!(link, current);
  // The model may refuse or change the value, or throw.
  recheck(link);
  if (!Object.is(value, current)) offer(link, value, event);
}
