import type { Host } from '../component/host.js';
import { DISCONNECT, INIT, onLifeCycle, RENDER } from '../component/life-cycle.js';
import { anyProperties, copyOf } from '../component/properties.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { binderOf } from '../form/marks.js';
import { internalsOf } from '../hydrate/shadow.js';
import { taking } from '../platform.js';
import { type Job, schedule } from '../signals/scheduler.js';
import { observe, release, run, type Watcher } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { submitOnEnter } from './implicit-submit.js';

/** What `@FormControl` adds to a component. For their types: `interface Rating extends FormControlMembers {}`. */
export interface FormControlMembers {
  name: string;
  disabled: boolean;
  required: boolean;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
}

interface ControlClass extends ComponentClass {
  formAssociated?: boolean;
}

/** The form's side of one component. */
interface Association {
  _internals: ElementInternals;
  _setCustomValidity(message: string): void;
  _reset(): void;
  _restore(state: unknown): void;
  _update(): void;
}

const associations = /*#__PURE__*/ new WeakMap<object, Association>();

/** `@FormControl`. */
export function formControl(type: ControlClass): void {
  if (type.formAssociated && 'setCustomValidity' in type.prototype) return;
  type.formAssociated = true;
  onConstruct(type, associate);

  const members = type.prototype as unknown as Bag;
  const provide = (key: string, descriptor: PropertyDescriptor): void => {
    if (!(key in members)) Object.defineProperty(members, key, descriptor);
  };
  const method = (key: string, call: (association: Association, argument: never) => unknown): void =>
    provide(key, {
      writable: true,
      value(this: object, argument: never) {
        return call(associations.get(this)!, argument);
      },
    });
  // A class's own callback is told as well, and need not call `super`.
  const callback = (key: string, call: (association: Association, argument: unknown) => void): void => {
    const own = members[key] as ((...args: unknown[]) => void) | undefined;
    members[key] = function (this: object, ...args: unknown[]): void {
      call(associations.get(this)!, args[0]);
      own?.apply(this, args);
    };
  };

  for (const key of ['form', 'labels', 'validity', 'validationMessage', 'willValidate'] as const) {
    provide(key, {
      get(this: object) {
        return associations.get(this)!._internals[key];
      },
    });
  }
  // As on a native control, the property is the element's own attribute; `data.disabled` also counts fieldsets.
  provide('disabled', {
    get(this: Element) {
      return this.hasAttribute('disabled');
    },
    set(this: Element, value: unknown) {
      this.toggleAttribute('disabled', !!value);
    },
  });
  method('checkValidity', (association) => association._internals.checkValidity());
  method('reportValidity', (association) => association._internals.reportValidity());
  method('setCustomValidity', (association, message) => association._setCustomValidity(message));
  callback('formResetCallback', (association) => association._reset());
  callback('formStateRestoreCallback', (association, state) => association._restore(state));
  callback('formDisabledCallback', (association) => association._update());

  const declared = type.$defaults;
  anyProperties(type, () => ({ value: '', name: '', required: false, disabled: false, ...declared?.() }));
}

/** What a value submits: an entry for each item of an array or a Set, files as they are, other objects as JSON. */
function entriesOf(value: unknown): (string | Blob)[] {
  const items = value instanceof Set ? [...value] : [value].flat();
  return items
    .filter((item) => item != null)
    .map((item) => (item instanceof Blob ? item : item instanceof Date ? item.toJSON() : isObject(item) ? JSON.stringify(item) : String(item)));
}

const SAVED = 'enbind:';

/** What the browser keeps for Back. Only a value that JSON gives back as it is can be restored. */
function stateOf(value: unknown): string | null {
  const isData = (item: unknown): boolean => !isObject(item) || ((Array.isArray(item) || Object.getPrototypeOf(item) == Object.prototype) && Object.values(item).every(isData));
  return value !== undefined && isData(value) ? SAVED + JSON.stringify(value) : null;
}

function associate(host: Host): void {
  const { _element: element, _data: data } = host;
  const internals = taking ? internalsOf(element) : element.attachInternals();
  /** Holds the component's own validity, and words it in the browser's language. */
  const probe = document.createElement('input');
  let initial: unknown;
  let disabled = false;

  const validate = (): void => {
    const controls = [...host._root.querySelectorAll<HTMLInputElement>('*')].filter((control) => control.willValidate);
    const invalid = controls.find((control) => !control.validity.valid);
    const cause = (probe.validity.valid && invalid) || probe;
    // jsdom's ElementInternals has no part in forms.
    internals.setValidity?.(cause.validity, cause.validationMessage, invalid ?? controls[0]);
  };

  const update = (): void => {
    release(watcher);
    // A constructor may not write attributes, and an upgrade has not read them yet.
    if (!host._early) {
      if (!!data.disabled != disabled) element.toggleAttribute('disabled', (disabled = !disabled));
      data.disabled = disabled = element.hasAttribute('disabled') || element.matches(':disabled');
      if (data.name != (element.getAttribute('name') ?? '')) element.setAttribute('name', String(data.name ?? ''));
    }
    const [name, value, required] = observe(watcher, () => [data.name, data.value, data.required, data.disabled]);
    const entries = observe(watcher, () => entriesOf(value));
    const submitted = new FormData();
    if (name) for (const each of entries) submitted.append(name as string, each);
    internals.setFormValue?.(submitted, observe(watcher, () => stateOf(value)));
    probe.required = !!required && (value === false || entries.every((each) => each === ''));
    validate();
  };
  const watcher: Watcher = { _sources: [], _notify: () => observe(undefined, update) };

  // A view model changes the validity of inner controls with no event and no render. This runs after their bindings.
  const followModel: Job & { _read?: unknown } = {
    _order: Infinity,
    _rounds: 0,
    _sources: [],
    _notify: schedule,
    _run() {
      release(followModel);
      // Reading is what subscribes; the result is kept so that no minifier drops the reads.
      if (host._model) followModel._read = [{ ...host._model.scope }, binderOf(host)!.state.issues];
      observe(undefined, validate);
    },
  };

  associations.set(element, {
    _internals: internals,
    _update: update,
    _reset: () => (data.value = copyOf(initial)),
    _restore(state) {
      // Autofill gives text of its own.
      if (typeof state == 'string') data.value = state.startsWith(SAVED) ? JSON.parse(state.slice(SAVED.length)) : state;
    },
    _setCustomValidity(message) {
      probe.setCustomValidity(message);
      validate();
    },
  });
  onLifeCycle(element, (step) => {
    if (step == INIT) {
      initial = copyOf(data.value);
      for (const type of ['input', 'change']) host._root.addEventListener(type, validate);
      if (host._root != element) host._root.addEventListener('keydown', (event) => submitOnEnter(event as KeyboardEvent, internals));
      observe(undefined, update);
    }
    if (step == RENDER) run(followModel);
    if (step == DISCONNECT) release(followModel);
  });
  observe(undefined, update);
}
