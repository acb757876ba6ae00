// The state of one field. It belongs to the object that holds the field, so it moves with a row of a list.
import { trackPlain, type Verdict } from '../binder/link.js';
import { report } from '../errors.js';
import { surroundings } from '../hooks.js';
import { type Derived, outdate, read } from '../signals/derived.js';
import { track, trigger } from '../signals/watcher.js';
import { type Bag, entry } from '../values.js';
import { type Outcome, type Rule, translate } from './model-class.js';
import { classOf, original, trackedOf } from './tracked.js';

/** What the user has done to a field. */
export interface Flags {
  _touched?: boolean;
  _dirty?: boolean;
  /** Whether a submit, or `validate` with its path, has checked it. */
  _submitted?: boolean;
  /** Whether a debounced control holds text that the model has not been given yet. */
  _waiting?: boolean;
}

/** As a derived value, it is a text that differs whenever the verdict does. */
export interface Field extends Derived<string>, Verdict {
  _owner: Bag;
  _key: string;
  /** The value and the rules that the verdict is about. */
  _checked?: unknown;
  _rules: Rule[];
  /** For each rule. */
  _outcomes: Outcome[];
  _flags: Flags;
  /** Messages that come from elsewhere than its rules. */
  _issues?: { _format?: string[]; _schema?: string[]; _server?: string[] };
  /** The browser's own message, where a touched control fails a constraint that the model does not know. */
  _native?: string;
  /** The ids of its `n-error` and `n-warning` elements, with spaces between. */
  _messageIds: string;
}

const NONE: never[] = [];
export const NO_FLAGS: Flags = {};

/** The fields of objects that are no part of a view model. */
const plainFields = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, Field>>();

export function rulesOf(owner: object, key: PropertyKey): Rule[] {
  return classOf(owner)?.$rules?.get(key) ?? NONE;
}

/** Gives a rule's message where it fails. A check that throws has failed. */
export function outcomeOf(rule: Rule, value: unknown, owner: Bag): string {
  try {
    if (rule.test!(value as never, owner as never)) return '';
  } catch (error) {
    report(error);
  }
  // An empty text would pass.
  return rule.message || ' ';
}

function judge(field: Field): string {
  const { _owner: owner, _key: key } = field;
  const rules = (field._rules = rulesOf(owner, key));
  const counts = surroundings?._counts(field) ?? true;
  const outcomes: Outcome[] = [];
  const errors: string[] = [];
  let isPending = false;
  let warns = false;
  trackPlain(owner, key);
  const value = rules.length && owner[key];
  field._checked = original(value);
  for (const rule of rules) {
    const outcome = rule._follow ? rule._follow(field, outcomes) : counts ? outcomeOf(rule, value, owner) : '';
    outcomes.push(outcome);
    if (rule._warns) warns ||= !!outcome;
    else if (outcome) errors.push(outcome);
    else isPending ||= outcome == null;
  }
  // Text that does not parse has not reached the value that the rules have seen.
  const { _issues: issues } = field;
  field._errors = issues ? [counts ? issues._format : [], errors, issues._schema, issues._server].flatMap((messages) => messages ?? []) : errors;
  field._outcomes = outcomes;
  field._isPending = isPending;
  return isPending || warns || field._errors.length ? JSON.stringify([outcomes, field._errors, issues?._server]) : '';
}

/** The field, if anything has asked for it before. */
export function knownField(owner: object, key: PropertyKey): Field | undefined {
  return (trackedOf(owner)?._fields ?? plainFields.get(owner))?.get(String(key));
}

function createField(owner: Bag, key: string): Field {
  return {
    _notify: outdate,
    _sources: [],
    _compute: judge,
    _isCurrent: false,
    _readers: new Set(),
    _value: '',
    _owner: owner,
    _key: key,
    _checked: undefined,
    _rules: NONE,
    _outcomes: NONE,
    _errors: NONE,
    _isPending: false,
    _flags: NO_FLAGS,
    _issues: undefined,
    _messageIds: '',
  };
}

export function fieldAt(owner: Bag, key: PropertyKey): Field {
  const tracked = trackedOf(owner);
  const fields: Map<PropertyKey, Field> = tracked ? (tracked._fields ??= new Map()) : entry(plainFields, owner, () => new Map());
  let field = fields.get((key = String(key)));
  if (!field) fields.set(key, (field = createField(owner, key)));
  return field;
}

/** `field` with a current verdict, which the active watcher follows from now on. */
export function judged(field: Field): Field {
  const { _owner: owner, _key: key } = field;
  const tracked = trackedOf(owner);
  const rules = rulesOf(owner, key);
  // A write behind the proxy is not announced, but it shows here.
  if (!tracked || rules != field._rules || !Object.is(rules.length && original(tracked._target[key]), field._checked)) field._isCurrent = false;
  read(field);
  return field;
}

export function translated({ _owner: owner, _key: key }: Field, message: string): string {
  return translate(classOf(owner), key, message);
}

export function errorsOf(field: Field): string[] {
  return judged(field)._errors.map((message) => translated(field, message));
}

export function warningsOf(field: Field): string[] {
  return judged(field)._outcomes.flatMap((outcome, index) => (outcome && field._rules[index]._warns ? translated(field, outcome) : []));
}

export function flagsOf(field: Field): Flags {
  track(field);
  return field._flags;
}

export function setFlags(field: Field, flags: Flags): void {
  field._flags = flags;
  trigger(field);
}

export function addFlags(field: Field, flags: Flags): void {
  if (Object.entries(flags).some(([name, value]) => (field._flags[name as keyof Flags] || false) !== (value || false))) setFlags(field, { ...field._flags, ...flags });
}
