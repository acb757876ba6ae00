import { setChild } from '../dom/children.js';
import { inScope, type Scope } from '../dom/site.js';
import { DEV } from '../env.js';
import { attempt, report } from '../errors.js';
import { type Job, MAX_ROUNDS, queue, schedule } from '../reactivity/scheduler.js';
import { active, observe, release, track, trigger } from '../reactivity/watcher.js';
import { type Bag, changed } from '../values.js';
import { type LifeCycle, LOAD, PRE_RENDER, RENDER, SET_DATA } from './life-cycle.js';

/** What a host needs of its component. */
export interface HostedElement extends HTMLElement {
  render(): unknown;
  lifeCycle?(step: LifeCycle): void;
  onlifecycle?: ((event: CustomEvent<LifeCycle>) => void) | null;
  [HOST]: Host;
}

/** A component's private side: kept off the element, where it could meet the names of the user's fields. */
export interface Host extends Job {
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
  /** The children that the element was given, known from its first render on. */
  _given?: Node[];
  /** The scope of the render under way. */
  _pass?: Scope;
  /** The scope of the last render that was shown. */
  _shown?: Scope;
  /** Counts the renders that were started. */
  _renders: number;
  /** The newest async render. */
  _pending?: Promise<unknown>;
  /** Whether Load has fired for this connection. */
  _loaded?: boolean;
  /** The root of bindings by path, in a class with a view model. */
  _scope?(): Bag;
  /** Lets the view model answer a form's reset, and tells whether that has restored `key` of `parent`. */
  _reset?(parent: Bag | undefined, key: PropertyKey, event: Event): boolean;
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

export function createHost(element: HostedElement, values: Bag): Host {
  const early = { ...element } as Bag;
  const data: Bag = new Proxy(Object.assign(values, early), {
    get(_, key) {
      track(data, key);
      return key in values || typeof key != 'string' ? values[key] : (element.getAttribute(key) ?? undefined);
    },
    set(_, key, value) {
      const isChange = changed(value, values[key]);
      values[key] = value;
      if (isChange) announce(key);
      return true;
    },
    deleteProperty(_, key) {
      announce(key);
      return delete values[key];
    },
  });
  const announce = (key: PropertyKey): void => {
    // A write from the component's own render needs another only if the render has read the key already.
    if (active != host) schedule(host);
    trigger(data, key);
  };
  const host: Host = {
    _element: element,
    _root: element,
    _values: values,
    _data: data,
    _early: early,
    _renders: 0,
    _order: 0,
    _sources: [],
    _notify: schedule,
    _run: render,
  };
  return host;
}

export function step(element: HostedElement, detail: LifeCycle): void {
  const event = new CustomEvent('lifecycle', { detail, bubbles: true });
  attempt(() => element.lifeCycle?.(detail));
  element.dispatchEvent(event);
  attempt(() => element.onlifecycle?.(event));
}

function render(host: Host): void {
  const element = host._element;
  if (!element.isConnected) return;
  if (host._rounds! >= MAX_ROUNDS) {
    throw Error(
      DEV
        ? `enbind: <${element.localName}> keeps triggering its own render and was stopped after 100 rounds. Look for a write to state that its render reads.`
        : `<${element.localName}>: render loop`,
    );
  }
  if (host._loaded) step(element, SET_DATA);
  step(element, PRE_RENDER);
  // This render covers what the hooks have written.
  queue.delete(host);
  release(host);
  host._renders++;
  const pass: Scope = (host._pass = { _previous: host._shown?._current });

  const show = (result: unknown): void => {
    if (host._pass != pass) return;
    host._shown = pass;
    host._pass = pass._previous = undefined;
    host._given ??= [...element.childNodes];
    // Any object as the last value: a text node that is there may be one that the element was given.
    setChild(host._root, result, pass, host._start);
    step(element, RENDER);
    if (!host._loaded) {
      host._loaded = true;
      step(element, LOAD);
    }
  };
  const result = inScope(pass, () => element.render());
  if (result instanceof Promise) host._pending = result.then((value) => observe(host, () => show(value))).catch(report);
  else show(result);
}
