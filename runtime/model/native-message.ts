// The browser's own message in `n-error`, for a constraint that the model does not know, such as `min`.
import type { Link } from '../binder/link.js';
import { installNativeMessage } from '../hooks.js';
import { notify } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { type Field, flagsOf, knownField } from './field.js';

/** Gives the link's field while it shows such a message. A form with `novalidate` of its own shows none. */
function nativeMessage({ el, _owner: owner, _keys: keys, _lastEvent: lastEvent }: Link): Field | undefined {
  const field = isObject(owner) ? knownField(owner, keys.at(-1)!) : undefined;
  if (!field?._messageIds || !(lastEvent || field._native)) return;
  const counts = flagsOf(field)._touched && el.willValidate && !el.validity?.customError && !el.closest('form[novalidate=novalidate]');
  const message = (counts && el.validationMessage) || undefined;
  if (field._native != (field._native = message)) notify([...field._readers].filter((reader) => 'el' in reader));
  return message ? field : undefined;
}

/** Called by a module with a bound control that may have a constraint of its own. */
export function showNativeMessages(): void {
  installNativeMessage(nativeMessage);
}
