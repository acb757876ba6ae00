// `n-error` and `n-warning`
import { type Behaviour, type Control, isControl } from '../binding/link.js';
import { setChild } from '../dom/children.js';
import type { FieldNode } from '../fields/field.js';
import { server } from '../platform.js';
import { nextOrder } from '../signals/scheduler.js';
import { readersOf, run } from '../signals/watcher.js';
import { companion, watchPresses } from './companion.js';
import { type FieldLink, fieldOfLink, linksTo, showsErrors } from './marks.js';

function messageControl(link: FieldLink, messageOf: (field: FieldNode) => string | undefined): Behaviour {
  const { el } = link;
  let listed: FieldNode | undefined;
  let listedId: string;
  let text: string | null | undefined;

  const setIds = (field: FieldNode, ids: string[]): void => {
    const { _record: record } = field;
    field._messageIds = ids.join(' ').trim();
    // An object without rules has had no companion so far.
    record._context ??= companion;
    // On a server, the page has been written by the time that its components leave.
    if (server && link._host?._order === 0) return;
    for (const reader of [...readersOf(record._target, field._key)] as FieldLink[]) if (reader.el && isControl(reader)) run(reader);
  };
  const listIn = (field?: FieldNode): void => {
    const id = el.id || (el.id = 'enbind-error-' + (server?._nextId() ?? nextOrder()));
    const last = listed;
    if (field == last && id == listedId) return;
    listed = field;
    if (last) setIds(last, last._messageIds.split(' ').filter((each) => each != listedId));
    else watchPresses();
    listedId = id;
    if (field) setIds(field, [field._messageIds, id]);
  };
  return {
    _isFixed: true,
    _write() {
      const field = fieldOfLink(link);
      const shown = (field && showsErrors(field) ? messageOf(field) : null) || null;
      listIn(field);
      if (text !== (text = shown) && (shown || el.firstChild)) setChild(el, shown);
    },
    _stop: listIn,
  };
}

export const errorControl: Control = (link) => messageControl(link, (field) => field._errors[0] ?? linksTo(field).find((other) => other._native)?._native);

export function warningsOf(field: FieldNode): string[] {
  return field._judged()._outcomes.filter((outcome, index) => outcome && field._rules[index]._warns) as string[];
}

export const warningControl: Control = (link) => messageControl(link, (field) => warningsOf(field)[0]);
