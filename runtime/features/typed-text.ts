// Text that does not parse belongs to its field, and not to the control. It stays, with its issue, until the value changes.
import { write } from '../binding/commit.js';
import { keyOf, type Link, ownerOf } from '../binding/link.js';
import { fieldAt, type FieldNode, fieldsIn, type Objection } from '../fields/field.js';
import { companion } from '../form/companion.js';
import { modelOf } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import { type Derived, memo } from '../signals/derived.js';
import { observe } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { pathOfField } from './places.js';

/** The text that `field` holds in place of a value, if any. */
export function typedText(field: FieldNode | undefined): string | undefined {
  const typed = field?._flags._typed;
  return typed?.(field!) ? typed._text : undefined;
}

const heldPaths = /*#__PURE__*/ new WeakMap<ModelBinder, Derived>();

function holdsText(model: ModelBinder, path: string): boolean {
  // As a text, so that those who ask are only woken when it differs.
  const paths = memo(heldPaths, model, () => [...model._census._read()].flatMap((field) => (typedText(field._judged()) == null ? [] : `\n${pathOfField(field)}.`)).join(''));
  return paths.includes(path ? `\n${path}.` : '\n');
}

export function holdText(field: FieldNode, text: string, message: () => string): void {
  const { _record: record } = field;
  const model = modelOf(field);
  const value = observe(undefined, () => record._proxy[field._key]);
  let isOver = false;
  const objection: Objection = ({ _key: key }) => !(isOver ||= !Object.is(record._proxy[key], value)) && [message()];
  record._context ??= companion;
  if (model) model._own._holdsText ??= (path) => holdsText(model, path);
  field._addFlags({ _typed: Object.assign(objection, { _text: text, _scope: model && observe(undefined, () => model.scope) }), _dirty: true });
}

/** Gives the link's field the text of its control, or with no `message` takes it away. */
export function setTypedText(link: Link, text: string, message?: () => string): void {
  if (message && !ownerOf(link)) write(link, undefined);
  const owner = ownerOf(link);
  const field = isObject(owner) ? fieldAt(owner, keyOf(link)) : undefined;
  if (field && message) holdText(field, text, message);
  else field?._addFlags({ _typed: undefined });
}

/** Where a copy has taken the place of a field's object, as in `rows = [...rows, next]`, the copy gets its text. */
export function handOnText(from: FieldNode, to: FieldNode): void {
  observe(undefined, () => {
    const model = modelOf(from);
    const text = typedText(from);
    const value = from._record._proxy[from._key];
    if (text == null || value == null || !model || from._key != to._key || value !== to._record._proxy[to._key]) return;
    // Another record has another root, and a row that has only moved keeps its own text.
    const [message] = from._flags._typed!(from) as string[];
    if (from._flags._typed!._scope == model.scope && !fieldsIn(model.scope).has(from)) holdText(to, text, () => message);
  });
}
