// The exports that exist only at build time, and what each becomes.
import type { Helper } from './ir.js';

export interface Marker {
  /** The call that replaces a decorator: `helper(Class, ...args)`, or `helper(Class, key, ...args)` for a field. */
  helper?: Helper;
  /** The fewest and the most arguments. */
  arity: [number, number];
  /** The arguments, for a message. */
  takes: string;
}

type Table = Record<string, Marker>;

export const COMPONENT_DECORATORS: Table = {
  CustomElement: { arity: [1, 1], takes: 'a tag name' },
  Properties: { arity: [1, 1], takes: 'an object of defaults' },
  Events: { arity: [0, Infinity], takes: 'the names of events' },
  ShadowDOM: { helper: 'shadowDom', arity: [0, 1], takes: 'nothing, or false for a closed root' },
  Styles: { arity: [1, 1], takes: 'CSS text, as a literal or a constant. For a file, use @StyleUrl' },
  StyleUrl: { arity: [1, 1], takes: 'the path of a CSS file, as a literal or a constant' },
  UseParentStyles: { helper: 'useParentStyles', arity: [0, 1], takes: 'nothing, or more styles' },
  InjectService: { helper: 'injectService', arity: [2, 3], takes: 'a name, a class or an instance, and optionally whether it is an instance' },
  FormControl: { helper: 'formControl', arity: [0, 0], takes: 'no arguments' },
  Extends: { arity: [1, 1], takes: 'the tag of a built-in element' },
  ViewModel: { helper: 'viewModel', arity: [1, 2], takes: 'the class of the model and optionally its options, or a schema and { initial }' },
  ConfirmLeave: { helper: 'confirmLeave', arity: [1, 1], takes: 'the question to ask' },
  ViewUpdates: { helper: 'viewUpdates', arity: [1, 1], takes: 'a list of updates' },
  ProvideStore: { helper: 'provideStore', arity: [1, 1], takes: 'a store' },
  Effects: { helper: 'effects', arity: [1, 1], takes: 'a list of effects' },
  Updates: { helper: 'updates', arity: [1, 1], takes: 'a list of updates' },
};

export const CLASS_DECORATORS: Table = {
  ...COMPONENT_DECORATORS,
  Directive: { helper: 'directive', arity: [1, 1], takes: 'a selector' },
  Expand: { arity: [1, 1], takes: 'a name, as a literal or a constant' },
  BindName: { helper: 'bindName', arity: [1, 1], takes: 'the name of the handler' },
  Translate: { helper: 'translateClass', arity: [1, 1], takes: 'a dictionary' },
};

/** See `ruleOf` for what they become. */
export const VALIDATORS: Table = {
  Required: { arity: [0, 1], takes: 'at most a message' },
  MinLength: { arity: [1, 2], takes: 'a length, and optionally a message' },
  MaxLength: { arity: [1, 2], takes: 'a length, and optionally a message' },
  Pattern: { arity: [1, 2], takes: 'a regular expression, and optionally a message' },
  Range: { arity: [2, 3], takes: 'the lowest and the highest value, and optionally a message' },
  Email: { arity: [0, 1], takes: 'at most a message' },
  EMail: { arity: [0, 1], takes: 'at most a message' },
  Compare: { arity: [1, 2], takes: 'the name of another field, and optionally a message' },
  Custom: { arity: [1, 2], takes: 'a function of the model, and optionally a message' },
  Accept: { arity: [1, 2], takes: 'file types such as "image/*,.pdf", and optionally a message' },
  MaxSize: { arity: [1, 2], takes: 'a number of bytes, and optionally a message' },
  Validate: { arity: [1, 2], takes: 'a function that gives a message or nothing, and optionally { warning: true }' },
};

