// The types that a tsconfig maps `@nyaf/*` to: enbind's, made as lenient as nyaf's were. Only the declarations of this
// file are shipped, since the compiler turns those imports into imports of `enbind`.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars */
import type { ClassMarker } from '../decorator.js';
import * as strict from '../index.js';

export * from '../index.js';

/** The base class of a component: a custom element that shows what its `render()` returns. */
export declare abstract class BaseComponent<Data extends object = strict.ComponentData> extends strict.BaseComponent<Data> {
  /** The service that `@InjectService` registered under `name`. */
  services<Service = any>(name: string): Service;
  /** Writes one key of `data`. */
  setData(key: keyof Data | (string & {}), value: any): void;
  /** The text of an attribute, or `fallback` where the element does not have it. */
  readAttribute(name: string, fallback?: any): any;
}

/** What a store is made from. */
export interface StoreParams<State = any> {
  actions: Record<strict.ActionKey, any>;
  reducer: Record<strict.ActionKey, (state: any, payload: any, key: any) => unknown>;
  state?: State;
}

/** State that changes through actions. A render that reads `state` follows it. */
export declare class Store<State extends object = any> extends strict.Store<State, any, any> {
  constructor(params: StoreParams<State>);
  /** Runs the reducer of `type`. Resolves to false for an unknown action. */
  dispatch(type: strict.ActionKey, payload?: any): Promise<boolean>;
  /** Adds actions, reducers and state to this store. */
  mergeStore<More extends object = any>(params: StoreParams<More>): Store<State & More>;
  /** Only makes the method fit the one that it overrides. */
  mergeStore(params: never): any;
}

/** A component with `@ProvideStore`. */
export interface IStore<State extends object = any> {
  readonly store: Store<State>;
}

/** Gives the component the read-only property `store`. */
export declare const ProvideStore: <State = any>(store: Store | Store<State & object>) => ClassMarker;

/** TypeScript checks no hyphenated attribute against this, but takes the parameter of an inline handler from it. */
interface Handlers {
  [name: `n-${string}`]: (...args: any[]) => unknown;
}

/** nyaf's JSX factory. nyaf has no types for JSX: a tag takes any attribute, and an expression is `any`. */
declare const Factory: { createElement(type: any, props?: any, ...children: any[]): any; Fragment: any };

declare namespace Factory {
  /** Where TypeScript looks for the types under `"reactNamespace": "JSX"`. */
  export namespace JSX {
    type Element = any;
    type ElementType = any;
    type ElementAttributesProperty = strict.JSX.ElementAttributesProperty;
    type ElementChildrenAttribute = strict.JSX.ElementChildrenAttribute;
    type LibraryManagedAttributes<_Component, _Props> = Record<string, unknown> & Handlers;
    type IntrinsicElements = Record<string, Record<string, unknown> & Handlers>;
  }
  /** What a JSX expression gives. */
  export type Element = any;
  /** The attributes of each tag. */
  export type IntrinsicElements = JSX.IntrinsicElements;
}

export default Factory;
