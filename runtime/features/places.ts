// Where an object stands in its view model.
import type { FieldNode } from '../fields/field.js';
import type { Context } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import type { Tracked } from '../model/tracked.js';
import { type Path, walk } from '../model/walk.js';
import { type Derived, memo } from '../signals/derived.js';
import type { Bag } from '../values.js';

export function modelAround({ _context: context }: Tracked): ModelBinder | undefined {
  return (context as Context | undefined)?._model?.deref();
}

/** The scope that an object is a part of. Outside any view model, it is its own root. */
export function rootOf(record: Tracked): Bag {
  return modelAround(record)?.scope ?? record._proxy;
}

const paths = /*#__PURE__*/ new WeakMap<ModelBinder, Derived>();

/** The path of a field, with dots. One walk over the model serves all of them, and runs again when its objects change. */
export function pathOfField({ _record: record, _key: key }: FieldNode): string {
  const model = modelAround(record);
  const find = (): Map<Tracked, Path> => {
    const found = new Map<Tracked, Path>();
    walk(model!.scope, (each, path) => found.set(each, path));
    return found;
  };
  return [...((model && memo(paths, model, find).get(record)) ?? []), key].join('.');
}
