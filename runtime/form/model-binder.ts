import type { IBindingHandler } from '../binding/handler.js';
import type { Link } from '../binding/link.js';
import { type Host, hostOf } from '../component/host.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { Census } from '../fields/census.js';
import { type FieldNode, fieldsIn } from '../fields/field.js';
import { takeModel } from '../hydrate/model.js';
import { type Baseline, baselineOf, restoreModel, savedIn } from '../model/baseline.js';
import { thaw } from '../model/copy.js';
import { follow } from '../model/follow.js';
import type { ModelClass } from '../model/model-class.js';
import { reactive, recordOf } from '../model/tracked.js';
import { locate, type Path, valueAt, walk } from '../model/walk.js';
import { hydration, server, taking } from '../platform.js';
import { type Derived, memo } from '../signals/derived.js';
import { asTracked, isTracked, original } from '../signals/records.js';
import { flushing, type Job, nextOrder } from '../signals/scheduler.js';
import { takeSnapshot } from '../signals/snapshot.js';
import { until } from '../signals/until.js';
import { observe, trigger } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { clearField, companion } from './companion.js';
import { type Context, linksTo } from './marks.js';
import { failsNatively } from './problems.js';
import type { StandardSchema } from './standard-schema.js';
import { createState, type ModelState } from './state.js';
import type { Submit } from './submit.js';

/** The options of `@ViewModel`. */
export interface IViewDecoratorOptions<Model = never> {
  /** The argument of the model's constructor. */
  ctor?: unknown;
  /** Gets each new model, to fill it in. */
  factory?(model: Model): unknown;
  /** A Standard Schema, such as one of Zod's, whose issues add to those of the class's own rules. */
  schema?: StandardSchema;
  /** In place of a class: gives the values that the model starts with. */
  initial?(): Model;
  /** When a field's message first shows. The default is `'blur'`. */
  showErrors?: 'blur' | 'input' | 'submit';
  /** Binding handlers for this component, by name. */
  handlers?: Record<string, IBindingHandler>;
  /** nyaf's name for `handlers`. */
  handler?: Record<string, IBindingHandler>;
}

/** A field of `Model`, or a path with dots. */
export type FieldPath<Model> = (keyof Model & string) | `${string}.${string}`;

/** The options as the compiler hands them on. A feature that they ask for has added itself. */
export interface ModelOptions extends IViewDecoratorOptions<object> {
  _start?(model: ModelBinder): void;
}

/** What a view model knows beyond its fields. It is tracked as a model is. */
export interface Progress {
  _scope: Bag;
  _baseline: Baseline;
  /** Differs after a reset, and for another record. A submit belongs to one. */
  _epoch: number;
  _submitCount: number;
  _isSubmitting: boolean;
  /** The newest errors of a server. It has those that belong to no field. */
  _reply?: { _errors: string[] };
  /** Tells whether a field at or under a path holds text that does not parse. */
  _holdsText?(path: string): boolean;
}

/** A field, or a schema: what a submit has to wait for, and can fail by. */
export type Check = Pick<FieldNode, '_errors' | '_isPending' | '_version'> & { _judged(): Check };

