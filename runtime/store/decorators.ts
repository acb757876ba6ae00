/* eslint-disable @typescript-eslint/no-explicit-any */
import { type ClassMarker, uncompiled } from '../decorator.js';
import type { Store } from './store.js';
import type { Effect, Update } from './types.js';

/** Gives the component the read-only property `store`. */
export const ProvideStore: <State extends object = any>(store: Store<State, any, any>) => ClassMarker = uncompiled;

/** Dispatches an action of the component's store on each listed event. */
export const Effects: (list: Effect[]) => ClassMarker = uncompiled;

/** Copies each listed key of the component's store to `data` or to elements, when it changes. */
export const Updates: <State = any>(list: Update<NoInfer<State>>[]) => ClassMarker = uncompiled;
