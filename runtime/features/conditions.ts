// `@When` and `@Disabled`: conditions on a field that hold for all inside it too.
import type { Accompanied } from '../binding/bind.js';
import { report } from '../errors.js';
import type { FieldNode } from '../fields/field.js';
import type { RuledClass, Surroundings } from '../fields/rule.js';
import { companion } from '../form/companion.js';
import type { ModelBinder } from '../form/model-binder.js';
import type { Tracked } from '../model/tracked.js';
import { walk } from '../model/walk.js';
import { taking } from '../platform.js';
import { type Derived, memo } from '../signals/derived.js';
import { records } from '../signals/records.js';
import { entriesOf } from '../signals/snapshot.js';
import { track } from '../signals/watcher.js';
import { entry } from '../values.js';
import { onAdopt } from './nested.js';
import { modelAround, rootOf } from './places.js';

type Condition = (owner: never, root: never) => unknown;

export interface ConditionalClass extends RuledClass, Accompanied {
  /** The conditions of `@When`, and those of `@Disabled`. */
  $conditions?: Map<PropertyKey, Condition>;
  $disabling?: Map<PropertyKey, Condition>;
}

type Kind = '$conditions' | '$disabling';

/** Whether the field's own condition of that kind lets its rules count. One that throws lets nothing through: they count. */
export function isOpen(kind: Kind, type: ConditionalClass | undefined, owner: object, key: PropertyKey, root: () => object): boolean {
  const condition = type?.[kind]?.get(key);
  try {
    return !condition || !condition(owner as never, root() as never) == (kind == '$disabling');
  } catch (error) {
    report(error);
    return true;
  }
}

/** Gives what tells whether a field and all around it are open. */
function gate(kind: Kind): (field: FieldNode) => boolean {
  const answers = new WeakMap<Tracked, Map<string, Derived>>();
  const surveys = new WeakMap<ModelBinder, Derived>();
  const isOwnOpen = (record: Tracked, key: string): boolean => {
    const ask = (): boolean => {
      // `@OneOf` may give the object another class.
      track(record);
      return isOpen(kind, record._type, record._proxy, key, () => rootOf(record));
    };
    // Outside a view model nothing tells when to ask again.
    return modelAround(record) && (record._type as ConditionalClass | undefined)?.[kind]?.has(key) ? memo(entry(answers, record, () => new Map()), key, ask) : ask();
  };
  /** An object that two fields hold is open if either is. */
  const findClosed = (scope: unknown): Set<Tracked> => {
    const closed = new Set<Tracked>();
    walk(scope, (record) => closed.add(record));
    walk(scope, (record) => closed.delete(record), isOwnOpen);
    return closed;
  };
  return ({ _record: record, _key: key }) => {
    const model = record._surroundings && modelAround(record);
    return !(model && memo(surveys, model, () => findClosed(model.scope)).has(record)) && isOwnOpen(record, key);
  };
}

const isActive = /*#__PURE__*/ gate('$conditions');
const isEnabled = /*#__PURE__*/ gate('$disabling');

/** The controls that were disabled here, and not by their own JSX. */
const disabledHere = /*#__PURE__*/ new WeakSet<Element>();

/** JSX leaves the attribute empty. By this value, hydration knows the controls that the server has disabled here. */
const OURS = 'disabled';

const surroundings: Surroundings = {
  _adopt(child) {
    if (child._surroundings) return;
    child._surroundings = surroundings;
    // It may have been elsewhere in the model before.
    for (const field of child._fields?.values() ?? []) (field as FieldNode)._notify();
    for (const [key, item] of entriesOf(child._target)) if (records.has(item as object)) child._wrap(item, key);
  },
  _counts: (field) => isActive(field) && isEnabled(field),
  _isDisabled: (field) => !isEnabled(field),
  _omit(field, copies) {
    if (!isActive(field)) delete copies.get(field._record._proxy)?.[field._key];
  },
  _mark(field, control) {
    const isDisabled = !isEnabled(field);
    const present = control.getAttribute('disabled');
    if (!isDisabled) {
      if (disabledHere.delete(control) && present == OURS) control.removeAttribute('disabled');
    } else if (present == null || (taking && present == OURS)) {
      disabledHere.add(control);
      control.setAttribute('disabled', OURS);
    }
  },
};

function addConditions(kind: Kind, type: ConditionalClass, byField: Record<string, Condition>): void {
  if (!type.$surroundings) onAdopt(type, (_parent, _key, child) => surroundings._adopt(child));
  type[kind] = new Map([...(type[kind] ?? []), ...Object.entries(byField)]);
  type.$surroundings = surroundings;
  type.$companion = companion;
}

/** The `@When` of a class's fields. They replace those of its parent. */
export function conditions(type: ConditionalClass, byField: Record<string, Condition>): void {
  addConditions('$conditions', type, byField);
}

/** The `@Disabled` of a class's fields. */
export function disabling(type: ConditionalClass, byField: Record<string, Condition>): void {
  addConditions('$disabling', type, byField);
}
