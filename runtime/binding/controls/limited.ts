import { commit } from '../commit.js';
import { type Control, UNKNOWN } from '../link.js';

/** For a control whose `min`, `max`, `step` or the like can change: the browser then changes its value without an event. */
export function limited(control: Control): Control {
  return (link) => {
    const { el } = link;
    const inner = control(link);
    let limits: string | undefined;
    /** What a range shows in place of a value that its limits do not allow. */
    let clamped: string | undefined;
    return {
      ...inner,
      _write(value) {
        if (limits != (limits = [el.min, el.max, el.step, el.multiple, el.type].join())) link._shown = UNKNOWN;
        const { _shown: shown } = link;
        inner._write(value);
        if (link._shown !== shown) clamped = el.type == 'range' && value != null && +el.value != value ? el.value : undefined;
      },
      // The model keeps its value, for which the limits may yet make room, until the form is submitted with the other.
      _peek: () => (el.value === clamped ? NaN : inner._peek ? inner._peek() : el.value),
      _listen: (_, event) => (el.value === clamped && /blur|pageshow/.test(event.type)) || (inner._listen ?? commit)(link, event),
    };
  };
}
