import type { ComponentAttributes, CustomAttributes, UnknownAttributes } from './custom.js';
import type { DirectiveAttributes, EnbindAttributes, FlowAttributes, PseudoElements } from './directives.js';
import type { EventAttributes } from './events.js';
import type { GlobalAttributes, HtmlAttributes } from './html.js';
import type { LayoutAttributes, MathAttributes, MathTag } from './mathml.js';
import type { PresentationAttributes, SvgAttributes } from './svg.js';
import type { Renderable } from './values.js';

/** With the tags that are newer than some lib.dom. */
type HtmlElements = HTMLElementTagNameMap & HTMLElementDeprecatedTagNameMap & { selectedcontent: HTMLElement };

/** A tag that SVG or MathML has too, such as `a`, is typed as the HTML element and takes the attributes of both. */
type HtmlTags = {
  [Tag in keyof HtmlElements]: Tag extends `${string}-${string}`
    ? CustomAttributes<HtmlElements[Tag]>
    : HtmlAttributes<Tag, HtmlElements[Tag]> &
        (Tag extends keyof SVGElementTagNameMap ? PresentationAttributes : unknown) &
        (Tag extends 'a' ? LayoutAttributes : unknown);
};

type SvgTags = { [Tag in Exclude<keyof SVGElementTagNameMap, keyof HtmlElements>]: SvgAttributes<Tag, SVGElementTagNameMap[Tag]> };

type MathTags = { [Tag in Exclude<MathTag, keyof HtmlElements>]: MathAttributes<Tag> };

type PseudoTags = { [Tag in keyof PseudoElements]: PseudoElements[Tag] & GlobalAttributes & EnbindAttributes<HTMLElement> };

/** An interface that inherits tags and index signature from one mapped type is spared the check of each against the other. */
type Merged<Tags> = { [Tag in keyof Tags]: Tags[Tag] };

type Tags = Merged<HtmlTags & SvgTags & MathTags & PseudoTags & { [tag: `${string}-${string}`]: UnknownAttributes }>;

type ComponentInstance = HTMLElement & { data: unknown };

/** The types that TypeScript checks JSX against. */
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace JSX {
  /** What a JSX expression gives. TypeScript has one type for all tags, so this is the one that fits most of them. */
  type Element = HTMLElement;

  /** What may stand as a tag: a name, a function component or a component class. */
  type ElementType = string | ((props: never) => Renderable | void) | (new (...args: never[]) => HTMLElement);

  /** The instance of a component class. */
  type ElementClass = HTMLElement;

  /** The props of a component class are the keys of its `data`. */
  interface ElementAttributesProperty {
    data: unknown;
  }

  /** What stands between the tags is the prop `children`. */
  interface ElementChildrenAttribute {
    children: unknown;
  }

  /** What every component takes beside its props. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface IntrinsicAttributes extends FlowAttributes {}

  /** The attributes of a component, given its props. A tag comes here as a function whose props have the `n-*` ones already. */
  type LibraryManagedAttributes<Component, Props> = Component extends new (...args: never[]) => (infer Target extends ComponentInstance)
    ? ComponentAttributes<Target, Props>
    : 'n-ready' extends keyof Props
      ? Props
      : Props & DirectiveAttributes<HTMLElement> & EventAttributes<HTMLElement>;

  /** The attributes of each tag. To type a custom element's, add it to `HTMLElementTagNameMap`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface IntrinsicElements extends Tags {}
}
