// Messages that a field gets from elsewhere than its rules: a format, a schema, a server.
import type { Link } from '../binder/link.js';
import type { Field } from '../model/field.js';
import { SHAPE, trackedOf } from '../model/tracked.js';
import type { Issue } from '../model/state.js';
import { fieldOfLink } from '../model/validation.js';
import type { Path } from '../model/walk.js';
import { outdate } from '../signals/derived.js';
import { notify, readersOf } from '../signals/watcher.js';
import { isObject } from '../values.js';

type Issues = NonNullable<Field['_issues']>;

/** Replaces the field's messages of the kinds that `issues` has. */
export function giveIssues(field: Field, issues: Issues): void {
  const { _owner: owner, _key: key, _issues: last } = field;
  const isSame = Object.entries(issues).every(([kind, messages]) => JSON.stringify(messages) == JSON.stringify(last?.[kind as keyof Issues] ?? []));
  if (isSame) return;
  field._issues = { ...last, ...issues };
  outdate(field);
  if (last) return;
  // Without rules, neither the census nor its controls have followed it so far.
  const tracked = trackedOf(owner);
  tracked?._trigger(SHAPE);
  notify([...((tracked ? tracked._readers.get(key) : readersOf(owner, key)) ?? [])].filter((reader) => 'el' in reader));
}

export interface RefusingLink extends Link {
  /** Set while its text does not parse. */
  _refusedIn?: Field;
}

/** Makes `message` an issue of the link's field, in place of the last one of that link. */
export function setProblem(link: RefusingLink, message?: string): void {
  const field = message ? fieldOfLink(link) : undefined;
  if (link._refusedIn && link._refusedIn != field) giveIssues(link._refusedIn, { _format: [] });
  if (field) giveIssues(field, { _format: [message!] });
  link._refusedIn = field;
}

export function pathOf({ path }: Issue): Path {
  return [...(path ?? [])].map((step) => String(isObject(step) ? step.key : step));
}

export function isIssue(value: unknown): value is Issue {
  return isObject(value) && typeof value.message == 'string' && (value.path == null || Array.isArray(value.path));
}
