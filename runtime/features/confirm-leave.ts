import { membersOf } from '../binding/events.js';
import { linksOf } from '../binding/link.js';
import { CONNECT, DISCONNECT, onLifeCycle } from '../component/life-cycle.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { read } from '../dom/native.js';
import { DEV } from '../env.js';
import { fieldsIn } from '../fields/field.js';
import { binderOf, type FieldLink, linksTo, modelOf } from '../form/marks.js';
import { guardLeaving } from '../router/leave.js';
import { observe } from '../signals/watcher.js';

/** Whether a native submit replaces this page with the answer to a post of the model's controls. */
function leavesPage({ target, submitter }: SubmitEvent): boolean {
  const form = target as HTMLFormElement;
  const setting = (name: 'method' | 'target'): string => submitter?.getAttribute('form' + name) ?? read(form, name);
  return !/^dialog$/i.test(setting('method')) && /^(_self|_top|_parent|)$/i.test(setting('target')) && linksOf(membersOf(form)).some((link: FieldLink) => link._field && modelOf(link._field));
}

/** `@ConfirmLeave` */
export function confirmLeave(type: ComponentClass, message: string | (() => string)): void {
  onConstruct(type, (host) => {
    const { _element: element } = host;
    const hasChanges = (): boolean =>
      observe(undefined, () => {
        // Text that waits in a control would be lost too.
        const model = binderOf(host);
        for (const link of model ? [...fieldsIn(model.scope).keys()].flatMap(linksTo) : []) link._control._flush?.();
        return !!model?.state.changed;
      });
    /** The last submit of a form inside the component. One that goes through takes the changes with it. */
    let submit: SubmitEvent | undefined;
    const onUnload = (event: BeforeUnloadEvent): void => {
      const isPosting = submit && !submit.defaultPrevented && leavesPage(submit);
      submit = undefined;
      if (!isPosting && hasChanges()) event.preventDefault();
    };
    const noteSubmit = (event: Event): unknown => (submit = event.type == 'submit' ? (event as SubmitEvent) : undefined);
    let unguard: (() => void) | undefined;
    onLifeCycle(element, (step) => {
      if (step != CONNECT && step != DISCONNECT) return;
      if (DEV && !host._model) throw Error(`enbind: <${element.localName}> has @ConfirmLeave, which needs a @ViewModel to tell what has changed.`);
      for (const type of ['submit', 'input']) host._root.addEventListener(type, noteSubmit, true);
      unguard?.();
      unguard = step == CONNECT ? guardLeaving(element, () => !hasChanges() || confirm(typeof message == 'function' ? message() : message)) : undefined;
      (unguard ? addEventListener : removeEventListener)('beforeunload', onUnload as EventListener);
    });
  });
}
