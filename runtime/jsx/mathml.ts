import type { ElementAttributes } from './common.js';
import type { EnumeratedValue, TextValue } from './values.js';

type Texts<Name extends string> = { [Each in Name]?: TextValue };
type Switches<Name extends string> = { [Each in Name]?: EnumeratedValue };

type Alignment = Texts<'columnalign' | 'rowalign'>;

/** By tag, the attributes of MathML elements. lib.dom has a property for none of them. */
interface Listed {
  annotation: Texts<'encoding'>;
  'annotation-xml': Texts<'encoding'>;
  maction: Texts<'actiontype' | 'selection'>;
  math: Texts<'alttext'> & { display?: 'block' | 'inline' };
  menclose: Texts<'notation'>;
  mfrac: Texts<'linethickness'>;
  mo: Texts<'form' | 'lspace' | 'maxsize' | 'minsize' | 'rspace'> &
    Switches<'accent' | 'fence' | 'largeop' | 'movablelimits' | 'separator' | 'stretchy' | 'symmetric'>;
  mover: Switches<'accent'>;
  mpadded: Texts<'depth' | 'height' | 'lspace' | 'voffset' | 'width'>;
  ms: Texts<'lquote' | 'rquote'>;
  mspace: Texts<'depth' | 'height' | 'width'>;
  mtable: Alignment & Texts<'align' | 'columnlines' | 'columnspacing' | 'frame' | 'framespacing' | 'rowlines' | 'rowspacing' | 'width'>;
  mtd: Alignment & Texts<'columnspan' | 'rowspan'>;
  mtr: Alignment;
  munder: Switches<'accentunder'>;
  munderover: Switches<'accent' | 'accentunder'>;
}

/** The tags of MathML. */
export type MathTag = keyof MathMLElementTagNameMap | keyof Listed;

/** The attributes of layout that every MathML element takes. */
export type LayoutAttributes = Texts<'mathbackground' | 'mathcolor' | 'mathsize' | 'mathvariant' | 'scriptlevel'> & Switches<'displaystyle'>;

/** The attributes of the MathML element `Tag`. */
export type MathAttributes<Tag> = ElementAttributes<MathMLElement> &
  LayoutAttributes &
  Texts<'dir' | 'href'> &
  (Tag extends keyof Listed ? Listed[Tag] : unknown);
