// The state of one field. It belongs to the object that holds the field, so it moves with a row of a list.
import { translate } from '../model/model-class.js';
import { recordOf, type Tracked } from '../model/tracked.js';
import { type Path, walk } from '../model/walk.js';
import { Derived } from '../signals/derived.js';
import { notify, track, trigger } from '../signals/watcher.js';
import { entry } from '../values.js';
import { moveItems } from './item-flags.js';
import { type Outcome, outcomeOf, type Rule, type RuledClass, type Surroundings } from './rule.js';

/** Gives messages from elsewhere than a rule. The field follows what it reads. */
export type Objection = (field: FieldNode) => string[] | false | undefined;

/** What the user has done to a field, and what has come of that. A reset clears all of it. */
export interface Flags {
  _touched?: boolean;
  _dirty?: boolean;
  /** Whether a submit, or `validate` with its path, has checked it. */
  _submitted?: boolean;
  /** For text that does not parse, which it holds. */
  _typed?: Objection & { _text?: string; _scope?: unknown };
  _server?: Objection;
}

function judge(field: FieldNode): string {
  const { _record: record, _key: key, _flags: flags } = field;
  const { _proxy: owner, _type: type } = record;
  const rules = (field._rules = (type as RuledClass | undefined)?.$rules?.get(key) ?? []);
  const counts = (field._counts = surroundingsOf(field)?._counts(field) ?? true);
  // Text that does not parse has not reached the value that the rules see.
  const typed = flags._typed?.(field);
  const errors = counts && typed ? [...typed] : [];
  const outcomes: Outcome[] = (field._outcomes = []);
  let hasNews = (field._isPending = false);
  for (const rule of rules) {
    const outcome = rule._follow ? rule._follow(field, counts, outcomes) : counts ? outcomeOf(rule, owner, key) : '';
    outcomes.push(outcome && translate(type, key, outcome));
    if (outcome == '') continue;
    hasNews = true;
    if (rule._warns) continue;
    if (outcome) errors.push(outcome);
    else field._isPending = true;
  }
  const refusals = flags._server?.(field);
  field._isRefused = !!refusals;
  if (field._schema || refusals) errors.push(...(field._schema ?? []), ...(refusals || []));
  field._errors = errors.length ? errors.map((message) => translate(type, key, message)) : errors;
  // Most fields pass all their rules, and have nothing to tell apart.
  return counts && !errors.length && !hasNews ? '' : [counts, !refusals, field._isPending && field._version, JSON.stringify(outcomes), ...field._errors].join();
}

/** As a derived value, it is a text that differs whenever the verdict does. Its readers also hear of its flags. */
export class FieldNode extends Derived<string> {
  _flags: Flags = {};
  /** The ids of its `n-error` and `n-warning` elements, with spaces between. */
  _messageIds = '';
  /** The verdict: whether the rules count, the outcome of each, and all the messages that block a submit. */
  declare _counts: boolean;
  declare _rules: Rule[];
  declare _outcomes: Outcome[];
  declare _errors: string[];
  declare _isPending: boolean;
  /** Whether a server has refused the present value. */
  declare _isRefused: boolean;
  /** The issues that the view model's schema has found. */
  declare _schema?: string[];
  /** Differs after a check of it was overtaken, and after a reset. */
  declare _version?: number;

  declare readonly _record: Tracked;
  declare readonly _key: string;

  constructor(record: Tracked, key: string) {
    super(judge);
    this._record = record;
    this._key = key;
  }

  /** Itself with a current verdict, which the active watcher follows from now on. */
  _judged(): this {
    this._read();
    return this;
  }

  _addFlags(flags: Flags): void {
    if (Object.entries(flags).some(([name, value]) => this._flags[name as keyof Flags] != value)) this._setFlags({ ...this._flags, ...flags });
  }

  _setFlags(flags: Flags): void {
    const { _flags: last, _record: record } = this;
    this._flags = flags;
    if (flags._typed != last._typed || flags._server != last._server) this._notify();
    // The census has passed over a field without rules, unless it was there at the time.
    if ((flags._typed && !last._typed) || (flags._server && !last._server)) trigger(record._target, fieldsIn);
    notify(this);
  }
}

export function surroundingsOf({ _record: record }: FieldNode): Surroundings | undefined {
  return (record._type as RuledClass | undefined)?.$surroundings ?? (record._surroundings as Surroundings | undefined);
}

export function fieldAt(owner: object, key: PropertyKey): FieldNode {
  const record = recordOf(owner);
  if (Array.isArray(owner)) record._intercept ??= (name) => moveItems(record, name, fieldAt);
  return entry((record._fields ??= new Map()), String(key), (name) => new FieldNode(record, name)) as FieldNode;
}

/** The fields of a model with their paths: all of them, or only those that have rules or a state. */
export function fieldsIn(scope: unknown, isAll?: boolean): Map<FieldNode, Path> {
  const fields = new Map<FieldNode, Path>();
  walk(scope, ({ _target: target, _type: type, _fields: known }, path) => {
    track(target, fieldsIn);
    for (const key of [...(isAll ? Object.keys(target) : []), ...((type as RuledClass | undefined)?.$rules?.keys() ?? []), ...(known?.keys() ?? [])] as string[]) {
      const isItem = Array.isArray(target);
      if (!isItem || key in target) fields.set(fieldAt(target, key), [...path, isItem ? +key : key]);
    }
  });
  return fields;
}
