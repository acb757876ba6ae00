// Which element carries a field's state for assistive technology, where the bound one has no role that could.
import { hostOf } from '../../component/host.js';
import { schedule } from '../../reactivity/scheduler.js';
import type { Link } from '../link.js';

interface WaitingLink extends Link {
  _looksAgain?: boolean;
}

/** A custom element with a role is the control itself; in any other, the one control inside gets the focus. */
export function innerControl(link: WaitingLink): Element | undefined {
  const { el } = link;
  if (el.hasAttribute('role')) return el;
  if (!link._looksAgain) {
    link._looksAgain = true;
    // It renders its inside later, and may replace it.
    const lookAgain = (): void => schedule(link);
    el.addEventListener('focusin', lookAgain);
    void Promise.resolve().then(() => (el as { updateComplete?: unknown }).updateComplete).then(lookAgain, lookAgain);
  }
  const [inner, another] = (hostOf(el)?._root ?? el.shadowRoot ?? el).querySelectorAll('input:not([type=hidden],[aria-hidden=true]),select,textarea,[role=textbox]');
  return another ? undefined : inner;
}

export function asTextbox({ el }: Link): Element {
  if (!el.hasAttribute('role')) el.setAttribute('role', 'textbox');
  return el;
}
