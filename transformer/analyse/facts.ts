// Claims that the source makes and that only a type checker can verify.
import type TS from 'typescript';

/** What a control reads and writes. */
export type ControlType =
  /** The value of a choice, which may be of any type. */
  | 'any'
  | 'string'
  | 'number'
  | 'date'
  /** A boolean, or an array or a Set of the boxes' values. */
  | 'checkbox'
  | 'boolean'
  | 'array'
  | 'file'
  | 'files';

/** A two-way control, as far as the build knows it. */
export interface ControlFact {
  /** Whether it is a select or a radio whose choices are all written as text. */
  choosesText?: boolean;
  type: ControlType;
  /** How to call it in a message, such as `<input type="number">`. */
  label: string;
}

export type Fact =
  /** A path of `owner`'s view model, or of its `data`. An undefined step is computed at run time. */
  | { kind: 'path'; node: TS.Node; owner: TS.ClassLikeDeclaration; path: (string | undefined)[]; control?: ControlFact }
  /** `n-bind="a: b"` where a handler that is registered at run time decides: one of the halves is a path. */
  | { kind: 'either-path'; node: TS.Node; owner: TS.ClassLikeDeclaration; paths: string[][] }
  /** `n-bind={target}` */
  | { kind: 'target'; node: TS.Node; target: TS.Expression; control?: ControlFact }
  /** `fieldOf(target)` */
  | { kind: 'field-of'; node: TS.Node; target: TS.Expression }
  /** `n-remove={row}` */
  | { kind: 'row'; node: TS.Node; row: TS.Expression }
  | { kind: 'method'; node: TS.Node; owner: TS.ClassLikeDeclaration; name: string }
  /** `validator` is its name in `enbind`, such as `MinLength`. With `isForItems`, it stands inside `@Each`. */
  | { kind: 'validator'; node: TS.Node; validator: string; field: TS.ClassElement; args: readonly TS.Expression[]; isForItems?: boolean }
  /** The field holds no class with rules, as far as its declaration shows. */
  | { kind: 'plain-field'; node: TS.Node; field: TS.Node; name: string }
  /** The object has no `n-*` keys that a spread would leave out. */
  | { kind: 'spread'; node: TS.JsxSpreadAttribute }
  /** The paths that the file gives to a binder and its state exist, and each `model` is declared as its `@ViewModel`. */
  | { kind: 'model-uses'; node: TS.SourceFile };
