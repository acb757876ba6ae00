// Text that does not parse belongs to its field, and not to the control. It stays, with its issue, until the value changes.
import { write } from '../binding/commit.js';
import { keyOf, type Link, ownerOf } from '../binding/link.js';
import { fieldAt, type FieldNode, type Objection } from '../fields/field.js';
import { companion } from '../form/companion.js';
import { modelOf } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import { observe } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { pathOfField } from './places.js';

/** The text that `field` holds in place of a value, if any. */
export function typedText(field: FieldNode | undefined): string | undefined {
  const typed = field?._flags._typed;
  return typed?.(field!) ? typed._text : undefined;
}

function holdsText(model: ModelBinder, path: string): boolean {
  return [...model._census._read()].some((field) => typedText(field._judged()) != null && `.${pathOfField(field)}.`.startsWith(path ? `.${path}.` : ''));
}

export function holdText(field: FieldNode, text: string, message: () => string): void {
  const { _record: record } = field;
  const model = modelOf(field);
  const value = observe(undefined, () => record._proxy[field._key]);
  let isOver = false;
  const objection: Objection = ({ _key: key }) => !(isOver ||= !Object.is(record._proxy[key], value)) && [message()];
  record._context ??= companion;
  if (model) model._own._holdsText ??= (path) => holdsText(model, path);
  field._addFlags({ _typed: Object.assign(objection, { _text: text }), _dirty: true });
}

/** Gives the link's field the text of its control, or with no `message` takes it away. */
export function setTypedText(link: Link, text: string, message?: () => string): void {
  if (message && !ownerOf(link)) write(link, undefined);
  const owner = ownerOf(link);
  const field = isObject(owner) ? fieldAt(owner, keyOf(link)) : undefined;
  if (field && message) holdText(field, text, message);
  else field?._addFlags({ _typed: undefined });
}
