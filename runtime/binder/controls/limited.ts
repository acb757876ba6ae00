import { commit } from '../commit.js';
import { type Control, type Link, UNKNOWN } from '../link.js';

interface LimitedLink extends Link {
  _limits?: string;
  /** What a range shows in place of a value that its limits do not allow. */
  _clamped?: string;
}

/** For a control whose `min`, `max`, `step` or the like can change: the browser then changes its value without an event. */
export function limited(control: Control): Control {
  const isClamped = (link: LimitedLink): boolean => link.el.value === link._clamped;
  return {
    ...control,
    _write(link: LimitedLink, value) {
      const { el } = link;
      if (link._limits != (link._limits = [el.min, el.max, el.step, el.multiple, el.type].join())) link._shown = UNKNOWN;
      const { _shown: shown } = link;
      control._write(link, value);
      if (link._shown !== shown) link._clamped = el.type == 'range' && value != null && +el.value != value ? el.value : undefined;
    },
    // The model keeps its value, for which the limits may yet make room, until the form is submitted with the other.
    _peek: (link) => (isClamped(link) ? NaN : control._peek ? control._peek(link) : link.el.value),
    _listen: (link, event) => (isClamped(link) && /blur|pageshow/.test(event.type)) || (control._listen ?? commit)(link, event),
  };
}
