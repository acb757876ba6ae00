import { BaseComponent } from './base-component.js';
import type { HostedElement } from './host.js';
import type { LifeCycle } from './life-cycle.js';

/**
 * Follows the life of every component, defined already or not. A listener on the document would hear neither
 * from inside shadow roots nor from an element that has left, so the event is caught where it is sent.
 */
export function onEveryStep(listener: (element: HostedElement, step: LifeCycle) => void): void {
  const members = BaseComponent.prototype;
  // In Node there is none until `enbind/server` has been imported.
  const dispatch: typeof members.dispatchEvent | undefined = members.dispatchEvent;
  members.dispatchEvent = function (this: HostedElement, event: Event): boolean {
    if (event.type == 'lifecycle') listener(this, (event as CustomEvent<LifeCycle>).detail);
    return (dispatch ?? document.dispatchEvent).call(this, event);
  };
}
