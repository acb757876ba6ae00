// The short way from a keystroke to a view model.
import { keyOf, type Link, recheck } from '../binder/binding.js';
import { parse, writeText } from '../binder/controls/text.js';
import { queue, schedule } from '../reactivity/scheduler.js';
import { trigger } from '../reactivity/watcher.js';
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
  // The link hears of its own write. Anything more comes from a subscriber that has changed the model again.
  let changes = 0;
  link._notify = () => changes++;
  trigger(model!, key);
  link._notify = schedule;
  if (!(original(field) as Field)._dirty) field._dirty = true;
  if (hasRules || changes > 1) recheck(link);
  return true;
}
