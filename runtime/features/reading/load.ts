// `load`: from JSON to the record of a view model.
import type { ModelBinder } from '../../form/model-binder.js';
import { classOf } from '../../model/model-class.js';
import { observe } from '../../signals/watcher.js';
import type { Bag } from '../../values.js';
import { refresh } from '../refresh.js';
import { fieldTypesOf } from './field-types.js';
import { checkDepth, jsonSource, toDate, typeMessage } from './json-source.js';
import { ABSENT, fillFields, isSafeKey, MAX_DEPTH, REQUIRED, type Source, type Typing, UNFIT } from './typed.js';

/** The options of `load`. */
export interface LoadOptions {
  /** For a refresh in the background: a field that the user has changed keeps its value. */
  keepEdits?: boolean;
}

/** It takes more than a strict schema does: the data is the app's own, and has to come back whole when it is saved. */
function recordSource(): Source<unknown> {
  return {
    ...jsonSource,
    _leaf(input, types, path) {
      const value = jsonSource._leaf(input, types, path);
      return value !== UNFIT ? value : input == null ? ABSENT : types.includes('date') ? toDate(input, true) : UNFIT;
    },
    _rest(target, types, members, path) {
      // A key that the object has without a type is a method, a getter or a private field.
      for (const [key, value] of members) if (isSafeKey(key) && !(key in target || key in types)) target[key] = jsonSource._any(value, [...path, key]);
    },
  };
}

function recordOf(model: ModelBinder, json: unknown): Bag {
  checkDepth(json, MAX_DEPTH);
  const members = jsonSource._members(json);
  const typing: Typing<unknown> = { _source: recordSource(), _issues: members ? [] : [{ message: typeMessage(['object']), path: [] }], _models: new Set(), _trials: new Map() };
  const made = model._create();
  // The values that `initial` gives may be a constant.
  const isPlain = made.constructor == Object;
  const record = isPlain ? { ...made } : made;
  if (members) fillFields(typing, record, fieldTypesOf(isPlain ? model._type : classOf(made)!, record), members, []);
  const unfit = typing._issues.find(({ message }) => message != REQUIRED);
  if (unfit) throw TypeError(`enbind: cannot load ${unfit.path.join('.') || 'the record'}. ${unfit.message}`);
  return record;
}

/**
 * Makes `json` the record and the baseline, by the declared types of the model's class. No rule has to pass.
 * A value of the wrong type throws, and leaves the model as it was.
 */
export function load<Model extends object>(model: ModelBinder<Model, unknown>, json: unknown, options?: LoadOptions): void {
  observe(undefined, () => {
    const record = recordOf(model as ModelBinder, json);
    if (options?.keepEdits) refresh(model as ModelBinder, record);
    else model.scope = record as Model;
  });
}
