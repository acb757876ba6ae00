// The short way from a keystroke to a view model.
import { keyOf, type Link, recheck } from '../binder/binding.js';
import { parse, writeText } from '../binder/controls/text.js';
import { queue, schedule } from '../reactivity/scheduler.js';
import { countReaders, trigger } from '../reactivity/watcher.js';
import { type Field, fieldOf } from './field.js';
import { rulesOf } from './model-class.js';
import { original, originals } from './reactive.js';

interface TypedLink extends Link {
  /** What the first keystroke since the link's last update has found out. */
  _plain?: { _field: Field; _hasRules: boolean };
}

export function forgetField(link: TypedLink): void {
  link._plain &&= undefined;
}

/** Announces the write of `link`, and tells whether a subscriber has answered it with another. */
function tellOthers(link: Link, model: object, key: PropertyKey): boolean {
  let writes = 0;
  link._notify = () => writes++;
  trigger(model, key);
  link._notify = schedule;
  return writes > 1;
}

/**
 * `commit` for text in a plain field of a view model. Every step of such a path is followed, so while no update waits
 * the link knows its object. The field takes any value as it is, so the element needs no check afterwards.
 */
export function commitText(link: TypedLink): boolean {
  const { _parent: model } = link;
  const key = keyOf(link);
  const fields = originals.get(model!);
  if (!fields || queue.size || link._control._write != writeText || link._allow || link._target || !link._sources.length) return false;
  if (!link._plain && !Object.getOwnPropertyDescriptor(fields, key)?.writable) return false;
  const { _field: field, _hasRules: hasRules } = (link._plain ??= { _field: fieldOf(model!, key), _hasRules: rulesOf(model, key).length > 0 });

  const value = (link._token = parse(link, (link._seen = link.el.value)));
  if (Object.is(value, fields[key])) return true;
  fields[key] = value;
  const isChangedAgain = countReaders(model!, key) != 1 && tellOthers(link, model!, key);
  if (!(original(field) as Field)._dirty) field._dirty = true;
  if (hasRules || isChangedAgain) recheck(link);
  return true;
}
