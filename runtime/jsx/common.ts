import type { EnbindAttributes } from './directives.js';
import type { Absent, BothSpellings, ClassValue, FlagValue, Renderable, StyleValue, TextValue } from './values.js';

/** `ariaLabelledByElements` reflects the attribute that is written `ariaLabelledBy` or `aria-labelledby`. */
type AriaName<Property = keyof ARIAMixin> = Property extends `aria${infer Name}Element${'' | 's'}`
  ? Name
  : Property extends `aria${infer Name}`
    ? Name
    : never;

type AriaAttributes = { [Name in AriaName as `aria${Name}` | `aria-${Lowercase<Name>}`]?: TextValue | boolean };

interface CoreAttributes {
  /** Names, an object whose truthy keys are the names, or an array of those. */
  class?: ClassValue;
  /** Adds to `class`. */
  className?: ClassValue;
  /** CSS text, an object of declarations, or an array of those. */
  style?: StyleValue;
  children?: Renderable;
}

type SharedAttributes = Record<'id' | 'lang' | 'role' | 'slot' | 'part' | 'exportParts' | 'nonce' | 'xmlns', TextValue> & {
  autoFocus: FlagValue<'autofocus'>;
  tabIndex: number | `${number}` | Absent;
};

/** What HTML, SVG and MathML elements all take. TypeScript accepts `data-*`, as any name with a hyphen, by itself. */
export interface CommonAttributes extends CoreAttributes, AriaAttributes, BothSpellings<SharedAttributes> {}

/** The common attributes, and the `n-*` ones for the element `Target`. */
export type ElementAttributes<Target extends Element> = CommonAttributes & EnbindAttributes<Target>;
