import { renderingHost } from '../component/host.js';
import { RENDER } from '../component/life-cycle.js';
import type { ComponentClass } from '../component/statics.js';
import { DEV } from '../env.js';
import { server, taking } from '../platform.js';
import { records } from '../hydrate/records.js';
import { isInServerView } from '../hydrate/views.js';
import { currentRouter, router } from './current.js';

const OUTLET = /*#__PURE__*/ Symbol();
const PLACEHOLDER = /*#__PURE__*/ Symbol();
const SHOWN_IN = /*#__PURE__*/ Symbol();

export interface Outlet extends Element {
  [OUTLET]?: string;
  /** What the outlet held before its first view. */
  [PLACEHOLDER]?: Node[];
}

/** A view, with the name of its outlet. */
interface Shown extends Node {
  [SHOWN_IN]?: string;
}

/** Tells the router of the outlets in a piece of JSX, so that it can tell one that comes later from one that is missing. */
export function declareOutlets(names: string[]): void {
  for (const name of names) router._declared.push([name]);
}

/** `declareOutlets` for the JSX of a component class, whose view a deep link may need to load first. */
export function classOutlets(type: ComponentClass, names: string[]): void {
  router._declared.push((type.$outlets = names));
}

/** The outlets in the document: those from JSX, then those written in the page. */
export function connectedOutlets(): Outlet[] {
  const { _outlets: rendered } = currentRouter();
  for (const reference of rendered) if (!reference.deref()) rendered.delete(reference);
  const all = [...[...rendered].map((reference) => reference.deref()!), ...(server ? [] : document.querySelectorAll('[n-router-outlet],n-outlet'))];
  return all.filter((element) => element.isConnected && !(taking && isInServerView(element)));
}

/** Whether `node` is inside a view of the outlet `name`, across shadow roots. */
function isInViewOf(name: string, node?: Shown): boolean {
  return !!node && (node[SHOWN_IN] == name || isInViewOf(name, node.parentNode ?? (node as ShadowRoot).host));
}

/** A view may have an outlet of the name that it is shown in, which is no place for it or for the next one. */
export function findOutlet(name: string): Outlet | undefined {
  return connectedOutlets().find(
    (element) =>
      name == (element[OUTLET] ?? element.getAttribute('n-router-outlet') ?? element.getAttribute('name') ?? '') &&
      !isInViewOf(name, element),
  );
}

/** Throws unless the outlet is there or may still come. */
export function expectOutlet(name: string, type: ComponentClass): void {
  if (!router._declared.flat().includes(name) && !findOutlet(name)) {
    throw Error(
      DEV
        ? `enbind: there is no ${name ? `outlet "${name}"` : 'default outlet'} to show <${type.$tag}> in. Add an element with n-router-outlet${name && `="${name}"`}.`
        : 'No outlet ' + name,
    );
  }
}

/** Puts each view into its outlet, where that is there. */
export function fillOutlets(): void {
  for (const [name, { _element: view }] of currentRouter()._views) {
    (view as Shown)[SHOWN_IN] = name;
    // A server's outlets do not move, and it asks after each of its many renders.
    const target = server && view!.isConnected ? undefined : findOutlet(name);
    if (target && view!.parentNode != target) {
      target[PLACEHOLDER] ??= [...target.childNodes];
      target.replaceChildren(view!);
    }
  }
}

/** Gives the outlet of `view` its own children back, unless another view has taken its place. */
export function vacate(view?: Element): void {
  const outlet = view?.parentNode as Outlet | null | undefined;
  if (outlet?.isConnected) outlet.replaceChildren(...(outlet[PLACEHOLDER] ?? []));
}

function fillAfterRender(event: Event): void {
  if (event.target == event.currentTarget && (event as CustomEvent).detail == RENDER) fillOutlets();
}

/** `n-router-outlet` and `<n-outlet>` */
export function outlet(element: Outlet, name?: string): void {
  const host = renderingHost();
  // A request's router ends with it, whereas a `WeakRef` would keep its tree until Node's next task.
  if (element[OUTLET] == null) currentRouter()._outlets.add(server ? { deref: () => element } : new WeakRef(element));
  // In the server's HTML, a view has taken the place of its children.
  if (taking?.()) element[PLACEHOLDER] = records.get(element)?._given;
  // Style sheets select by the attribute, where the tag does not say it.
  if (element[OUTLET] != (name ??= '') && element.localName != 'n-outlet') element.setAttribute('n-router-outlet', name);
  element[OUTLET] = name;
  if (server) return;
  if (host) host._element.addEventListener('lifecycle', fillAfterRender);
  else queueMicrotask(fillOutlets);
}
