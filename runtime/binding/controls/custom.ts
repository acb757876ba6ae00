import { hostOf } from '../../component/host.js';
import { DEV } from '../../env.js';
import { observe, release, track, type Watcher } from '../../signals/watcher.js';
import { type Bag, isObject } from '../../values.js';
import { commit } from '../commit.js';
import { type Behaviour, type Control, isNew, parse, peek, recheck, UNKNOWN } from '../link.js';
import { marksInside } from './marked.js';

/** Two-way, through a property of a custom element. */
export function propertyControl(name: string): Control {
  return (link) => {
    const { el } = link;
    const fields = el as unknown as Bag;
    const holder = (): Bag => (name in el ? fields : (hostOf(el)?._data ?? fields));
    let isWriting = false;
    let isAwaited = false;
    /** Hears of a write to the prop, in one of our own components. That is an edit, as an `input` is. */
    const reporter: Watcher = {
      _sources: [],
      // In a reset, the component's own controls go back to what it was first given, and the model knows better.
      _notify: () => isWriting || observe(undefined, () => (link._lastEvent == 'reset' ? recheck(link) : link.handleEvent(new Event('input')))),
    };
    // Libraries name their events as they do their tags: `sl-select` sends `sl-change`.
    el.addEventListener(el.localName.split('-')[0] + '-change', ({ target }) => target == el && !hostOf(el) && peek(link) !== link._seen && link.handleEvent(new Event('change')));

    const awaitUpgrade = async (): Promise<void> => {
      isAwaited = true;
      await customElements.whenDefined(el.localName);
      // What was written before the upgrade hides the element's own accessor.
      if (name in Object.getPrototypeOf(el) && !hostOf(el)) delete fields[name];
      recheck(link);
    };
    return {
      _marks: marksInside(link),
      // A link that followed the prop would answer its own write of an object with another.
      _peek: () => observe(undefined, () => fields[name]),
      _read() {
        if (DEV && link._lastEvent == 'blur' && !hostOf(el) && link._shown !== UNKNOWN && holder()[name] !== link._seen) {
          console.warn(`enbind: <${el.localName}> has changed its ${name} without an input or change event. Add n-event with the name of the event that it sends.`);
        }
        return parse(link, holder()[name]);
      },
      _write(value) {
        const host = hostOf(el);
        if (link._lastEvent == 'reset') link._lastEvent = undefined;
        if (host) {
          observe(reporter, () => track(host._data, name));
          // A `change` does not leave a shadow root.
          if (host._root != el) host._root.addEventListener('change', link);
        } else if (!isAwaited && !el.matches(':defined')) {
          void awaitUpgrade();
        }
        // An object may have changed inside, which one of ours is told by getting it again.
        const isGivenAgain = host && isObject(value);
        if (isGivenAgain) for (const key of Object.keys(value)) void value[key];
        if (link._isComposing || !(isNew(link, value) || isGivenAgain)) return;
        isWriting = true;
        try {
          observe(undefined, () => (isGivenAgain || parse(link, holder()[name]) !== value) && (holder()[name] = value));
        } finally {
          isWriting = false;
        }
      },
      _stop: () => release(reporter),
    };
  };
}

/** `n-event`: the element tells of a new value by an event of its own. */
export function readOn(control: Control, type: string): Control {
  return (link) => {
    const inner = control(link);
    const listen = inner._listen ?? commit;
    // A write to the prop of one of our components comes as an event without a target.
    const listenToOthers: Behaviour['_listen'] = (_, event) => (event.target && /^(input|change)$/.test(event.type)) || listen(link, event);
    // Unless a handler has taken the control's place.
    link.el.addEventListener(type, (event) => link._control._listen == listenToOthers && listen(link, event), true);
    return { ...inner, _listen: listenToOthers };
  };
}
