// How the core reaches an optional feature without importing it: through a hook, which the feature installs.
// A bundler drops a variable that nothing assigns together with all its uses, so an unused hook costs no bytes.
import type { Link, Verdict } from './binder/link.js';
import type { Submission } from './binder/submit.js';
import type { Host } from './component/host.js';
import type { Field } from './model/field.js';
import type { IViewDecoratorOptions, ModelBinder } from './model/model-binder.js';
import type { Tracked } from './model/reactive.js';
import type { rows } from './parts/compiled.js';
import type { Readers, Watcher } from './signals/watcher.js';
import type { Arrange } from './dom/children.js';

/** For renders that may give a promise. */
export let asyncRenders: { _render(host: Host): void; _complete(host: Host): Promise<void> } | undefined;
export const installAsyncRenders = (hook: typeof asyncRenders): unknown => (asyncRenders = hook);

/** Puts a keyed list in order. */
export let arrange: Arrange | undefined;
export const installArrange = (hook: typeof arrange): unknown => (arrange = hook);

/** Goes from node to node in a way that the name of a form's control cannot mislead. */
export let relative: ((node: Node, name: 'firstChild' | 'nextSibling' | 'parentNode') => Node | null) | undefined;
export const installRelative = (hook: typeof relative): unknown => (relative = hook);

/** Stops the bindings and parts that a component no longer shows. It runs after each render, move and removal. */
export let sweep: ((host: Host) => void) | undefined;
export const installSweep = (hook: typeof sweep): unknown => (sweep = hook);

/** Picks the handler of a new binding. */
export let resolveHandler: ((link: Link) => void) | undefined;
export const installResolveHandler = (hook: typeof resolveHandler): unknown => (resolveHandler = hook);

/** What rules add to every binding. */
export interface Validation {
  /** Shows the field's state on the control. */
  _mark(link: Link): void;
  /** Hears of `edit`, `blur`, `submit`, `wait` and `reset`. */
  _notice(link: Link, what: string): void;
  /** Whether an `n-error` shows the messages of the link's field. */
  _hasMessage(link: Link): boolean;
  /** Undefined for a field that nothing checks. */
  _verdict(link: Link): Verdict | undefined;
}

export let validation: Validation | undefined;
export const installValidation = (hook: Validation): unknown => (validation = hook);

/** What view models add to bindings. */
export interface Models {
  /** Whether `value` is a part of a view model, and so announces its own changes. */
  _isTracked(value: unknown): boolean;
  /** Called before a binding writes to `owner`. Tells whether it has put another object in that place. */
  _prepare(link: Link, owner: unknown): boolean;
  /** Lets the view model answer a form's reset, and tells whether it has. */
  _reset(link: Link, event: Event): boolean;
}

export let models: Models | undefined;
export const installModels = (hook: Models): unknown => (models = hook);

/** Spares renders and bindings the edits of a view model that they have not read. */
export interface Quiet {
  /** Whether the render of `host` under way would find everything that is not tracked as its last one did. */
  _isQuiet(host: Host): boolean;
  /** Deals with the write that a binding has made, if a view model has announced all of it, and tells whether it did. */
  _announce(link: Link): boolean;
  /** Hears that an object was assigned to the field that held it. */
  _reassigned(): void;
}

export let quiet: Quiet | undefined;
export const installQuiet = (hook: Quiet): unknown => (quiet = hook);

/** Gives what stands in for a method of a list in a view model, where that may move items whose fields have a state. */
export let moveItems: ((list: Tracked, method: string) => ((...args: unknown[]) => unknown) | undefined) | undefined;
export const installMoveItems = (hook: typeof moveItems): unknown => (moveItems = hook);

/** Notes the browser's own message for a control, and gives the field if there is one. */
export let nativeMessage: ((link: Link) => Field | undefined) | undefined;
export const installNativeMessage = (hook: typeof nativeMessage): unknown => (nativeMessage = hook);

/** Holds a submit back while a check is under way, and tells whether it does. */
export let waitForChecks: ((submission: Submission, counted: Link[], finish: (data: () => FormData) => void) => boolean) | undefined;
export const installWaitForChecks = (hook: typeof waitForChecks): unknown => (waitForChecks = hook);

/** Runs those checks of a view model again whose promise has rejected. */
export let retryChecks: ((model: ModelBinder) => void) | undefined;
export const installRetryChecks = (hook: typeof retryChecks): unknown => (retryChecks = hook);

/** Hears of each read, and tells whether it was the next one of that reader's last run, so that nothing has to be noted. */
export let retracing: ((source: Readers, reader?: Watcher) => boolean) | undefined;
export const installRetracing = (hook: typeof retracing): unknown => (retracing = hook);

/** Lets a render pass over the rows of a list that nothing has changed. */
export let keptRows: typeof rows | undefined;
export const installKeptRows = (hook: typeof keptRows): unknown => (keptRows = hook);

/** Tells an object in a model which class its field was declared as. */
export let declareChild: ((parent: Tracked, key: PropertyKey, child: Tracked) => void) | undefined;
export const installDeclareChild = (hook: typeof declareChild): unknown => (declareChild = hook);

/** For what a field has to know of the model around it: `@When`, the root for `@Validate`, and `showErrors`. */
export interface Surroundings {
  /** Called for each scope that a view model gets. Gives what ends the survey. */
  _survey(scope: object, options: IViewDecoratorOptions): () => void;
  _counts(field: Field): boolean;
  _showsErrors(field: Field): unknown;
}

export let surroundings: Surroundings | undefined;
export const installSurroundings = (hook: Surroundings): unknown => (surroundings = hook);

/** Checks a view model's present scope against its Standard Schema, if it has one. Gives what ends that. */
export let followSchema: ((model: ModelBinder) => (() => void) | undefined) | undefined;
export const installFollowSchema = (hook: typeof followSchema): unknown => (followSchema = hook);

/** Shows a submit's problems in an `n-error-summary`, and tells whether there is one. */
export let summarise: ((submission: Submission) => boolean) | undefined;
export const installSummarise = (hook: typeof summarise): unknown => (summarise = hook);

/** Names a bound control by its path, for `n-names`. */
export let naming: ((link: Link) => void) | undefined;
export const installNaming = (hook: typeof naming): unknown => (naming = hook);
