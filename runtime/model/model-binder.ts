import { restoreInitial } from '../binder/events.js';
import type { IBindingHandler } from '../binder/handler.js';
import { linksIn } from '../binder/kept.js';
import { keyOf, type Link, recheck } from '../binder/link.js';
import { type Host, hostOf } from '../component/host.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import type { StandardSchema } from '../form/standard-schema.js';
import { followSchema, retryChecks, surroundings } from '../hooks.js';
import { outdate } from '../signals/derived.js';
import { restore } from '../signals/snapshot.js';
import { until } from '../signals/until.js';
import { observe, track, trigger } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { Baseline } from './baseline.js';
import { censusOf, checkedField } from './census.js';
import { useModel } from './edits.js';
import { addFlags, type Field, fieldAt, judged, knownField, NO_FLAGS, setFlags } from './field.js';
import { follow } from './follow.js';
import { successorOf, thaw } from './frozen.js';
import type { ModelClass } from './model-class.js';
import { reactive } from './reactive.js';
import { asTracked, trackedOf } from './tracked.js';
import { createState, type ModelState } from './state.js';
import { locate, type Path, pathTo, walk } from './walk.js';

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

/** What a view model knows beyond its fields. It is tracked as a model is. */
export interface Progress {
  _submitCount?: number;
  _isSubmitting?: boolean;
  /** The messages without a field, from `setErrors` and from the schema. */
  _formErrors?: string[];
  _schemaErrors?: string[];
  _isSchemaPending?: boolean;
}

/** What is behind an accessor is not in a snapshot, so its link has to restore it. */
function isBehindAccessor({ _owner: owner }: Link, key: PropertyKey): boolean {
  return !!trackedOf(owner) && key in owner! && !Object.hasOwn(owner!, key);
}

