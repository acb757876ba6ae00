import type { BaseComponent } from '../component/base-component.js';
import type { EnbindAttributes } from './directives.js';
import type { GlobalAttributes } from './html.js';
import type { IsWritable, Named, Without } from './values.js';

type Optional<Props> = { [Name in keyof Props]?: Props[Name] | undefined };

/** `unknown`, since an index signature of `any` would leave the parameters of inline handlers without a type. */
type AnyAttributes = Record<string, unknown>;

/** A prop replaces the global attribute of its name. Data with an index signature admits every name. */
export type ComponentAttributes<Target extends Element, Props> = EnbindAttributes<Target> &
  (string extends keyof Props
    ? Optional<Named<Props>> & AnyAttributes
    : Optional<Props>) &
  Without<GlobalAttributes, keyof Named<Props>>;

type OwnProperties<Target, Inherited> = {
  [Name in keyof Target as Name extends Inherited ? never : IsWritable<Target, Name> extends true ? Name : never]: Target[Name];
};

/** Other libraries document their numbers as attribute text: `max="5"`. */
type WithNumberText<Props> = { [Name in keyof Props]: Props[Name] | (number extends Props[Name] ? `${number}` : never) };

/** The attributes of a custom element that is listed in `HTMLElementTagNameMap`. */
export type CustomAttributes<Target extends Element> = ComponentAttributes<
  Target,
  Target extends { data: infer Data; setData: unknown; render: unknown }
    ? Data & OwnProperties<Target, keyof BaseComponent | keyof Named<Data>>
    : WithNumberText<OwnProperties<Target, keyof HTMLElement>>
>;

/** A custom element that TypeScript knows nothing of takes any value, even under the name of a global attribute. */
export type UnknownAttributes = EnbindAttributes<HTMLElement> & { [Name in keyof GlobalAttributes]?: unknown } & AnyAttributes;
