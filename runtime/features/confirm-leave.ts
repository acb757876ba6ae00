import { CONNECT, DISCONNECT, onLifeCycle } from '../component/life-cycle.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { DEV } from '../env.js';
import { observe } from '../signals/watcher.js';
import { guardLeaving } from '../router/leave.js';

/** `@ConfirmLeave` */
export function confirmLeave(type: ComponentClass, message: string): void {
  onConstruct(type, (host) => {
    const { _element: element } = host;
    const hasChanges = (): boolean =>
      observe(undefined, () => {
        // Text that waits in a control would be lost too.
        host._model?._flush();
        return !!host._model?.state.changed;
      });
    const onUnload = (event: BeforeUnloadEvent): void => {
      if (hasChanges()) event.preventDefault();
    };
    let unguard: (() => void) | undefined;
    onLifeCycle(element, (step) => {
      if (step != CONNECT && step != DISCONNECT) return;
      if (DEV && !host._model) throw Error(`enbind: <${element.localName}> has @ConfirmLeave, which needs a @ViewModel to tell what has changed.`);
      unguard?.();
      unguard = step == CONNECT ? guardLeaving(element, () => !hasChanges() || confirm(message)) : undefined;
      (unguard ? addEventListener : removeEventListener)('beforeunload', onUnload as EventListener);
    });
  });
}
