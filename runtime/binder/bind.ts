// What compiled code calls: `bind` once per element, and one of the `set…` functions on every render.
import { type Host, hostOf, renderingHost } from '../component/host.js';
import { DISCONNECT, RENDER } from '../component/life-cycle.js';
import { DEV } from '../env.js';
import { MAX_ROUNDS, nextOrder, queue, schedule } from '../reactivity/scheduler.js';
import { release, run } from '../reactivity/watcher.js';
import { type BoundElement, type Control, keyOf, type Link, parentOf, readKey, shownBy, validation } from './binding.js';
import { handleEvent, listenAt } from './events.js';

/** A component, with the links that its render has made. */
export interface Keeper extends Host {
  _links?: Set<Link>;
}

/** Picks a new link's handler, in an app that has handlers. */
let resolveHandler: ((link: Link) => void) | undefined;

export function setResolver(resolve: (link: Link) => void): void {
  resolveHandler = resolve;
}

/** More than any path needs. */
const MAX_SOURCES = 32;

function update(link: Link): void {
  if (link._rounds >= MAX_ROUNDS) {
    link._rounds = 0;
    throw Error(DEV ? `enbind: the binding of ${link._keys.join('.')} on <${link.el.localName}> keeps triggering itself and was stopped after 100 rounds.` : link.el.localName + ' loops');
  }
  // To leave and join the readers of a step that all fields share costs more in a larger form. To stay costs a needless update at worst.
  if (link._sources.length > MAX_SOURCES) release(link);
  const parent = parentOf(link);
  const value = readKey(parent, keyOf(link));
  if (parent != link._parent) {
    link._parent = parent;
    link._initial = link._control._copy?.(value) ?? value;
    link._token = link;
  }
  const { _token: token } = link;
  link._control._write(link, value);
  if (!Object.is(link._token, token)) link._seen = shownBy(link);
  validation?._updated(link);
}

export function bind(el: BoundElement, control: Control): Link {
  const link: Link = {
    el,
    handleEvent,
    _control: control,
    _keeper: renderingHost(),
    _keys: [],
    _order: 0,
    _rounds: 0,
    _sources: [],
    _notify: schedule,
    _run: update,
  };
  (el.$bindings ??= []).push(link);
  el.addEventListener('input', link);
  el.addEventListener('change', link);
  return link;
}

/** Lets go of the links that a component no longer shows. */
function keepLinks(host: Host): Set<Link> {
  const links = new Set<Link>();
  host._element.addEventListener('lifecycle', (event) => {
    // The steps of child components bubble through.
    const step = event.target == host._element && (event as CustomEvent<number>).detail;
    if (step == RENDER) listenAt(host._root.getRootNode());
    else if (step != DISCONNECT) return;
    for (const link of links) {
      const isUnused = link._render != host._renders;
      if (step == DISCONNECT || (isUnused && !link.el.isConnected)) {
        link._control._stop?.(link);
        release(link);
        queue.delete(link);
        if (step == RENDER) links.delete(link);
      } else if (isUnused && !link._sources.length) {
        // Its node was made once and kept, so no render has started it again.
        run(link);
      }
    }
  });
  return links;
}

/** Ties a link to `keys` of `target`, or else of the component's view model or data. */
export function setPath(link: Link, component: unknown, keys: PropertyKey[], target?: object): void {
  const { _keeper: keeper } = link;
  const isFirst = !link._order;
  link._host = hostOf(component);
  if (DEV && !link._host && !target) {
    throw Error(`enbind: the path "${keys.join('.')}" on <${link.el.localName}> is outside any component. Bind an expression instead, as in n-bind={object.field}.`);
  }
  if (keyOf(link) !== keys.at(-1)) link._parent = undefined;
  link._keys = keys;
  link._target = target;
  // After its component, whose render may change what it is bound to, also when that has been connected again.
  if (isFirst || link._order < (keeper?._order ?? 0)) link._order = nextOrder();
  if (isFirst) resolveHandler?.(link);
  if (keeper) {
    link._render = keeper._renders;
    ((keeper as Keeper)._links ??= keepLinks(keeper)).add(link);
  } else {
    listenAt(document);
  }
  queue.delete(link);
  run(link);
}

/** `n-bind={target[key]}` */
export function setTarget(link: Link, component: unknown, target: object, key: PropertyKey): void {
  // Like any other read of a nullish value, in the render.
  if (DEV && target == null) throw TypeError(`enbind: cannot bind ${String(key)} of ${target}.`);
  setPath(link, component, [key], target ?? {});
}
