// A path through an object that is missing, as `address.city` is while `address` is null.
import { commit } from '../binding/commit.js';
import type { Control, Link } from '../binding/link.js';
import { isEmpty } from '../fields/checks.js';
import { fieldAt, type FieldNode } from '../fields/field.js';
import { companion } from '../form/companion.js';
import { type FieldLink, isRequired } from '../form/marks.js';
import { recordOf } from '../model/tracked.js';
import { valueAt } from '../model/walk.js';
import { isTracked, original } from '../signals/records.js';
import { observe } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { modelAround } from './places.js';

/** The field at which the link's path ends early, and the keys after it. */
function gapIn({ _target: target, _host: host, _keys: keys }: Pick<Link, '_target' | '_host' | '_keys'>): [holder: FieldNode, rest: PropertyKey[]] | undefined {
  let owner: unknown = target ?? host!._model?.scope;
  for (const [index, key] of keys.slice(0, -1).entries()) {
    if (!isTracked(owner)) return;
    const next = (owner as Bag)[key];
    if (next == null) return [fieldAt(owner as Bag, key), keys.slice(index + 1, -1)];
    owner = next;
  }
}

export function holderOf(link: Link): FieldNode | undefined {
  return gapIn(link)?.[0];
}

/** For a missing object that is required: a new instance that is no part of the model, and the reset that it is good for. */
const standIns = /*#__PURE__*/ new WeakMap<FieldNode, [instance: unknown, version: unknown]>();

/** The object whose fields show the messages that a new instance would have. */
export function standInFor(link: Pick<Link, '_target' | '_host' | '_keys'>): Bag | undefined {
  const [holder, rest] = gapIn(link) ?? [];
  if (!holder || !isRequired(holder._judged())) return;
  const { _record: record, _key: key, _version: version, _flags: flags } = holder;
  const type = record._type?.$nested?.get(key)?.();
  if (typeof type != 'function') return;
  if (!standIns.has(holder) || standIns.get(holder)![1] != version) standIns.set(holder, [observe(undefined, () => record._wrap(new type(), key)), version]);
  const owner = valueAt(standIns.get(holder)![0], rest!);
  if (!isObject(owner)) return;
  if (flags._submitted) fieldAt(owner, link._keys.at(-1)!)._addFlags({ _touched: true, _submitted: true });
  return owner;
}

/** The objects that a binding has filled in, each with what takes it out again. */
const made = /*#__PURE__*/ new WeakMap<object, () => void>();

function isBlank(value: unknown): boolean {
  return isEmpty(value) || (made.has(value as object) && Object.values(value as object).every(isBlank));
}

/** Runs `write`, which may fill in steps of the path. Those that are empty again afterwards go, so that to undo an edit is no change. */
export function writeThroughGap(link: Pick<Link, '_target' | '_host' | '_keys'>, write: () => void): void {
  const [holder] = gapIn(link) ?? [];
  const { _proxy: parent, _target: target } = holder?._record ?? {};
  const [isAbsent, before] = holder ? [!(holder._key in target!), target![holder._key]] : [];
  const standIn = standInFor(link);
  write();
  let object: unknown = link._target ?? link._host?._model?.scope;
  const steps = link._keys.slice(0, -1).map((key) => (object = (object as Bag | undefined)?.[key])).filter(isTracked) as Bag[];
  const first = holder ? steps.indexOf(parent![holder._key] as Bag) : -1;
  if (first >= 0) {
    // The messages that show stay when the first edit makes the real object.
    for (const [key, field] of (standIn && recordOf(standIn)._fields) ?? []) fieldAt(steps.at(-1)!, key)._addFlags((field as FieldNode)._flags);
    for (const step of steps.slice(first + 1)) made.set(step, () => {});
    made.set(steps[first], () => (isAbsent ? delete parent![holder!._key] : (parent![holder!._key] = before)));
    return;
  }
  // One that has been saved since is a part of the record.
  const blank = steps.find((step) => isBlank(step) && !modelAround(recordOf(step))?._own._baseline._snapshot.has(original(step)));
  if (blank) made.get(blank)!();
}

/** For a control or a message whose path has several steps. */
export function deep(control: Control): Control {
  return (link: FieldLink) => {
    const inner = control(link);
    return {
      ...inner,
      _standIn: () => standInFor(link),
      _listen: (_, event) => writeThroughGap(link, () => (inner._listen ?? commit)(link, event)),
      _write(value) {
        // No object is there to bring it.
        if (!link._owner) link._companion ??= companion;
        inner._write(value);
      },
    };
  };
}
