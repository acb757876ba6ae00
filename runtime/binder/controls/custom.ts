import { hostOf } from '../../component/host.js';
import { observe, release, track, type Watcher } from '../../reactivity/watcher.js';
import { type Bag, isObject } from '../../values.js';
import { commit } from '../commit.js';
import { composing, isResetting } from '../events.js';
import { type Control, isNew, type Link, recheck } from '../link.js';
import { parse } from './text.js';

interface CustomLink extends Link {
  /** Hears of a write to the prop, in one of our own components. */
  _reporter?: Watcher;
  _writing?: boolean;
}

/** Two-way, through a property of a custom element. */
export function propertyControl(name: string): Control {
  const holder = (link: Link): Bag => (name in link.el ? (link.el as unknown as Bag) : (hostOf(link.el)?._data ?? (link.el as unknown as Bag)));
  return {
    _name: 'custom',
    // A link that followed the prop would answer its own write of an object with another.
    _peek: ({ el }) => observe(undefined, () => (el as unknown as Bag)[name]),
    _read: (link) => parse(link, holder(link)[name]),
    _write(link: CustomLink, value) {
      const { el } = link;
      const host = hostOf(el);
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
