import { setChild } from '../dom/children.js';
import type { Renderer, Scope } from '../dom/site.js';
import { DEV } from '../env.js';
import { attempt, report } from '../errors.js';
import { hydration } from '../platform.js';
import { flushing, type Job, MAX_ROUNDS, queue, schedule } from '../signals/scheduler.js';
import { active, observe, release, track, trigger } from '../signals/watcher.js';
import { type Bag, changed } from '../values.js';
import { CONNECT, INIT, type LifeCycle, LOAD, PRE_RENDER, RENDER, SET_DATA } from './life-cycle.js';

/** What a host needs of its component. */
export interface HostedElement extends HTMLElement {
  render(): unknown;
  onlifecycle?: ((event: CustomEvent<LifeCycle>) => void) | null;
  [HOST]: Host;
}

/** The hook is protected, as in nyaf, so no interface that a component fits can name it. */
export interface HookedElement extends HostedElement {
  lifeCycle(step: LifeCycle): void;
}

/** A component's private side: kept off the element, where it could meet the names of the user's fields. */
export interface Host extends Job, Renderer {
  /** 0 while the element is not connected. */
  _order: number;
  _element: HostedElement;
  /** Where the rendered nodes go: the element, or its shadow root. */
  _root: HTMLElement | ShadowRoot;
  /** The last of the root's children that are not rendered ones. */
  _start?: Node;
  /** `data` without its proxy. */
  _values: Bag;
  _data: Bag;
  /** The properties that the element had before its upgrade, until its first connection. */
  _early?: Bag;
  /** The children that the element was given. A first render replaces them, and a later one may want them. */
  _given?: Node[];
  /** The scope of the newest render of this connection. */
  _pass?: Scope;
  /** The blocks of the last render that was shown. */
  _shown?: Scope['_current'];
  /** Whether Load has fired for this connection. */
  _loaded?: boolean;
  /** The newest async render, and what settles it, which an overtaken render may never do. */
  _pending?: Promise<unknown>;
  _settle?(value?: unknown): void;
  /** Differs whenever something that is not tracked may have changed: after `refresh()`, a write to `data`, and the like. */
  _stamp: number;
  /** Stops the bindings and parts that it no longer shows. It runs after each render, move and removal. */
  _sweep?(host: Host): void;
  /** Its view model, as a binding sees it. */
  _model?: { scope: Bag; _prepare(link: object): boolean };
  /** Deals with a binding's write if a view model has announced all of it, and tells whether it has. */
  _spare?(link: object): boolean;
  /** What passes over the rows of a view model's lists. A component hands it on with the parts of the model. */
  _rows?: unknown;
  /** The component whose render has given it an object. */
  _giver?: Host;
  /** Hears of a binding's write outside a view model, in a component that has been given an object. */
  _onEdit?(parent: Bag, key: PropertyKey): void;
}

export const HOST = /*#__PURE__*/ Symbol();

/** The host of `element`, if it is one of our components. */
export function hostOf(element: unknown): Host | undefined {
  return (element as Partial<HostedElement> | undefined)?.[HOST];
}

/** The host whose render is running. */
export function renderingHost(): Host | undefined {
  return (active as Host | undefined)?._root && (active as Host);
}

/** Asks for a render in which nothing is passed over. */
export function stir(host: Host): void {
  host._stamp++;
  schedule(host);
}

export function step(element: HostedElement, detail: LifeCycle): void {
  const event = new CustomEvent('lifecycle', { detail, bubbles: true });
  attempt(() => (element as HookedElement).lifeCycle(detail));
  element.dispatchEvent(event);
  attempt(() => element.onlifecycle?.(event));
}

export function createHost(element: HostedElement, values: Bag): Host {
  const announce = (key: PropertyKey): true => {
    // A write from the component's own render needs another only if the render has read the key already.
    if (active != host || !host._within) stir(host);
    trigger(data, key);
    return true;
  };
  const data: Bag = new Proxy(values, {
    get(_, key) {
      track(data, key);
      return key in values || typeof key != 'string' ? values[key] : (element.getAttribute(key) ?? undefined);
    },
    set: (_, key, value) => !changed(values[key], (values[key] = value)) || announce(key),
    deleteProperty: (_, key) => delete values[key] && announce(key),
  });
  const host: Host = {
    _element: element,
    _root: element,
    _early: { ...element },
    _values: Object.assign(values, element),
    _data: data,
    _renders: 0,
    _stamp: 0,
    _order: 0,
    _rounds: 0,
    _sources: [],
    _notify: schedule,
    _run: render,
  };
  return host;
}

function render(host: Host): void {
  const element = host._element as HostedElement & Bag;
  if (!host._order || hydration?._waits(host)) return;
  if (host._rounds >= MAX_ROUNDS) {
    throw Error(
      DEV
        ? `enbind: <${element.localName}> keeps triggering its own render and was stopped after 100 rounds. Look for a write to state that its render reads.`
        : element.localName + ' loops',
    );
  }
  // An async render may have left its scope there.
  host._within = undefined;
  if (host._early) {
    // A class field, or a property from before the upgrade, hides the accessor of its name.
    for (const key in host._values) {
      const value = host._early[key] ?? element[key];
      if (Object.hasOwn(element, key) && delete element[key]) element[key] = value;
    }
    host._early = undefined;
    step(element, INIT);
  }
  step(element, host._pass ? SET_DATA : CONNECT);
  step(element, PRE_RENDER);
  if (!host._renders) host._given = [...element.childNodes];
  hydration?._prepare?.(host);
  // This render covers what the hooks have written.
  queue.delete(host);
  release(host);
  host._renders++;
  const pass = (host._pass = host._within = { _previous: host._shown });
  host._settle?.();
  const result = element.render();
  // The render may have been overtaken, or have removed its own element.
  const showIfNewest = (value: unknown): unknown => host._pass == pass && observe(host, () => show(host, pass, value));
  if (result instanceof Promise) host._pending = new Promise((settle) => result.then(showIfNewest).catch(report).then((host._settle = settle)));
  else showIfNewest(result);
}

/** Resolves when no render of `host` is under way or asked for. */
export async function completion(host: Host): Promise<void> {
  const { _pending: pending } = host;
  await flushing;
  await pending;
  if (flushing || pending != host._pending) await completion(host);
}

/** Ends the host's newest render, and puts its result on the page. */
function show(host: Host, pass: Scope, result: unknown): void {
  const element = host._element;
  host._shown = pass._current;
  host._within = pass._previous = undefined;
  // No result equals this last value, so the first render also removes the given children.
  setChild(host._root, result, pass, host._start);
  host._sweep?.(host);
  hydration?._finish(host);
  step(element, RENDER);
  if (!host._loaded) {
    host._loaded = true;
    step(element, LOAD);
  }
}
