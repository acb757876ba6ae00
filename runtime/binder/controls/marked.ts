// Which element carries a field's state for assistive technology, where the bound one has no role that could.
import { hostOf } from '../../component/host.js';
import { schedule } from '../../signals/scheduler.js';
import type { Link, Marks } from '../link.js';

interface OuterLink extends Link {
  _looksAgain?: boolean;
  _marked?: Marks;
}

/** A custom element with a role is the control itself; in any other, the one control inside gets the focus. */
function innerControl(link: OuterLink): Element | undefined {
  const { el } = link;
  if (!link._looksAgain) {
    link._looksAgain = true;
    // It renders its inside later, and may replace it.
    const lookAgain = (): void => schedule(link);
    el.addEventListener('focusin', lookAgain);
    void Promise.resolve().then(() => (el as { updateComplete?: unknown }).updateComplete).then(lookAgain, lookAgain);
  }
  if (el.hasAttribute('role')) return el;
  const [inner, another] = (hostOf(el)?._root ?? el.shadowRoot ?? el).querySelectorAll('input:not([type=hidden],[aria-hidden=true]),select,textarea,[role=textbox]');
  return another ? undefined : inner;
}

/** The marks of a custom element. An id does not reach into a shadow root, but an element does. */
export function marksInside(link: OuterLink, clear: (marks: Marks) => void): Marks {
  const { el, _marked: last } = link;
  const inner = innerControl(link);
  const element = inner ?? el;
  if (last?.el == element && last._hasNoRole == !inner) return last;
  if (last) clear(last);
  const describeAcross = (): void => {
    const own = (element.ariaDescribedByElements ?? []).filter((each) => each.getRootNode() == element.getRootNode());
    if (el.ariaDescribedByElements !== undefined) element.ariaDescribedByElements = [...own, ...(el.ariaDescribedByElements ?? [])];
  };
  return (link._marked = { el: element, _hasNoRole: !inner, ...(!el.contains(element) && { _describer: el, _onDescribed: describeAcross }) });
}

export function marksAsTextbox({ el }: Link): undefined {
  if (!el.hasAttribute('role')) el.setAttribute('role', 'textbox');
}
