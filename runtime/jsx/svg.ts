import type { ElementAttributes } from './common.js';
import type { TextValue } from './values.js';

type PresentationName =
  | 'alignment-baseline' | 'baseline-shift' | 'clip' | 'clip-path' | 'clip-rule' | 'color' | 'color-interpolation'
  | 'color-interpolation-filters' | 'color-rendering' | 'cursor' | 'direction' | 'display' | 'dominant-baseline'
  | 'fill' | 'fill-opacity' | 'fill-rule' | 'filter' | 'flood-color' | 'flood-opacity'
  | 'font-family' | 'font-size' | 'font-size-adjust' | 'font-stretch' | 'font-style' | 'font-variant' | 'font-weight'
  | 'image-rendering' | 'letter-spacing' | 'lighting-color' | 'marker-end' | 'marker-mid' | 'marker-start' | 'mask' | 'mask-type'
  | 'opacity' | 'overflow' | 'paint-order' | 'pointer-events' | 'shape-rendering' | 'stop-color' | 'stop-opacity'
  | 'stroke' | 'stroke-dasharray' | 'stroke-dashoffset' | 'stroke-linecap' | 'stroke-linejoin' | 'stroke-miterlimit'
  | 'stroke-opacity' | 'stroke-width' | 'text-anchor' | 'text-decoration' | 'text-overflow' | 'text-rendering'
  | 'transform' | 'transform-origin' | 'unicode-bidi' | 'vector-effect' | 'visibility' | 'white-space' | 'word-spacing' | 'writing-mode';

type CamelCase<Name> = Name extends `${infer Head}${'-' | ':'}${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

type Texts<Names extends string> = { [Name in Names as Name | CamelCase<Name>]?: TextValue };

/** The attributes that every SVG element takes beside the common ones. */
export type PresentationAttributes = Texts<
  PresentationName | 'requiredExtensions' | 'systemLanguage' | 'xlink:href' | 'xlink:title' | 'xml:lang' | 'xml:space' | 'xmlns:xlink'
>;

/** Properties that stand for a part of an attribute, or for one of another name. */
type PartName = `${'baseFrequency' | 'kernelUnitLength' | 'order' | 'radius' | 'stdDeviation'}${'X' | 'Y'}` | 'in1' | 'orientAngle' | 'orientType';

/** lib.dom has most attributes as `SVGAnimated…` properties, which all have a `baseVal`. */
type AnimatedName<Target> = {
  [Name in keyof Target]: Target[Name] extends { baseVal: unknown } ? Name : never;
}[Exclude<keyof Target, keyof SVGElement | PartName>];

type Timing =
  | 'accumulate' | 'additive' | 'attributeName' | 'attributeType' | 'begin' | 'by' | 'calcMode' | 'dur' | 'end' | 'from' | 'href'
  | 'keySplines' | 'keyTimes' | 'max' | 'min' | 'repeatCount' | 'repeatDur' | 'restart' | 'to' | 'values';

/** By tag, the attributes that have no such property. */
interface Listed {
  animate: Timing;
  animateMotion: Timing | 'keyPoints' | 'origin' | 'path' | 'rotate';
  animateTransform: Timing | 'type';
  feConvolveMatrix: 'kernelUnitLength' | 'order';
  feDiffuseLighting: 'kernelUnitLength';
  feDropShadow: 'stdDeviation';
  feGaussianBlur: 'edgeMode' | 'stdDeviation';
  feImage: 'crossorigin' | 'crossOrigin';
  feMorphology: 'radius';
  feSpecularLighting: 'kernelUnitLength';
  feTurbulence: 'baseFrequency';
  image: 'crossorigin' | 'crossOrigin' | 'decoding';
  marker: 'orient';
  path: 'd';
  polygon: 'points';
  polyline: 'points';
  set: Timing;
  svg: 'baseProfile' | 'focusable' | 'version';
  symbol: 'height' | 'refX' | 'refY' | 'width' | 'x' | 'y';
  textPath: 'path' | 'side';
}

type OwnName<Tag, Target> = AnimatedName<Target> | (Tag extends keyof Listed ? Listed[Tag] : never) | (Target extends { in1: unknown } ? 'in' : never);

/** The attributes of the SVG element `Target`, whose tag is `Tag`. */
export type SvgAttributes<Tag, Target extends Element> = ElementAttributes<Target> &
  PresentationAttributes & { [Name in OwnName<Tag, Target> & string]?: Name extends 'focusable' | 'preserveAlpha' ? TextValue | true : TextValue };
