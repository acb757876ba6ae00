import { type BoundElement, type Control, type Link, UNKNOWN } from '../link.js';
import { checkboxControl } from './checkbox.js';
import { propertyControl } from './custom.js';
import { dateControl, dateTextControl } from './date.js';
import { editableControl } from './editable.js';
import { fileControl } from './file.js';
import { hiddenControl } from './hidden.js';
import { numberControl, toNumber } from './number.js';
import { contentControl } from './one-way.js';
import { radioControl } from './radio.js';
import { multiSelectControl, seeded, selectControl } from './select.js';
import { textControl } from './text.js';

interface DynamicLink extends Link {
  _picked?: Control;
}

/** For an element whose kind is only known at run time, and may change. */
function dynamicControl(forDates: Control): Control {
  const custom = propertyControl('value');
  const byType: Record<string, Control> = {
    number: numberControl,
    range: numberControl,
    checkbox: checkboxControl,
    radio: radioControl,
    file: fileControl,
    hidden: hiddenControl,
    'select-one': seeded(selectControl),
    'select-multiple': seeded(multiSelectControl),
  };
  const pick = (element: BoundElement): Control => {
    if (element.localName.includes('-')) return custom;
    if (!/^(input|select|textarea)$/.test(element.localName)) return element.hasAttribute('contenteditable') ? editableControl : contentControl;
    return byType[element.type] ?? (/^(date|month|week|time)/i.test(element.getAttribute('type') ?? '') ? forDates : textControl);
  };
  return {
    _name: 'any',
    _pick: pick,
    _peek: (link) => (pick(link.el)._peek ?? custom._peek!)(link),
    _marks: (link, clear) => pick(link.el)._marks?.(link, clear),
    _read(link, current) {
      const control = pick(link.el);
      const value = control._read ? control._read(link, current) : current;
      return control == numberControl ? toNumber(value) : value;
    },
    _write(link: DynamicLink, value) {
      if (link._picked != (link._picked = pick(link.el))) link._shown = UNKNOWN;
      link._picked._write(link, value);
    },
    _merge: checkboxControl._merge,
    _copy: checkboxControl._copy,
    _forget: (link: DynamicLink) => link._picked?._forget?.(link),
    _stop: (link: DynamicLink) => link._picked?._stop?.(link),
  };
}

export const anyControl = /*#__PURE__*/ dynamicControl(dateTextControl);
export const anyDateControl = /*#__PURE__*/ dynamicControl(dateControl);