/**
 * A component's view model: the object that paths are bound to, and its validation state.
 * `Output` is what its schema makes of a valid model, and so what `handleSubmit` hands on.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class ModelBinder<Model extends object = any, Output = Model> {
  /** @internal */
  readonly _progress: Progress = reactive({});
  /** The validation state, and each field's touched and dirty flags. */
  readonly state: ModelState<Model> = createState(this as ModelBinder);
  /** This component's own binding handlers, by name. */
  readonly handlers: Record<string, IBindingHandler>;
  /** Only for the type checker. */
  declare readonly '~output'?: Output;

  /** @internal */
  declare readonly _options: IViewDecoratorOptions;
  /** @internal */
  declare readonly _host: Host;
  /** @internal Takes back what `setErrors` has added. */
  declare _clearErrors?: () => void;
  declare private readonly _type: ModelClass;
  declare private _scope: Model;
  declare private _start: Baseline;
  /** What ends the work that is done for the present scope. */
  declare private _ends?: ((() => void) | undefined)[];
  private _submits = 0;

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
    const model = options.initial ? options.initial() : new type(options.ctor as never);
    const made = options.factory?.(model);
    this._type = type;
    this._options = options as IViewDecoratorOptions;
    this._host = hostOf(component)!;
    this.handlers = { ...options.handler, ...options.handlers };
    this.scope = made instanceof type ? made : model;
    useModel(this._host, asTracked(this as ModelBinder));
  }

  /** The model. It is deeply reactive. Assigning another one makes its values those that a reset restores. */
  get scope(): Model {
    track(this);
    return this._scope;
  }

  set scope(model: Model) {
    if (DEV && !isObject(model)) throw TypeError(`enbind: the scope of a view model is an object, not ${String(model)}.`);
    const tracked = trackedOf((this._scope = reactive(Object.isFrozen(model) ? (thaw(model) as Model) : model)));
    if (tracked && !(model instanceof this._type)) tracked._type = this._type;
    observe(undefined, () => {
      this._clearErrors?.();
      this._baseline = new Baseline(this._scope as Bag);
      if (!surroundings && !followSchema) return;
      this._ends?.forEach((end) => end?.());
      this._ends = [surroundings?._survey(this._scope, this._options), followSchema?.(this as ModelBinder)];
    });
    trigger(this);
  }

  /** @internal */
  get _baseline(): Baseline {
    track(this, Baseline);
    return this._start;
  }

  /** @internal */
  set _baseline(baseline: Baseline) {
    this._start = baseline;
    trigger(this, Baseline);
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
    const read = (): object => {
      const { touched, dirty, pending } = state[path] ?? {};
      return Object.assign(current, { text: JSON.stringify([touched, dirty, pending, errors[path]]) });
    };
    return follow(read, () => listener(this.state));
  }

  /**
   * Hands over pending text, waits for async checks, and tells whether the model is valid.
   * With paths, it touches and checks only those fields and all inside them.
   */
  async validate(...paths: FieldPath<Model>[]): Promise<boolean> {
    this._flush();
    retryChecks?.(this as ModelBinder);
    // What was written behind a proxy shows in a new walk.
    outdate(censusOf(this._scope as Bag)._walk);
    if (DEV) for (const path of paths) if (!(this.state as ModelState).errors[path] && isObject(locate(this._scope as Bag, path)[0])) throw Error(`enbind: validate() was given "${path}", which is no field of the model.`);
    const chosen = (): Field[] => this._fields().filter(([path]) => paths.some((outer) => `${path.join('.')}.`.startsWith(outer + '.'))).map(([, field]) => field);
    if (!paths.length) {
      await until(() => !this.state.pending);
      return this.state.isValid;
    }
    await until(() => !chosen().some((field) => judged(field)._isPending) && !this._progress._isSchemaPending);
    for (const field of chosen()) addFlags(field, { _touched: true, _submitted: true });
    return !chosen().some((field) => judged(field)._errors.length);
  }

  /** Restores the baseline: the values that the scope started with or was saved with. Clears all flags and the server's errors. */
  reset(): void {
    observe(undefined, () => {
      // Through the proxies, so that the page follows.
      const start = new Map([...this._start._snapshot].map(([object, entries]) => [reactive(successorOf(object)), entries.map(([key, value]): [unknown, unknown] => [key, successorOf(value)])]));
      attempt(() => restore(start));
      for (const link of linksIn(this._host)) if (isBehindAccessor(link, keyOf(link))) attempt(() => restoreInitial(link));
      // Again, because a subscriber may have answered one restored field by changing another.
      attempt(() => restore(start));
      this._clearErrors?.();
      this._progress._submitCount = 0;
      walk(this._scope as Bag, (owner, key) => {
        const field = knownField(owner, key);
        if (field) setFlags(field, NO_FLAGS);
      });
      for (const link of linksIn(this._host)) {
        link._control._forget?.(link);
        // Half a number or date means null, as an empty field does, so no check would replace it.
        if (link.el.validity?.badInput) link.el.value = '';
        recheck(link);
      }
    });
  }

  /** @internal Hands over the text that controls hold back. */
  _flush(): void {
    for (const link of linksIn(this._host)) link._control._flush?.(link);
  }

  /** @internal Every field that `find` gives, with its path. */
  _fields(find: (owner: Bag, key: string) => Field | undefined = fieldAt): [Path, Field][] {
    const fields: [Path, Field][] = [];
    walk(this.scope as Bag, (owner, key, path) => {
      const field = find(owner, key);
      if (field) fields.push([pathTo(owner, key, path), field]);
    });
    return fields;
  }

  /** @internal */
  _failures(): [Path, Field][] {
    return this._fields(checkedField).filter(([, field]) => judged(field)._errors.length);
  }

  /** @internal Counts a submit, and gives what ends it. */
  _startSubmit(): () => void {
    const { _progress: progress } = this;
    this._clearErrors?.();
    retryChecks?.(this as ModelBinder);
    progress._submitCount = this.state.submitCount + 1;
    progress._isSubmitting = ++this._submits > 0;
    return () => (progress._isSubmitting = --this._submits > 0);
  }
}

/** `@ViewModel` */
export function viewModel(component: ComponentClass, type: ModelClass, options?: IViewDecoratorOptions<object>): void {
  onConstruct(component, (host: Host) => observe(undefined, () => ModelBinder.initialize(host._element, type, options)));
}
