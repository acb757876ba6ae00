// Which fields of a model fail. The model is walked when its objects change, and after an edit only that field reports.
import { type Derived, derive, outdate, read } from '../signals/derived.js';
import { observe, release, type Watcher } from '../signals/watcher.js';
import { type Bag, entry } from '../values.js';
import { type Field, fieldAt, judged, knownField, rulesOf } from './field.js';
import { walk } from './walk.js';

export interface Census {
  _walk: Derived<object>;
  _isValid: Derived<boolean>;
  _isPending: Derived<boolean>;
}

const censuses = /*#__PURE__*/ new WeakMap<object, Census>();

/** The field, if it has rules or has been given an issue. */
export function checkedField(owner: Bag, key: PropertyKey): Field | undefined {
  if (rulesOf(owner, key).length) return fieldAt(owner, key);
  const field = knownField(owner, key);
  return field && (field._issues || field._owner != owner) ? field : undefined;
}

function takeCensus(scope: Bag): Census {
  const failing = new Set<Field>();
  const pending = new Set<Field>();
  const count = (field: Field): void => {
    failing[field._errors.length ? 'add' : 'delete'](field);
    pending[field._isPending ? 'add' : 'delete'](field);
  };
  const counter: Watcher = {
    _sources: [],
    _notify(_, field) {
      count(field!);
      outdate(census._isValid);
      outdate(census._isPending);
    },
  };
  const census: Census = {
    _walk: derive(() => {
      release(counter);
      failing.clear();
      pending.clear();
      const fields: Field[] = [];
      walk(scope, (owner, key) => {
        const field = checkedField(owner, key);
        if (field) fields.push(field);
      });
      observe(counter, () => fields.forEach((field) => count(judged(field))));
      return {};
    }),
    _isValid: derive(() => read(census._walk) && !failing.size && !pending.size),
    _isPending: derive(() => read(census._walk) && pending.size > 0),
  };
  return census;
}

export function censusOf(scope: Bag): Census {
  return entry(censuses, scope, takeCensus);
}
