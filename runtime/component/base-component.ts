import { scoping } from '../dom/scoping.js';
import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { nextOrder } from '../signals/scheduler.js';
import { release, run } from '../signals/watcher.js';
import { completion, createHost, HOST, type Host, step, stir } from './host.js';
import { ADOPTED, DISCONNECT, DISPOSED, type LifeCycle } from './life-cycle.js';
import type { ComponentClass } from './statics.js';

/** What `data` is where a component does not say. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ComponentData = Record<string, any>;

/** `data` is an accessor at run time, but a field to its users, so that a subclass may declare it again. */
interface DataElement<Data> extends HTMLElement {
  /** The component's state. A write asks for a render; assigning an object merges it in. */
  data: Data;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface BaseComponent<Data extends object = ComponentData> {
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
export abstract class BaseComponent<Data extends object = ComponentData> extends ((globalThis.HTMLElement ?? Object) as unknown as new <Data>() => DataElement<Data>)<Data> {
  /** @internal */
  declare [HOST]: Host;

  /** The attributes that `@Properties` keys answer to: each in lower case and in kebab case. */
  static get observedAttributes(): string[] {
    return Object.keys((this as ComponentClass).$attributes ?? {});
  }

  constructor() {
    super();
    this[HOST] = createHost(this, (new.target as ComponentClass).$defaults?.() ?? {});
    (new.target as ComponentClass).$setup?.(this[HOST]);
  }

  /** @internal */
  override get data(): Data {
    return this[HOST]._data as Data;
  }

  /** @internal */
  override set data(values: Data) {
    Object.assign(this.data, values);
  }

  /** What the component shows: a node, an array, a string, nothing, or a promise of one of those. */
  abstract render(): unknown;

  /** Resolves when the updates that were asked for so far are on the page. */
  get updateComplete(): Promise<void> {
    return completion(this[HOST]);
  }

  /** Writes one key of `data`. */
  setData<Key extends keyof Data>(key: Key, value: Data[Key]): void {
    this.data[key] = value;
  }

  /** Asks for a render, after a change that enbind cannot see. */
  refresh(): void {
    stir(this[HOST]);
  }

  /** nyaf's name for `refresh`. */
  protected setup(): void {
    this.refresh();
  }

  /** Called with each step of the component's life, before the `lifecycle` event. */
  protected lifeCycle(step: LifeCycle): void;
  protected lifeCycle(): void {}

  /** Called when the element leaves the document, between Disconnect and Disposed. */
  protected dispose(): void {}

  /** Dispatches a `CustomEvent` of exactly that name, and tells whether it was left uncancelled. */
  dispatch(name: string, init?: CustomEventInit): boolean {
    return this.dispatchEvent(new CustomEvent(name, init));
  }

  /** Renders, synchronously. A subclass that overrides it calls `super`. */
  connectedCallback(): void {
    const host = this[HOST];
    host._order = nextOrder();
    host._rounds = 0;
    scoping?._adopt(host);
    run(host);
  }

  /** Lets go of all that the render read. A subclass that overrides it calls `super`. */
  disconnectedCallback(): void {
    const host = this[HOST];
    host._pass = host._loaded = undefined;
    host._order = 0;
    step(this, DISCONNECT);
    host._sweep?.(host);
    attempt(() => this.dispose());
    step(this, DISPOSED);
    release(host);
  }

  /** Being there, it makes `moveBefore` move the element without disconnecting it. */
  connectedMoveCallback(): void {
    this[HOST]._sweep?.(this[HOST]);
    scoping?._adopt(this[HOST]);
  }

  /** Announces Adopted. */
  adoptedCallback(): void {
    step(this, ADOPTED);
  }

  /** Converts an observed attribute into its key of `data`. */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    if (DEV) checkAttribute(this, name, text);
    (this.constructor as ComponentClass).$attributes?.[name]?.(this[HOST]._data, text);
    this.refresh();
  }
}

/** Only JSON can fail to convert, and the parser's own error names neither the attribute nor its element. */
function checkAttribute(element: HTMLElement, name: string, text: string | null): void {
  try {
    (element.constructor as ComponentClass).$attributes?.[name]?.({}, text);
  } catch (cause) {
    throw Error(`enbind: the attribute ${name} of <${element.localName}> must be JSON, but is: ${text}`, { cause });
  }
}
