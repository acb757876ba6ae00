// What an attribute becomes. The compiler asks for one that is written out, and the runtime for one in a spread or a
// binding, so this module uses no DOM.
import { kebabCase } from '../values.js';

export type Namespace = 'html' | 'svg' | 'math';

export interface Tag {
  tag: string;
  namespace: Namespace;
}

export type Kind =
  | 'class'
  | 'style'
  /** `textContent` and the like: what is inside the element. */
  | 'content'
  /** Text under this name would be parsed as HTML. */
  | 'markup'
  /** Text under this name would be run. */
  | 'handler'
  /** Of a custom element, which may have a property for it. */
  | 'prop'
  /** The `value` of an option, a checkbox, a radio or a hidden input, which keeps its type. */
  | 'choice'
  /** The `value` of any other control: live state. */
  | 'value'
  /** `checked` and the like: live state, of which the attribute is only the default. */
  | 'flag'
  /** `multiple` of a select, which changes what is selected. */
  | 'multiple'
  | AttributeKind;

/** The kinds that are an attribute and no more. */
export type AttributeKind =
  /** Present while the value is truthy. */
  | 'boolean'
  /** A boolean, or "until-found". */
  | 'hidden'
  /** A boolean is the text "true" or "false". */
  | 'enumerated'
  | 'url'
  /** The URL of a document that is shown inside the page. */
  | 'frame'
  | 'text';

export const CONTENT_NAME = /^(children|textcontent|innertext)$/i;
export const MARKUP_NAME = /^(innerhtml|outerhtml|dangerouslysetinnerhtml|srcdoc)$/i;
export const URL_NAME = /^(href|xlink:href|src|action|formaction|data)$/i;

/** Browsers know handler attributes that are no properties, so every name of this form counts as one. */
export const HANDLER_NAME = /^on[^-]*$/i;

/** The attributes through which an SVG animation can give another one a URL, or a list of them. */
export const ANIMATED_NAME = /^(to|from|values)$/;

/** The attributes by which the browser limits the value of an input. */
export const LIMITS = ['type', 'min', 'max', 'step', 'multiple'];

const ENUMERATED = /^(aria-|data-)|^(draggable|spellcheck|contenteditable|writingsuggestions)$/i;

const BOOLEAN =
  /^(allow(fullscreen|paymentrequest|usermedia)|alpha|async|auto(focus|play)|checked|compact|controls|credentialless|declare|default|defer|disable(d|pictureinpicture|remoteplayback)|(form)?novalidate|inert|ismap|itemscope|loop|multiple|muted|no(href|module|resize|shade|wrap)|open|playsinline|readonly|required|reversed|scoped|seamless|selected|shadowroot(clonable|customelementregistry|delegatesfocus|serializable)|switch|typemustmatch|webkitdirectory)$/;

/** The SVG attributes that have hyphens, in camel case. The others, such as `viewBox`, keep their capitals. */
const HYPHENATED_SVG = /^(alignment|baseline|clip(?!PathU)|color|dominant|fill|flood|font|image|letter|lighting|marker(?![HUW])|mask(?=T)|paint|pointer|shape|stop|stroke|text(?!L)|transform(?=O)|unicode|vector|white|word|writing)[A-Z]/;

/** A namespace's prefix without its colon, as in `xlinkHref`. */
const PREFIX = /^(xlink(?=[a-z])|xmlns(?=xlink$)|xml(?=(base|lang|space)$))/;

const DEFAULT = /^default(?=(value|checked|selected|muted)$)/;

export function isCustomTag({ tag, namespace }: Tag): boolean {
  return namespace == 'html' && tag.includes('-');
}

/** The one name that all the spellings of an attribute stand for. */
export function normalName(on: Tag, written: string): string {
  const lower = written.toLowerCase();
  if (lower == 'classname') return 'class';
  if (/^aria[A-Z]/.test(written)) return 'aria-' + lower.slice(4);
  if (isCustomTag(on)) return ENUMERATED.test(lower) ? lower : written;
  if (/^data[A-Z]/.test(written)) return kebabCase(written);
  if (PREFIX.test(lower)) return lower.replace(PREFIX, '$&:');
  if (on.namespace != 'svg') return lower.replace(/^html(?=for$)/, '').replace(/^(accept(?=charset$)|http(?=equiv$))/, '$&-');
  if (HYPHENATED_SVG.test(written)) return kebabCase(written);
  return /^(autofocus|crossorigin|exportparts|hreflang|referrerpolicy|tabindex)$/.test(lower) ? lower : written;
}

/** The property that a custom element has for an attribute. */
export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The attribute that a normal name writes: `defaultValue` is the attribute `value`. */
export function attributeOf(name: string): string {
  return name.replace(DEFAULT, '');
}

/** What becomes of the attribute with the normal name `name`. `type` is that of an input. */
export function kindOf(on: Tag, name: string, type = ''): Kind {
  if (name == 'class' || name == 'style') return name;
  if (MARKUP_NAME.test(name)) return 'markup';
  if (ENUMERATED.test(name)) return 'enumerated';
  if (isCustomTag(on)) return 'prop';
  if (CONTENT_NAME.test(name)) return 'content';
  if (HANDLER_NAME.test(name)) return 'handler';

  const pair = on.namespace == 'html' ? `${on.tag} ${name}` : '';
  if (pair == 'option value' || (pair == 'input value' && /^(checkbox|radio|hidden)$/i.test(type))) return 'choice';
  if (/^(input|textarea|select|output) value$/.test(pair)) return 'value';
  if (/^(input (checked|indeterminate)|option selected|(audio|video) muted)$/.test(pair)) return 'flag';
  if (pair == 'select multiple') return 'multiple';
  if (pair == 'textarea defaultvalue') return 'content';
  if (/^((i?frame|embed) src|object (data|codebase))$/.test(pair)) return 'frame';
  if (name == 'hidden') return name;
  if (name == 'scrolling') return 'enumerated';
  return BOOLEAN.test(attributeOf(name)) ? 'boolean' : URL_NAME.test(name) ? 'url' : 'text';
}
