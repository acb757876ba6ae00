import type { Keeper } from '../binder/bind.js';
import { keyOf, recheck } from '../binder/binding.js';
import { restoreInitial } from '../binder/events.js';
import type { IBindingHandler } from '../binder/handler.js';
import { type Host, hostOf } from '../component/host.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { restore, type Snapshot, takeSnapshot } from '../reactivity/snapshot.js';
import { until } from '../reactivity/until.js';
import { observe, track, trigger } from '../reactivity/watcher.js';
import { type Bag, isObject } from '../values.js';
import { fieldOf, fieldsIn } from './field.js';
import { follow } from './follow.js';
import { declaredTypes, type ModelClass } from './model-class.js';
import { original, originals, reactive } from './reactive.js';
import { createState, locate, type ModelState } from './state.js';
import { clearFlags, useValidation } from './validation.js';

/** The options of `@ViewModel`. */
export interface IViewDecoratorOptions<Model = never> {
  /** The argument of the model's constructor. */
  ctor?: unknown;
  /** Gets each new model, to fill it in. */
  factory?(model: Model): unknown;
  /** Binding handlers for this component, by name. */
  handlers?: Record<string, IBindingHandler>;
  /** nyaf's name for `handlers`. */
  handler?: Record<string, IBindingHandler>;
}

/** A field of `Model`, or a path with dots. */
export type FieldPath<Model> = (keyof Model & string) | `${string}.${string}`;

/** What is behind an accessor is not in a snapshot, so its link has to restore it. */
function isBehindAccessor(parent: Bag | undefined, key: PropertyKey): boolean {
  return originals.has(parent!) && key in parent! && !Object.hasOwn(parent!, key);
}

/** A component's view model: the object that paths are bound to, and its validation state. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class ModelBinder<Model extends object = any> {
  /** The validation state, and each field's touched and dirty flags. */
  readonly state: ModelState<Model> = createState(() => this.scope as Bag);
  /** This component's own binding handlers, by name. */
  readonly handlers: Record<string, IBindingHandler>;

  private _scope!: Model;
  private _start!: Snapshot;
  private readonly _type: ModelClass;
  private readonly _host: Keeper;

  /** The binder of a component. */
  static getInstance<Model extends object>(component: HTMLElement): ModelBinder<Model> {
    return (component as unknown as Bag).model as ModelBinder<Model>;
  }

  /** Gives a component a view model of `type`, as `@ViewModel` does. Without `type`, it finds the one that is there. */
  static initialize<Model extends object>(component: HTMLElement, type?: new (...args: never[]) => Model, options?: IViewDecoratorOptions<Model>): ModelBinder<Model> {
    if (typeof type == 'function') Object.defineProperty(component, 'model', { value: new ModelBinder(component, type, options), configurable: true });
    return ModelBinder.getInstance(component);
  }

  private constructor(component: HTMLElement, type: new (...args: never[]) => Model, options: IViewDecoratorOptions<Model> = {}) {
    const host = hostOf(component)!;
    const model = new type(options.ctor as never);
    const made = options.factory?.(model);
    this._type = type;
    this._host = host;
    this.handlers = { ...options.handler, ...options.handlers };
    this.scope = made instanceof type ? made : model;

    let lastReset: Event | undefined;
    host._scope = () => this.scope as Bag;
    host._reset = (parent, event) => {
      const isOurs = originals.has(parent!);
      if (isOurs && event != lastReset) {
        lastReset = event;
        this.reset();
      }
      return isOurs;
    };
    useValidation();
  }

  /** The model. It is deeply reactive. Assigning another one makes its values those that a reset restores. */
  get scope(): Model {
    track(this);
    return this._scope;
  }

  set scope(model: Model) {
    if (DEV && !isObject(model)) throw TypeError(`enbind: the scope of a view model is an object, not ${String(model)}.`);
    this._scope = reactive(model);
    if (!(model instanceof this._type)) declaredTypes.set(this._scope, this._type);
    this._start = takeSnapshot(original(model));
    trigger(this);
  }

  /** The older way to read `scope`. */
  getScope(): Model {
    return this.scope;
  }

  /** The older way to assign `scope`. */
  setScope(model: Model): void {
    this.scope = model;
  }

  /** Calls `listener` with the field's name and value after each change of it, or of anything inside it. */
  subscribe<Path extends FieldPath<Model>>(path: Path, listener: (path: Path, value: Path extends keyof Model ? Model[Path] : unknown) => void): { remove(): void } {
    const read = (): unknown => {
      const [model, key] = locate(this.scope as Bag, path);
      return model?.[key];
    };
    return follow(read, () => listener(path, read() as never));
  }

  /** Calls `listener` with `state` when the field's flags or errors have changed. */
  change(path: FieldPath<Model>, listener: (state: ModelState<Model>) => void): { remove(): void } {
    const { state, errors } = this.state as ModelState;
    // One edit changes the value and then the flags; with a fixed object, the listener hears of both at once.
    const current = {};
    return follow(
      () => Object.assign(current, { text: JSON.stringify([state[path], errors[path]]) }),
      () => listener(this.state),
    );
  }

  /** Hands over pending text, waits for async checks, and tells whether the model is valid. */
  async validate(): Promise<boolean> {
    for (const link of this._host._links ?? []) if (link._pending) link._control._listen!(link, new Event('change'));
    await until(() => !this.state.pending);
    return this.state.isValid;
  }

  /** Restores the values that the scope started with, and clears all touched and dirty flags. */
  reset(): void {
    observe(undefined, () => {
      // Through the proxies, so that the page follows.
      const start = new Map([...this._start].map(([object, entries]) => [reactive(object), entries]));
      attempt(() => restore(start));
      for (const link of this._host._links ?? []) if (isBehindAccessor(link._parent, keyOf(link))) attempt(() => restoreInitial(link));
      // Again, because a subscriber may have answered one restored field by changing another.
      attempt(() => restore(start));
      for (const [, model, key] of fieldsIn(this.scope as Bag)) clearFlags(fieldOf(model, key));
      for (const link of this._host._links ?? []) {
        link._pending = link._seeded = false;
        // Half a number or date means null, as an empty field does, so no check would replace it.
        if (link.el.validity?.badInput) link.el.value = '';
        recheck(link);
      }
    });
  }
}

/** `@ViewModel` */
export function viewModel(component: ComponentClass, type: ModelClass, options?: IViewDecoratorOptions<object>): void {
  onConstruct(component, (host: Host) => observe(undefined, () => ModelBinder.initialize(host._element, type, options)));
}