/**
 * A component's view model: the object that paths are bound to, and its validation state.
 * `Output` is what its schema makes of a valid model, and so what `handleSubmit` hands on.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class ModelBinder<Model extends object = any, Output = Model> {
  /** @internal */
  readonly _own = reactive({ _submitCount: 0, _isSubmitting: false }) as Progress;
  /** @internal */
  readonly _census = new Census(() => this.scope);
  /** The validation state, and each field's touched and dirty flags. */
  readonly state: ModelState<Model> = createState(this as ModelBinder);
  /** This component's own binding handlers, by name. */
  readonly handlers: Record<string, IBindingHandler>;
  /** Only for the type checker. */
  declare readonly '~output'?: Output;

  /** @internal The check of the whole model by its Standard Schema, and what that has last made of it. */
  declare _schema?: Check & { _output: unknown[]; _spend(): void };
  /** @internal The submits that are under way. */
  readonly _submits = new Set<Submit>();
  /** @internal The updates that were due when the scope was assigned. */
  declare _loading?: unknown;
  /** @internal The event of the form that has last reset it. */
  declare _lastReset?: Event;
  /** @internal On a server: the instance that it has made itself, which no other request knows. */
  declare _made?: object;
  /** @internal The class of the scope. */
  declare readonly _type: ModelClass;
  /** @internal Makes a new scope, with its defaults. */
  declare readonly _create: () => Model;
  private readonly _subscribers = new Set<Job>();
  private readonly _changes = new Map<string, Derived>();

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
    this._create = () => {
      const model = options.initial ? options.initial() : new type(options.ctor as never);
      if (server && !options.initial) this._made = model;
      const made = options.factory?.(model);
      return made instanceof type ? made : model;
    };
    recordOf(this._own)._context = { ...companion, _model: new WeakRef(this as ModelBinder), _showErrors: options.showErrors } satisfies Context;
    this._type = type;
    this.handlers = { ...options.handler, ...options.handlers };
    this.scope = this._create();
    hostOf(component)!._model = asTracked(this as ModelBinder<Bag>);
    if (taking) hydration!._prepare = takeModel;
    (options as ModelOptions)._start?.(this as ModelBinder);
  }

  /** The model. It is deeply reactive. Assigning another one makes its values those that a reset restores. */
  get scope(): Model {
    return this._own._scope as Model;
  }

  set scope(model: Model) {
    if (DEV && !isObject(model)) throw TypeError(`enbind: the scope of a view model is an object, not ${String(model)}.`);
    observe(undefined, () => {
      const scope = thaw(model);
      if (!(model instanceof this._type)) recordOf(scope as Bag)._type = this._type;
      Object.assign(this._own, { _epoch: nextOrder(), _reply: undefined, _baseline: baselineOf(scope), _scope: scope });
      this._loading = flushing;
    });
  }

  /** The older way to read `scope`. */
  getScope(): Model {
    return this.scope;
  }

  /** The older way to assign `scope`. */
  setScope(model: Model): void {
    this.scope = model;
  }

  /** Calls `listener` after any change of the scope, once for each batch. */
  subscribe(listener: () => void): { remove(): void };
  /** Calls `listener` with the field's name and value after each change of it, or of anything inside it. */
  subscribe<Path extends FieldPath<Model>>(path: Path, listener: (path: Path, value: Path extends keyof Model ? Model[Path] : unknown) => void): { remove(): void };
  subscribe(path: string | (() => void), listener?: (path: never, value: never) => void): { remove(): void } {
    if (typeof path == 'function') return follow(this._subscribers, () => this.scope, path, true);
    const read = (): unknown => valueAt(this.scope, path.split('.'));
    return follow(this._subscribers, read, () => listener!(path as never, read() as never));
  }

  /** Calls `listener` with `state` when the field's flags or errors have changed. */
  change(path: FieldPath<Model>, listener: (state: ModelState<Model>) => void): { remove(): void } {
    const { state, errors } = this.state as ModelState;
    const read = (): string => {
      const { touched, dirty, pending } = state[path] ?? {};
      return JSON.stringify([touched, dirty, pending, errors[path]]);
    };
    // One edit changes the value and then the flags, and the listener hears of both at once.
    return follow(this._subscribers, read, () => listener(this.state), true);
  }

  /**
   * Hands over pending text, waits for async checks, and tells whether the model is valid.
   * With paths, it touches and checks only those fields and all inside them.
   */
  async validate(...paths: FieldPath<Model>[]): Promise<boolean> {
    if (DEV) checkPaths(this as ModelBinder, paths, 'validate');
    this._recheck();
    await until(() => (paths.length ? ![...this._fields(paths).keys(), this._schema].some((check) => check?._judged()._isPending) : !this.state.pending));
    const fields = [...this._fields(paths).keys()];
    for (const field of fields) field._addFlags({ _touched: true, _submitted: true });
    return paths.length ? !fields.some((field) => field._judged()._errors.length || linksTo(field).some(({ el }) => failsNatively(el))) : this.state.isValid;
  }

  /** Restores the baseline: the values that the scope started with or was saved with. Clears all flags and the server's errors. */
  reset(): void {
    observe(undefined, () => {
      const restore = (): void => restoreModel(this.scope, this._own._baseline);
      attempt(restore);
      // Again, because a subscriber may have answered one restored field by changing another.
      attempt(restore);
      Object.assign(this._own, { _epoch: nextOrder(), _reply: undefined, _submitCount: 0 });
      for (const field of fieldsIn(this.scope).keys()) clearField(field);
    });
  }

  /** @internal Every field with its path; with `paths`, those at and under them. */
  _fields(paths?: string[]): Map<FieldNode, Path> {
    return new Map([...fieldsIn(this.scope, true)].filter(([, path]) => paths?.some((outer) => `${path.join('.')}.`.startsWith(outer + '.')) ?? true));
  }

  /** @internal Hands over the text that controls hold back, shows what was written behind a proxy, and tries checks again that could not be made. */
  _recheck(): void {
    for (const field of fieldsIn(this.scope).keys()) for (const link of linksTo(field)) link._control._flush?.();
    takeSnapshot(this.scope);
    this._census._notify();
    trigger(this);
  }

  /** @internal Whether the field at `path` differs from the baseline; without one, the whole scope. */
  _isChanged(path = ''): boolean {
    return memo(this._changes, path, () => {
      const { _scope: scope, _baseline: differs } = this._own;
      const keys = path ? path.split('.') : [];
      return differs(valueAt(scope, keys), keys.reduce((base, key) => savedIn(differs, base, key), original(scope))) || !!this._own._holdsText?.(path);
    });
  }

  /** @internal Before a binding's write: where its object is frozen, puts a copy in its place. Tells whether the model announces the write. */
  _prepare(link: Link): boolean {
    const owner = original(link._owner);
    if (owner && Object.isFrozen(owner)) {
      const copies = new Map<unknown, Bag>();
      walk(this.scope, ({ _target: target, _proxy: proxy }) => {
        for (const [key, value] of Object.entries(target)) if (Object.isFrozen(value) && takeSnapshot(value).has(owner)) proxy[key] = thaw(value, copies);
      });
      link._target &&= reactive(copies.get(owner)) ?? link._target;
    }
    return !link._target && isTracked(link._owner ?? this);
  }
}

/** For the development build. A path through an object that is missing may well be right. */
export function checkPaths(model: ModelBinder, paths: readonly string[], caller: string): void {
  const unknown = paths.find((path) => !(model.state as ModelState).errors[path] && isObject(locate(model.scope, path)[0]));
  if (unknown != null) throw Error(`enbind: ${caller}() was given "${unknown}", which is no field of the model.`);
}

/** `@ViewModel` */
export function viewModel(component: ComponentClass, type: ModelClass, options?: IViewDecoratorOptions<object>): void {
  onConstruct(component, (host: Host) => observe(undefined, () => ModelBinder.initialize(host._element, type, options)));
}
