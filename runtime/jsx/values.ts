/** What JSX can show. `null`, `undefined` and booleans show nothing. */
export type Renderable = Node | string | number | bigint | boolean | Date | null | undefined | readonly Renderable[];

/** The values that leave an attribute out, so that `title={open && 'Close'}` works. */
export type Absent = false | null | undefined;

/** The value of an attribute that holds text. */
export type TextValue = string | number | Absent;

/** The value of an attribute that is there or not. HTML also writes it as `''` or as its own name. */
export type FlagValue<Name extends string> = boolean | '' | 'true' | Lowercase<Name> | Absent;

/** The value of an attribute that holds the text "true" or "false". */
export type EnumeratedValue = boolean | '' | 'true' | 'false' | Absent;

/** Any string, with `Known` offered by the editor. */
export type Suggested<Known extends string> = Known | (string & {});

/** The value of `class`: names, an object whose truthy keys are the names, or an array of those. */
export type ClassValue = string | number | boolean | null | undefined | readonly ClassValue[] | ClassObject;

// Only an index signature of `any` also admits a value whose type is an interface.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type ClassObject = Record<string, any> & { call?: never };

type CssName = {
  [Name in keyof CSSStyleDeclaration & string]: CSSStyleDeclaration[Name] extends string ? Name : never;
}[Exclude<keyof CSSStyleDeclaration & string, 'cssText' | 'cssFloat'>];

/** CSS declarations, with keys in camelCase, in kebab-case or as `--custom`. A number gets no unit. */
export interface StyleObject extends Partial<Record<CssName, TextValue>> {
  [dashed: `${string}-${string}`]: TextValue;
}

/** The value of `style`: CSS text, an object of declarations, or an array of those. */
export type StyleValue = string | StyleObject | 0 | Absent | readonly StyleValue[];

/** Makes each attribute optional, under its camelCase name and under its lower-case one. HTML has no `defaultvalue`. */
export type BothSpellings<Attributes> = {
  [Name in keyof Attributes & string as Name extends `default${string}` ? Name : Name | Lowercase<Name>]?: Attributes[Name];
};

/** Unlike `Omit`, this keeps the named members of a type that also has an index signature. */
export type Without<Type, Names> = { [Name in keyof Type as Name extends Names ? never : Name]: Type[Name] };

/** The members of a type without its index signatures. */
export type Named<Type> = { [Name in keyof Type as string extends Name ? never : number extends Name ? never : Name]: Type[Name] };

/** TypeScript sees `readonly` only when it asks whether two types are identical, as it does for these two functions. */
export type IsWritable<Type, Name extends keyof Type> =
  (<Probe>() => Probe extends Pick<Type, Name> ? 1 : 2) extends <Probe>() => Probe extends Readonly<Pick<Type, Name>> ? 1 : 2 ? false : true;
