import { HOST, type HostedElement } from '../component/host.js';
import type { ComponentClass } from '../component/statics.js';
import { taking } from '../platform.js';
import { serverView } from '../hydrate/views.js';
import type { Bag } from '../values.js';
import type { Resolved } from './hooks.js';
import type { Match } from './match.js';

// Symbols, because any name may be that of a prop.
const PROPS = /*#__PURE__*/ Symbol();
export const SHOWN_IN = /*#__PURE__*/ Symbol();
export const HOLDER = /*#__PURE__*/ Symbol();
export const RESOLVED = /*#__PURE__*/ Symbol();

/** The element that shows a route. */
export interface ViewElement extends HostedElement {
  /** The props that the last address gave it. */
  [PROPS]?: Bag;
  /** The name of its outlet. */
  [SHOWN_IN]?: string;
  /** The view that holds its outlet. */
  [HOLDER]?: ViewElement;
  /** What its route's `resolve` has given. */
  [RESOLVED]?: Resolved;
}

/** A new view, or the one that the server has made. */
export function createView(type: ComponentClass): ViewElement {
  return ((taking && serverView(type)) ?? new (type as CustomElementConstructor)()) as ViewElement;
}

/** The object that has the prop `key`. Until the first connection, a class field hides the accessor of its name. */
export function homeOf(view: ViewElement, key: string): Bag {
  return Object.hasOwn(view, key) ? (view as unknown as Bag) : view[HOST]._data;
}

/** Hands the parameters over as props: as numbers where the default is one. One that is gone gets its default again. */
export function setParams(view: ViewElement, [route, params]: Match, resolved?: Bag): void {
  const defaults = (view.constructor as ComponentClass).$defaults?.() ?? {};
  const props: Bag = { routeParams: params };
  for (const { parameter, value } of params) {
    const key = route.map?.[parameter] ?? parameter;
    props[key] = typeof defaults[key] == 'number' ? +value : value;
  }
  const values = { ...defaults, ...Object.assign(props, resolved) };
  for (const key in { ...view[PROPS], ...props }) homeOf(view, key)[key] = values[key];
  view[PROPS] = props;
}
