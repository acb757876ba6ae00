import { undone } from '../commit.js';
import { type Behaviour, type Control, type Link, UNKNOWN } from '../link.js';
import { checkboxControl } from './checkbox.js';
import { propertyControl } from './custom.js';
import { dateControl } from './date.js';
import { editableControl } from './editable.js';
import { fileControl } from './file.js';
import { hiddenControl } from './hidden.js';
import { kindOfControl } from './kind.js';
import { numberControl } from './number.js';
import { contentControl } from './one-way.js';
import { radioControl } from './radio.js';
import { multiSelectControl, seeded, selectControl } from './select.js';
import { textControl } from './text.js';

/** For an element whose kind is only known at run time, and may change. */
function dynamic(link: Link, controls: Record<string, Control>): Behaviour {
  let kind: string | undefined;
  let picked: Behaviour | undefined;
  /** What modifiers have asked for. A number control replaces it for its time. */
  let convert: Link['_parse'];
  const pick = (): Behaviour => {
    if (kind != (kind = kindOfControl(link.el))) {
      picked?._stop?.();
      if (picked) link._parse = convert;
      convert = link._parse;
      picked = controls[kind](link);
      link._shown = UNKNOWN;
    }
    return picked!;
  };
  return {
    _peek: () => (pick()._peek ? picked!._peek!() : link.el.value),
    _marks: (clear) => pick()._marks?.(clear),
    _isInert: () => !pick()._read,
    _read: (current) => (pick()._read ? picked!._read!(current) : current),
    _write: (value) => pick()._write(value),
    _undo: (_, value, saved, contents) => (pick()._undo ?? undone)(link, value, saved, contents),
    _merge: (current, next) => pick()._merge?.(current, next),
    _forget: () => picked?._forget?.(),
    _stop: () => picked?._stop?.(),
  };
}

function inputs(date: Control): Record<string, Control> {
  return { date, text: textControl, number: numberControl, checkbox: checkboxControl, radio: radioControl, file: fileControl, hidden: hiddenControl };
}

function selects(): Record<string, Control> {
  return { 'select-one': seeded(selectControl), 'select-multiple': seeded(multiSelectControl) };
}

function elements(date: Control): Record<string, Control> {
  return { ...inputs(date), ...selects(), custom: propertyControl('value'), contenteditable: editableControl, element: contentControl };
}

/** Where the tag is known, only the controls that it can need come into a bundle. */
export const anyInputControl: Control = (link) => dynamic(link, inputs(textControl));
export const anyDateInputControl: Control = (link) => dynamic(link, inputs(dateControl));
export const anySelectControl: Control = (link) => dynamic(link, selects());

export const anyControl: Control = (link) => dynamic(link, elements(textControl));
export const anyDateControl: Control = (link) => dynamic(link, elements(dateControl));