/** What else decides which rules a field has, and when they count. */
export const RULE_MODIFIERS: Table = {
  When: { arity: [1, 1], takes: 'a function of the model' },
  Disabled: { arity: [1, 1], takes: 'a function of the model' },
  Each: { arity: [1, Infinity], takes: 'validators, written out as in @Each(Required(), MaxLength(8))' },
  OneOf: { arity: [2, 2], takes: "a key and the class for each of its values, as in @OneOf('kind', { bank: Bank, card: Card })" },
};

const FLAG: Marker = { arity: [0, 1], takes: 'at most a boolean' };

/** `key` is the hint's name in the emitted data. */
export const HINTS: Record<string, Marker & { key: string }> = {
  Display: { key: 'display', arity: [1, 3], takes: 'a text, and optionally an order and a description' },
  DisplayGroup: { key: 'displayGroup', arity: [1, 3], takes: 'a name, and optionally an order and a description' },
  Hidden: { key: 'hidden', ...FLAG },
  Sortable: { key: 'sortable', ...FLAG },
  Filterable: { key: 'filterable', ...FLAG },
  ReadOnly: { key: 'readOnly', ...FLAG },
  Readonly: { key: 'readOnly', ...FLAG },
  Placeholder: { key: 'placeholder', arity: [1, 1], takes: 'a text' },
  TemplateHint: { key: 'templateHint', arity: [1, 2], takes: 'a name, and optionally parameters' },
};

export const FIELD_DECORATORS: Table = {
  ...VALIDATORS,
  ...RULE_MODIFIERS,
  ...HINTS,
  Translate: { helper: 'translateField', arity: [1, 1], takes: 'a dictionary' },
  Select: { helper: 'select', arity: [1, 2], takes: 'a selector, and optionally whether to find all matches' },
  Inject: { helper: 'inject', arity: [1, 2], takes: 'a class, and optionally whether to use its instance' },
  Dispose: { helper: 'disposeField', arity: [1, 1], takes: 'a function' },
};

/** Functions that are resolved where they stand, and where that is. */
export const INLINE_MARKERS: Record<string, string> = {
  fieldOf: 'around a field, as in fieldOf(scope.email)',
  to: 'as the value of n-bind',
  bind: 'as the value of an attribute in JSX',
  val: 'as the value of an attribute in JSX',
  of: 'inside an element with n-repeat',
  select: 'inside an element with n-repeat',
};

const SETUP_FUNCTION = 'Write the decorator on the field instead.';

/** nyaf's internals and its string renderer, with what to use instead. */
export const REMOVED_EXPORTS: Record<string, string> = {
  JSXSSR: 'JSX gives DOM nodes: read outerHTML of the result where you need a string.',
  'default.createElement': 'Write JSX, which is compiled, or call document.createElement.',
  valsum: 'Show model.state.errors, or use n-error.',
  'ModelBinder.initUpdates': 'Use @ViewUpdates, or n-bind.',
  'ModelBinder.createValidationModel': 'Read model.state, or use schemaOf.',
  displayInternalSetup: SETUP_FUNCTION,
  displayGroupInternalSetup: SETUP_FUNCTION,
  hiddenInternalSetup: SETUP_FUNCTION,
  sortableInternalSetup: SETUP_FUNCTION,
  filterableInternalSetup: SETUP_FUNCTION,
  readonlyInternalSetup: SETUP_FUNCTION,
  placeholderInternalSetup: SETUP_FUNCTION,
  templateHintInternalSetup: SETUP_FUNCTION,
};

/** The entry of `name`, which may be any text of the user's, such as `constructor`. */
export function lookUp<Entry>(table: Record<string, Entry>, name: string | undefined): Entry | undefined {
  return name !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Where the decorator `name` belongs; undefined for a name that is no decorator. */
export function decoratorPlace(name: string): string | undefined {
  const places = [lookUp(CLASS_DECORATORS, name) && 'a class', lookUp(FIELD_DECORATORS, name) && 'a public instance field'];
  return places.filter(Boolean).join(' or ') || undefined;
}
