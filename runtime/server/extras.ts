// What the HTML has to carry besides its nodes.
import { membersOf } from '../binding/events.js';
import { isControl, linksOf } from '../binding/link.js';
import { formatsOf } from '../features/names.js';
import { FORMATS_ENTRY } from '../features/reading/posted-formats.js';
import { binderOf } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import { MOVED, ROOT, ROUTED_ROOT, type State, VIEW } from '../hydrate/protocol.js';
import { hasChanged, isCollection, type Snapshot } from '../signals/snapshot.js';
import type { Bag } from '../values.js';
import { type Call, within } from './call.js';
import type { ServerCustomElement } from './dom/custom-element.js';
import { serveButtons } from './list-buttons.js';
import type { Extras } from './page.js';
import { linksOn, retype } from './post.js';
import { type Secrets, secretsIn } from './secrets.js';
import { encodeValue } from './state.js';
import { type LocalDates, localDatesIn } from './wall-clock.js';

function differsFrom(snapshot: Snapshot): boolean {
  return hasChanged([...snapshot].map(([object, entries]) => [object, entries.filter(([key]) => isCollection(object) || Object.hasOwn(object as Bag, key as string))]));
}

function modelState({ scope, _own: { _baseline: { _snapshot: start } } }: ModelBinder, [isSecret, wasSecret]: Secrets, [isLocal, wasLocal]: LocalDates): Partial<State> {
  return { model: encodeValue(scope, isSecret, isLocal), baseline: differsFrom(start) ? encodeValue(scope, wasSecret, wasLocal, start) : undefined };
}

/** What hydration has to know of single elements. */
export function extrasOf(call: Call, root: ServerCustomElement, props: Bag | undefined): Extras {
  const extras: Extras = new Map();
  const add = (element: unknown, more: Partial<State>): unknown => extras.set(element, { ...extras.get(element), ...more });
  const { _form: form } = call;
  const links = linksOn(call._hosts.keys());
  const controls = links.filter(isControl);
  const secretsOf = secretsIn(controls, form);
  // A control has a name by now, if its form has `n-names`.
  const named = controls.filter(({ el }) => el.hasAttribute('name') && el.form?.hasAttribute('n-names'));
  const localDatesOf = localDatesIn(named, form);
  add(root, { role: call._route ? ROUTED_ROOT : ROOT, props });
  for (const view of call._views.values()) {
    add(view, { role: VIEW });
    add(view.parentNode, { children: MOVED });
  }
  for (const host of call._hosts.keys()) {
    const { _element: element } = host;
    const model = binderOf(host);
    if (model && host._order) add(element, within(element, () => modelState(model, secretsOf(host), localDatesOf(host))));
  }
  for (const { el } of controls) if (el.hasAttribute('contenteditable')) add(el, { text: el.textContent! });
  if (form?._host) {
    if (form._others) add(form._host._element, { issues: encodeValue(form._others) as never, lost: form._lost });
    for (const [element, text] of retype(controls)) add(element, { text });
  }
  for (const element of new Set(named.map(({ el }) => el.form!))) {
    const value = formatsOf(linksOf(membersOf(element)));
    if (value) element.append(Object.assign(document.createElement('input'), { type: 'hidden', name: FORMATS_ENTRY, value }));
  }
  serveButtons(links);
  return extras;
}
