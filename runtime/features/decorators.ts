// The compiler erases all of these. They are here for their types, and for the statics that nyaf gave them.
import { type ClassMarker, type FieldMarker, uncompiled } from '../decorator.js';
import type { IViewDecoratorOptions } from '../form/model-binder.js';
import type { StandardSchema } from '../form/standard-schema.js';
import type { Dictionary } from './translate.js';
import type { ValidateContext } from './validate-rule.js';

/** A text, or a function that is called when the text is needed. */
export type Message = string | (() => string);

type Decorator<Args extends unknown[], Statics> = ((...args: Args) => FieldMarker) & Statics;
type Validator<Args extends unknown[]> = Decorator<[...Args, message?: Message], { internal: string; err: string }>;

function withStatics<Statics extends object>(statics: Statics): (() => never) & Statics {
  return Object.assign(() => uncompiled(), statics);
}

function validator(name: string): (() => never) & { internal: string; err: string } {
  return withStatics({ internal: name, err: `__err__${name}__` });
}

/** Gives the component `model`, a `ModelBinder` around a new instance of `type`, or around the `initial` values of a schema. */
export const ViewModel: {
  <Model extends object>(type: new (...args: never[]) => Model, options?: IViewDecoratorOptions<Model>): ClassMarker;
  <Model extends object>(schema: StandardSchema<Model, unknown>, options: IViewDecoratorOptions<NoInfer<Model>> & { initial(): NoInfer<Model> }): ClassMarker;
} = uncompiled;

/** While the view model has unsaved changes, asks before a route removes the component and before the page unloads. */
export const ConfirmLeave: (message: Message) => ClassMarker = uncompiled;

/** Gives a binding handler's class the name that `n-bind="name: path"` finds it by. */
export const BindName: (name: string) => ClassMarker = uncompiled;

/** Translates the hints and messages of a class or of one field. Text that the dictionary lacks stays as it is. */
export const Translate: (dictionary: Dictionary) => ClassMarker & FieldMarker = uncompiled;

/** Refuses nullish values, `false`, blank text and an empty list. `0` passes. */
export const Required: Validator<[]> = /*#__PURE__*/ validator('required');

/** The text or the list has at least this length. */
export const MinLength: Validator<[length: number]> = /*#__PURE__*/ validator('minlength');

/** The text or the list has at most this length. */
export const MaxLength: Validator<[length: number]> = /*#__PURE__*/ validator('maxlength');

/** The text matches the expression. */
export const Pattern: Validator<[pattern: RegExp | string]> = /*#__PURE__*/ validator('pattern');

/** The number or the date lies between the two bounds, or is one of them. */
export const Range: Validator<[from: number, to: number] | [from: Date, to: Date]> = /*#__PURE__*/ validator('range');

/** The text looks like an e-mail address. */
export const Email: Validator<[]> = /*#__PURE__*/ validator('email');

/** Another spelling of `Email`. */
export const EMail: Validator<[]> = Email;

/** The field equals another field of the same object. */
export const Compare: Validator<[other: string]> = /*#__PURE__*/ validator('compare');

/** The function, given the object that has the field, returns something truthy or a promise of that. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const Custom: Validator<[test: (model: any) => unknown]> = /*#__PURE__*/ validator('custom');

/** The file, or each file of the list, is of one of these types. They are written as for the attribute `accept`. */
export const Accept: (types: string, message?: Message) => FieldMarker = uncompiled;

/** The file, or each file of the list, has at most this many bytes. */
export const MaxSize: (bytes: number, message?: Message) => FieldMarker = uncompiled;

/** The rules, such as `Required()`, apply to each item of the list. */
export const Each: (...rules: [FieldMarker, ...FieldMarker[]]) => FieldMarker = uncompiled;

/** The field, or each row of it, is of one of these classes, by its `key`. To write that key changes its class. */
export const OneOf: (key: string, classes: Record<string, new () => object>) => FieldMarker = uncompiled;

/* eslint-disable @typescript-eslint/no-explicit-any -- A decorator cannot infer the types of its field and its class. */
/** The function gives a message to fail, nothing to pass, or a promise of either. With `warning`, failing blocks nothing. */
export const Validate: <Value = any, Model = any, Root = any>(
  check: (value: Value, context: ValidateContext<Model, Root>) => Verdict | PromiseLike<Verdict>,
  options?: { warning?: boolean },
) => FieldMarker = uncompiled;

/** The field's rules, and those of all inside it, count only while the function gives something truthy. */
export const When: <Model = any, Root = any>(condition: (model: Model, root: Root) => unknown) => FieldMarker = uncompiled;

/** While the function gives something truthy, the controls of the field and of all inside it are disabled, and its rules do not count. */
export const Disabled: <Model = any, Root = any>(condition: (model: Model, root: Root) => unknown) => FieldMarker = uncompiled;
/* eslint-enable @typescript-eslint/no-explicit-any */

type Verdict = string | null | undefined | false | void;

type Labelled = [text: string, description?: string] | [text: string, order: number, description?: string];

/** The label of a field, its place among the others, and a description. */
export const Display: Decorator<Labelled, { text: string; order: string; desc: string }> = /*#__PURE__*/ withStatics({
  text: '__displayText__',
  order: '__displayOrder__',
  desc: '__displayDesc__',
});

/** The group that a field is shown in, the group's place, and its description. */
export const DisplayGroup: Decorator<Labelled, { grouped: string; group: string; order: string; desc: string }> = /*#__PURE__*/ withStatics({
  grouped: '__isGrouped__',
  group: '__groupName__',
  order: '__groupOrder__',
  desc: '__groupDesc__',
});

type Flag = Decorator<[flag?: boolean], { is: string }>;

/** Marks a field that generated forms and tables leave out. */
export const Hidden: Flag = /*#__PURE__*/ withStatics({ is: '__isHidden__' });

/** Marks a field that a generated table can be sorted by. */
export const Sortable: Flag = /*#__PURE__*/ withStatics({ is: '__isSortable__' });

/** Marks a field that a generated table can be filtered by. */
export const Filterable: Flag = /*#__PURE__*/ withStatics({ is: '__isFilterable__' });

/** Marks a field that a generated form shows but does not edit. */
export const ReadOnly: Flag = /*#__PURE__*/ withStatics({ is: '__isReadonly__' });

/** nyaf's spelling of `ReadOnly`. */
const ReadonlyHint: Flag = ReadOnly;
export { ReadonlyHint as Readonly };

/** The text that a generated control shows while it is empty. */
export const Placeholder: Decorator<[text: string], { has: string; text: string }> = /*#__PURE__*/ withStatics({ has: '__hasWatermark__', text: '__watermark__' });

/** Names the kind of control that a generated form should use, with parameters for it. */
export const TemplateHint: Decorator<[name: string, params?: unknown], { has: string; hint: string; params: string }> = /*#__PURE__*/ withStatics({
  has: '__hasTemplatehint__',
  hint: '__templatehint__',
  params: '__templatehintParam__',
});
