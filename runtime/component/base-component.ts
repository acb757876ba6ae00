import { attempt } from '../errors.js';
import { flushing, nextOrder, run, schedule } from '../reactivity/scheduler.js';
import { release } from '../reactivity/watcher.js';
import type { Bag } from '../values.js';
import { asyncRenders, createHost, type Host, HOST, step } from './host.js';
import { ADOPTED, DISCONNECT, DISPOSED, type LifeCycle } from './life-cycle.js';
import type { ComponentClass } from './statics.js';

/** What `data` is where a component does not say. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ComponentData = Record<string, any>;

/** The members that are accessors at run time, but that a subclass may declare again as fields. */
class DataElement extends (globalThis.HTMLElement ?? Object) {
  declare [HOST]: Host;

  get data(): Bag {
    return this[HOST]._data;
  }

  set data(values: Bag) {
    Object.assign(this.data, values);
  }
}

/** Protected, as in nyaf, so that a subclass may declare them either way. An interface cannot say that. */
declare class Hooks extends HTMLElement {
  /** Called with each step of the component's life, before the `lifecycle` event. */
  protected lifeCycle(step: LifeCycle): void;
  /** Called when the element leaves the document, between Disconnect and Disposed. */
  protected dispose(): void;
}

export interface BaseComponent<Data extends object = ComponentData> {
  /** The component's state. A write asks for a render; assigning an object merges it in. */
  data: Data;
  /** @internal The host calls it from outside. */
  lifeCycle(step: LifeCycle): void;
  /** Gets each `lifecycle` event of this element. */
  onlifecycle?: ((event: CustomEvent<LifeCycle>) => void) | null;
  /** The service that `@InjectService` registered under `name`. */
  services<Service>(name: string): Service;
  /** The text of an attribute, or `fallback` where the element does not have it. */
  readAttribute<Fallback = null>(name: string, fallback?: Fallback): string | Fallback;
  /** The step of its life that the component has last reached. */
  readonly currentLifeCycle: LifeCycle;
  /** Assigning a step announces it, to the hook and as an event. */
  lifeCycleState: LifeCycle;
  /** Whether the component has rendered. The spelling is nyaf's. */
  readonly isInitalized: boolean;
  /** A random id of this instance. */
  readonly __uniqueId__: string;
}

/** The base class of a component: a custom element that shows what its `render()` returns. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export abstract class BaseComponent<Data extends object = ComponentData> extends (DataElement as unknown as new () => Hooks) {
  /** @internal */
  declare [HOST]: Host;

  /** The attributes that `@Properties` keys answer to: each in lower case and in kebab case. */
  static get observedAttributes(): string[] {
    return Object.keys(defaultsOf(this)).flatMap(attributeNames);
  }

  constructor() {
    super();
    this[HOST] = createHost(this, defaultsOf(new.target));
    (new.target as ComponentClass).$setup?.(this[HOST]);
  }

  /** What the component shows: a node, an array, a string, nothing, or a promise of one of those. */
  abstract render(): unknown;

  /** Resolves when the updates that were asked for so far are on the page. */
  get updateComplete(): Promise<void> {
    return asyncRenders?._complete(this[HOST]) ?? Promise.resolve(flushing).then(() => flushing && this.updateComplete);
  }

  /** Writes one key of `data`. */
  setData<Key extends keyof Data>(key: Key, value: Data[Key]): void {
    this.data[key] = value;
  }

  /** Asks for a render, after a change that enbind cannot see. */
  refresh(): void {
    schedule(this[HOST]);
  }

  /** nyaf's name for `refresh`. */
  protected setup(): void {
    this.refresh();
  }

  /** Dispatches a `CustomEvent` of exactly that name, and tells whether it was left uncancelled. */
  dispatch(name: string, init?: CustomEventInit): boolean {
    return this.dispatchEvent(new CustomEvent(name, init));
  }

  /** Renders, synchronously. A subclass that overrides it calls `super`. */
  connectedCallback(): void {
    const host = this[HOST];
    host._order = nextOrder();
    host._rounds = 0;
    run(host);
  }

  /** Lets go of all that the render read. A subclass that overrides it calls `super`. */
  disconnectedCallback(): void {
    const host = this[HOST];
    host._pass = host._loaded = undefined;
    host._order = 0;
    step(this, DISCONNECT);
    attempt(() => this.dispose?.());
    step(this, DISPOSED);
    release(host);
  }

  /** Being there, it makes `moveBefore` move the element without disconnecting it. */
  connectedMoveCallback(): void {}

  /** Announces Adopted. */
  adoptedCallback(): void {
    step(this, ADOPTED);
  }

  /** Converts an observed attribute into its key of `data`. */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    const type = this.constructor as ComponentClass;
    const defaults = defaultsOf(type);
    for (const key in defaults) {
      if (attributeNames(key).includes(name)) this[HOST]._data[key] = text == null ? defaults[key] : type.$convert!(text, defaults[key], name, this);
    }
    this.refresh();
  }
}

function defaultsOf(type: object): Bag {
  return (type as ComponentClass).$defaults?.() ?? {};
}

function attributeNames(key: string): string[] {
  return [key, key.replace(/[A-Z]/g, '-$&')].map((name) => name.toLowerCase());
}
