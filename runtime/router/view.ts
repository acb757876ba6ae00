import { HOST } from '../component/host.js';
import { serverView } from '../hydrate/views.js';
import { taking } from '../platform.js';
import type { Bag } from '../values.js';
import type { Navigation, Step, ViewElement } from './navigation.js';

export type { ViewElement };

/** Makes the elements that are not kept, or takes those that the server has made. A constructor may throw. */
export function createViews({ _steps: steps }: Navigation): void {
  let holder: ViewElement | undefined;
  for (const step of steps!) {
    step._holder = holder;
    holder = step._element ??= ((taking && serverView(step._type)) ?? new (step._type as CustomElementConstructor)()) as ViewElement;
  }
}

/** The object that has the prop `key`. Until the first connection, a class field hides the accessor of its name. */
export function homeOf(view: ViewElement, key: string): Bag {
  return Object.hasOwn(view, key) ? (view as unknown as Bag) : view[HOST]._data;
}

/** The parameters, as numbers where the default is one, and what `resolve` has given. */
export function propsOf({ _found: [route, params], _resolved: resolved }: Step, defaults: Bag = {}): Bag {
  const props: Bag = { routeParams: params };
  for (const { parameter, value } of params) {
    const key = route.map?.[parameter] ?? parameter;
    props[key] = typeof defaults[key] == 'number' ? +value : value;
  }
  return { ...props, ...resolved?._props };
}

/** Hands the props to the view. One that is gone gets its default again. */
export function setProps(step: Step): void {
  const defaults = step._type.$defaults?.();
  const props = propsOf(step, defaults);
  const values = { ...defaults, ...props };
  for (const key in { ...step._props, ...props }) homeOf(step._element!, key)[key] = values[key];
  step._props = props;
}

/** What a view is about: its parameters, or the whole path where the pattern leaves the rest open. */
export function subjectOf({ _found: [, params, pattern] }: Step, path: string): string {
  return JSON.stringify(pattern.includes('**') ? path : params.map(({ parameter, value }) => [parameter, value]));
}
