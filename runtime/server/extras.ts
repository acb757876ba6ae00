// What the HTML has to carry besides its nodes.
import { keyOf, type Link } from '../binder/link.js';
import { formatsOf } from '../form/names.js';
import { FORMATS_ENTRY } from '../form/posted-formats.js';
import { MOVED, ROOT, ROUTED_ROOT, type State, VIEW } from '../hydrate/protocol.js';
import type { ModelBinder } from '../model/model-binder.js';
import type { Bag } from '../values.js';
import { type Call, within } from './call.js';
import type { ServerCustomElement } from './dom/custom-element.js';
import type { Extras } from './page.js';
import { controlsOf, retype, secretsOf } from './post.js';
import { encodeValue, type IsSecret } from './state.js';

function modelState(model: ModelBinder, isSecret: IsSecret, controls: Link[]): Partial<State> {
  const values = encodeValue(model.scope, isSecret);
  if (!model.state.changed) return { model: values };
  // No control shows the baseline, so a password there is known only by its key.
  const keys = new Set(controls.filter(({ el }) => el.type == 'password').map(keyOf));
  const wasSecret: IsSecret = (value, path) => keys.has(path.slice(path.lastIndexOf('.') + 1)) || isSecret(value, path);
  return { model: values, baseline: encodeValue(model.scope, wasSecret, model._baseline._snapshot) };
}

/** What hydration has to know of single elements. */
export function extrasOf(call: Call, root: ServerCustomElement, props: Bag | undefined): Extras {
  const extras: Extras = new Map();
  const add = (element: unknown, more: Partial<State>): unknown => extras.set(element, { ...extras.get(element), ...more });
  const { _form: form } = call;
  const controls = controlsOf(call._hosts.keys());
  add(root, { role: call._route ? ROUTED_ROOT : ROOT, props });
  for (const view of call._views.values()) {
    add(view, { role: VIEW });
    add(view.parentNode, { children: MOVED });
  }
  for (const host of call._hosts.keys()) {
    const { _element: element, _model: model } = host;
    if (model && host._order) add(element, within(element, () => modelState(model, secretsOf(host, form, controls), controls)));
  }
  for (const { el } of controls) if (el.hasAttribute('contenteditable')) add(el, { text: el.textContent! });
  if (form?._host) {
    add(form._host._element, { issues: encodeValue(form._others) as never });
    for (const [element, text] of retype(form, controls)) add(element, { text });
  }
  for (const element of new Set(controls.map(({ el }) => el.form))) {
    const value = element?.hasAttribute('n-names') && formatsOf(element);
    if (value) element!.append(Object.assign(document.createElement('input'), { type: 'hidden', name: FORMATS_ENTRY, value }));
  }
  return extras;
}
