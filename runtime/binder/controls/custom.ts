import { hostOf } from '../../component/host.js';
import { DEV } from '../../env.js';
import { observe, release, track, type Watcher } from '../../signals/watcher.js';
import { type Bag, isObject } from '../../values.js';
import { commit } from '../commit.js';
import { composing, isResetting } from '../events.js';
import { type Control, isNew, type Link, peek, recheck, UNKNOWN } from '../link.js';
import { marksInside } from './marked.js';
import { parse } from './text.js';

interface CustomLink extends Link {
  /** Hears of a write to the prop, in one of our own components. */
  _reporter?: Watcher;
  _writing?: boolean;
  _hearsPrefixed?: boolean;
}

/** Two-way, through a property of a custom element. */
export function propertyControl(name: string): Control {
  const holder = (link: Link): Bag => (name in link.el ? (link.el as unknown as Bag) : (hostOf(link.el)?._data ?? (link.el as unknown as Bag)));
  return {
    _name: 'custom',
    _marks: marksInside,
    // A link that followed the prop would answer its own write of an object with another.
    _peek: ({ el }) => observe(undefined, () => (el as unknown as Bag)[name]),
    _read(link) {
      if (DEV && link._lastEvent == 'blur' && !hostOf(link.el) && link._shown !== UNKNOWN && holder(link)[name] !== link._seen) {
        console.warn(`enbind: <${link.el.localName}> has changed its ${name} without an input or change event. Add n-event with the name of the event that it sends.`);
      }
      return parse(link, holder(link)[name]);
    },
    _write(link: CustomLink, value) {
      const { el } = link;
      const host = hostOf(el);
      if (!host && !link._hearsPrefixed) {
        link._hearsPrefixed = true;
        // Libraries name their events as they do their tags: `sl-select` sends `sl-change`.
        el.addEventListener(el.localName.split('-')[0] + '-change', ({ target }) => target == el && peek(link) !== link._seen && link.handleEvent(new Event('change')));
      }
      if (host) {
        // In a reset, the component's own controls go back to what it was first given, and the model knows better.
        link._reporter ??= { _sources: [], _notify: () => link._writing || observe(undefined, () => (isResetting ? recheck : commit)(link)) };
        observe(link._reporter, () => track(host._data, name));
      } else if (!el.matches(':defined') && !link._reporter) {
        link._reporter = { _sources: [], _notify() {} };
        void customElements.whenDefined(el.localName).then(() => {
          link._reporter = undefined;
          // What was written before the upgrade hides the element's own accessor.
          if (name in Object.getPrototypeOf(el) && !hostOf(el)) delete (el as unknown as Bag)[name];
          recheck(link);
        });
      }
      // An object may have changed inside, which one of ours is told by getting it again.
      const isGivenAgain = host && isObject(value);
      if (isGivenAgain) for (const key of Object.keys(value)) void value[key];
      if (composing == link.el || !(isNew(link, value) || isGivenAgain)) return;
      link._writing = true;
      try {
        observe(undefined, () => (isGivenAgain || link._control._read!(link, value) !== value) && (holder(link)[name] = value));
      } finally {
        link._writing = false;
      }
    },
    _stop: (link: CustomLink) => link._reporter && release(link._reporter),
  };
}

/** `n-event`: the element tells of a new value by an event of its own. */
export function readOn(control: Control, type: string): Control {
  const listening = new WeakSet<Link>();
  return {
    ...control,
    _write(link, value) {
      if (!listening.has(link)) link.el.addEventListener(type, (event) => (control._listen ?? commit)(link, event), true);
      listening.add(link);
      control._write(link, value);
    },
    _listen: (link, event) => event.type == 'input' || event.type == 'change' || (control._listen ?? commit)(link, event),
  };
}
