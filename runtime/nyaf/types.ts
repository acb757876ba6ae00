// The type names of @nyaf/lib. Their arguments are `any`, as code written for nyaf expects.
/* eslint-disable @typescript-eslint/no-explicit-any */
import type { BaseComponent } from '../component/base-component.js';
import type { IBaseDirective } from '../component/directives.js';
import type { Route } from '../router/types.js';
import type { IExpander } from './expander.js';

/** A class whose instances are `Instance`. */
export type Type<Instance> = new (...args: any[]) => Instance;

/** A class, of any instances unless `Instance` says which. */
export type Constructor<Instance = object> = Type<Instance>;

/** The class of an element. */
export type ComponentType<Instance extends HTMLElement = HTMLElement> = Type<Instance>;

/** The class of a component. */
export type IComponent = ComponentType<BaseComponent<any>>;

/** The class of a directive. */
export type DirectiveType<Instance extends IBaseDirective = IBaseDirective> = Type<Instance>;

/** The class of any directive. */
export type IDirective = DirectiveType;

/** The class of an expander. */
export type ExpandersType<Instance extends IExpander = IExpander> = new () => Instance;

/** The class of any expander. */
export type IExpanderInstance = ExpandersType;

/** One of nyaf's names for `Route`. */
export type Action = Route;
