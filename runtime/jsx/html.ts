import type { CommonAttributes } from './common.js';
import type { EnbindAttributes } from './directives.js';
import type { Absent, BothSpellings, EnumeratedValue, FlagValue, IsWritable, Named, Suggested, TextValue } from './values.js';

type GlobalTextName =
  | 'accessKey' | 'autoCapitalize' | 'dir' | 'enterKeyHint' | 'inputMode' | 'is' | 'title'
  | 'itemId' | 'itemProp' | 'itemRef' | 'itemType';

// Many of these have a property of another type than the attribute, so they cannot be derived.
interface HtmlOnlyAttributes extends Record<GlobalTextName, TextValue> {
  autoCorrect: boolean | '' | 'on' | 'off' | Absent;
  contentEditable: EnumeratedValue | 'plaintext-only';
  draggable: EnumeratedValue;
  hidden: FlagValue<'hidden'> | 'until-found';
  inert: FlagValue<'inert'>;
  itemScope: FlagValue<'itemscope'>;
  popover: boolean | '' | 'auto' | 'manual' | 'hint' | Absent;
  spellCheck: EnumeratedValue;
  translate: boolean | '' | 'yes' | 'no' | Absent;
  writingSuggestions: EnumeratedValue;
}

/** The attributes of every HTML element, without the `n-*` ones. */
export interface GlobalAttributes extends CommonAttributes, BothSpellings<HtmlOnlyAttributes> {
  /** For `bind()`, which writes the property of the attribute's name. */
  innerText?: TextValue;
  /** For `bind()`, which writes the property of the attribute's name. */
  textContent?: TextValue;
}

/** Writable properties that no attribute stands behind. */
type StateName =
  | 'hash' | 'host' | 'hostname' | 'password' | 'pathname' | 'port' | 'protocol' | 'search' | 'username' | 'text'
  | 'currentTime' | 'defaultPlaybackRate' | 'playbackRate' | 'preservesPitch' | 'volume' | 'encoding' | 'length' | 'returnValue'
  | 'selectedIndex' | 'selectionDirection' | 'selectionEnd' | 'selectionStart' | 'valueAsNumber';

/** Of `Name`, the writable properties of a primitive type. */
type ReflectedName<Target, Name extends keyof Target> = Name extends unknown
  ? NonNullable<Target[Name]> extends string | number | boolean
    ? IsWritable<Target, Name> extends true
      ? Name
      : never
    : never
  : never;

/** The index signature of a form hides its names from `keyof`. */
type PropertyName<Target> = string extends keyof Target ? keyof Named<Target> : keyof Target;

type OwnName<Target> = Exclude<PropertyName<Target>, keyof HTMLElement | StateName | number> & keyof Target;

type AttributeValue<Name, Property> = [Property] extends [boolean]
  ? FlagValue<Name & string>
  : [Property] extends [number]
    ? number | `${number}` | Absent
    : string extends Property
      ? TextValue
      : Property | Absent;

/** The attributes that lib.dom knows as writable properties of a primitive type. */
type Reflected<Target, Except> = {
  [Name in Exclude<ReflectedName<Target, OwnName<Target>>, Except>]: AttributeValue<Name, Target[Name]>;
};

type Texts<Name extends string> = Record<Name, TextValue>;
type Flags<Names extends string> = { [Name in Names]: FlagValue<Name> };
type TextsOrBare<Name extends string> = Record<Name, TextValue | true>;

type InputType =
  | 'button' | 'checkbox' | 'color' | 'date' | 'datetime-local' | 'email' | 'file' | 'hidden' | 'image' | 'month' | 'number'
  | 'password' | 'radio' | 'range' | 'reset' | 'search' | 'submit' | 'tel' | 'text' | 'time' | 'url' | 'week';

interface Control extends Texts<'form'> {
  autoComplete: Suggested<AutoFillBase | AutoFillField> | Absent;
}

interface Choice {
  /** Of any type: a binding hands it to the model as it was given. */
  value: unknown;
}

type Size = Texts<'width' | 'height'>;
type Cors = TextsOrBare<'crossOrigin'>;
type Submitter = Texts<'form' | 'popoverTarget' | 'popoverTargetAction' | 'formEncType'>;
type Media = Cors & Texts<'controlsList'> & Flags<'autoPlay' | 'disableRemotePlayback'>;

/** By tag, the attributes whose property is missing, read-only, of another type, or spelt in another way. */
interface Listed {
  a: TextsOrBare<'download'> & Texts<'hrefLang'>;
  area: TextsOrBare<'download'>;
  audio: Media;
  button: Submitter & Texts<'command' | 'commandFor'>;
  canvas: Size;
  dialog: Texts<'closedBy'>;
  fieldset: Texts<'form'>;
  form: Texts<'accept-charset' | 'encType' | 'autoComplete'>;
  html: Texts<'prefix'>;
  iframe: TextsOrBare<'sandbox'> & Texts<'srcDoc'> & Flags<'allowFullScreen' | 'credentialless'>;
  img: Size & Cors & Texts<'srcSet'>;
  input: Control & Choice & Size & Submitter & Texts<'list' | 'colorSpace'> & TextsOrBare<'capture'> & Flags<'alpha' | 'switch'> & {
    type: Suggested<InputType> | Absent;
  };
  label: Texts<'for' | 'form'>;
  link: Cors & Texts<'blocking' | 'color' | 'sizes' | 'hrefLang' | 'imageSrcSet'>;
  meta: Texts<'charSet' | 'http-equiv' | 'property'>;
  object: Texts<'form'>;
  option: Choice;
  output: Texts<'for' | 'htmlFor' | 'form'>;
  script: Cors & Texts<'blocking' | 'href'>;
  select: Control & Choice;
  source: Size & Texts<'srcSet'>;
  style: Texts<'blocking'>;
  template: Texts<'shadowRootMode'> & Flags<'shadowRootClonable' | 'shadowRootDelegatesFocus' | 'shadowRootSerializable'>;
  textarea: Control;
  track: Texts<'srcLang'>;
  video: Media & Size;
}

type OwnAttributes<Target, Extra> = BothSpellings<Reflected<Target, Spellings<keyof Extra>> & Extra>;
type Spellings<Name> = Name | Lowercase<Name & string>;

/** The attributes of the built-in HTML element `Target`, whose tag is `Tag`. */
export type HtmlAttributes<Tag, Target extends Element> = GlobalAttributes &
  EnbindAttributes<Target> &
  OwnAttributes<Target, Tag extends keyof Listed ? Listed[Tag] : unknown>;
