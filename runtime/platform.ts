// Where the runtime runs: in a browser, in one that hydrates, or on a server. An entry point says so once, before any render.
// A bundler drops a variable that nothing assigns together with all its uses, so an app pays only for its own platform.
import type { Host } from './component/host.js';
import type { ComponentClass } from './component/statics.js';
import type { ElementRecord } from './hydrate/records.js';
import type { Router } from './router/current.js';
import type { Bag } from './values.js';

/** The two ends of server rendering: the server notes which nodes a render makes, and the browser hands it the same ones. */
export interface Hydration {
  /** What `setup` gives for the nodes of a view. Without a template, `markup` is a tag and the result is its element. */
  _take<Result = Element>(markup: string, template?: Node, setup?: (root: never) => Result): Result | undefined;
  /** Whether the render has to wait for that of another component. */
  _waits(host: Host): boolean;
  /** Called between the hooks of a component and its render, and when the result is on the page. */
  _prepare?(host: Host): void;
  _finish(host: Host): void;
}

export let hydration: Hydration | undefined;
export const installHydration = (hook: typeof hydration): unknown => (hydration = hook);

/** In a browser that hydrates: the record of the component whose first render is running on the server's nodes. */
export let taking: (() => ElementRecord | undefined) | undefined;
export const installTaking = (hook: typeof taking): unknown => (taking = hook);

/** On a server, where calls overlap and each has its own state. */
export interface Server {
  /** Notes that a job or a derived value works for the present call. */
  _adopt(worker: object): void;
  /** Runs `work` for the call of `worker`, whichever call has caused it. */
  _within(worker: object, work: () => unknown): void;
  _services(): WeakMap<object, Map<string | undefined, unknown>> | undefined;
  /** An id that the browser will not make up again. */
  _nextId(): string;
  /** Hears of each new binding. */
  _bind(): void;
  _define(type: ComponentClass): void;
  /** Has the call wait for what users' code has returned, if that is a promise. */
  _await(result: unknown): void;
  _router(): Router | undefined;
  /** The `routerAction` for a component's listeners, which end with its call. */
  _routerEvents(): EventTarget | undefined;
  _navigate(path: string): Promise<boolean>;
  /** A copy of a route's `data`, which all requests share. */
  _copy(data: Bag): Bag;
}

export let server: Server | undefined;
export const installServer = (hook: Server): unknown => (server = hook);
