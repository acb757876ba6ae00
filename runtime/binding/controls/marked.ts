// Which element carries a field's state for assistive technology, where the bound one has no role that could.
import { hostOf } from '../../component/host.js';
import { schedule } from '../../signals/scheduler.js';
import type { Behaviour, Link, Marks } from '../link.js';

/** The marks of a custom element. One with a role is the control itself; in any other, the one control inside gets the focus. */
export function marksInside(link: Link): Behaviour['_marks'] {
  const { el } = link;
  // A binding that has been stopped meanwhile follows nothing, and has to stay so.
  const lookAgain = (): unknown => link._sources.length && schedule(link);
  let last: Marks | undefined;

  const innerControl = (): Element | undefined => {
    const [inner, another] = (hostOf(el)?._root ?? el.shadowRoot ?? el).querySelectorAll('input:not([type=hidden],[aria-hidden=true]),select,textarea,[role=textbox]');
    return another ? undefined : inner;
  };
  return (clear) => {
    if (!last) {
      // It renders its inside later, and may replace it.
      el.addEventListener('focusin', lookAgain);
      void Promise.resolve().then(() => (el as { updateComplete?: unknown }).updateComplete).then(lookAgain, lookAgain);
    }
    const inner = el.hasAttribute('role') ? el : innerControl();
    const element = inner ?? el;
    if (last?.el == element && last._requirer == inner) return last;
    if (last) clear(last);
    // An id does not reach into a shadow root, but an element does.
    const describeAcross = (): void => {
      const own = (element.ariaDescribedByElements ?? []).filter((each) => each.getRootNode() == element.getRootNode());
      if (el.ariaDescribedByElements !== undefined) element.ariaDescribedByElements = [...own, ...(el.ariaDescribedByElements ?? [])];
    };
    return (last = { el: element, _requirer: inner ?? null, ...(!el.contains(element) && { _describer: el, _onDescribed: describeAcross }) });
  };
}
