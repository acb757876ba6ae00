/** Walks up the DOM. Every walk starts at the element itself. */
export class DomOp {
  /** The element and its ancestors that match `selector`, nearest first. */
  static getParents(element: Element | EventTarget | null, selector?: string): HTMLElement[] {
    return DomOp.getParentsUntil(element, undefined, selector);
  }

  /** `getParents`, ending before the first element that matches `stop`. */
  static getParentsUntil(element: Element | EventTarget | null, stop?: string, selector?: string): HTMLElement[] {
    const parents = [];
    for (let next = element as HTMLElement | null; next && !(stop && next.matches(stop)); next = next.parentElement) {
      if (!selector || next.matches(selector)) parents.push(next);
    }
    return parents;
  }

  /** The nearest of `getParents`, or `null`. */
  static getParent(element: Element | EventTarget | null, selector?: string): HTMLElement | null {
    return DomOp.getParents(element, selector)[0] ?? null;
  }

  /** Another name for `getParent`. */
  static getClosest(element: Element | EventTarget | null, selector: string): HTMLElement | null {
    return DomOp.getParent(element, selector);
  }
}
