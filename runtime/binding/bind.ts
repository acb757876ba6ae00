// What compiled code calls: `binding` once per element, and `connect` or `connectTo` on every render.
import { hostOf, renderingHost } from '../component/host.js';
import { DEV } from '../env.js';
import { holdEdit } from '../hydrate/edits.js';
import { server, taking } from '../platform.js';
import { records } from '../signals/records.js';
import { MAX_ROUNDS, nextOrder, queue, schedule } from '../signals/scheduler.js';
import { release, run, track } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { handleEvent, listenAt, listenTo } from './events.js';
import { keep } from './kept.js';
import { type BoundElement, type Companion, type Control, keyOf, type Link, LINKS, ownerOf, peek, UNKNOWN } from './link.js';

/** A class with rules has the companion of its instances. */
export interface Accompanied {
  $companion?: Companion;
}

/** Picks the handler of a new binding, in an app that has any. */
let resolveHandler: ((link: Link) => void) | undefined;

export function setHandlerResolver(resolve: (link: Link) => void): void {
  resolveHandler = resolve;
}

function update(link: Link): void {
  if (link._rounds >= MAX_ROUNDS) {
    link._rounds = 0;
    throw Error(DEV ? `enbind: the binding of ${link._keys.join('.')} on <${link.el.localName}> keeps triggering itself and was stopped after 100 rounds.` : link.el.localName + ' loops');
  }
  const owner = ownerOf(link);
  // To leave and join the readers of a step that all fields share costs more in a larger form, so it waits for another object.
  if (link._owner && owner != link._owner) {
    link._owner = undefined;
    release(link);
    return update(link);
  }
  const value = owner?.[keyOf(link)];
  const record = records.get(owner!);
  if (owner != link._owner) {
    link._owner = owner;
    link._initial = value;
    link._shown = UNKNOWN;
  }
  // A plain object does not announce its changes, but other bindings do.
  if (isObject(owner) && record?._proxy != owner) track(owner, keyOf(link));
  link._companion = (record?._context as Companion | undefined) ?? (owner?.constructor as Accompanied | undefined)?.$companion ?? link._companion;
  const { _shown: shown } = link;
  link._control._write(value);
  if (!Object.is(link._shown, shown)) link._seen = peek(link);
  link._companion?._mark(link);
}

/** With `isServed`, the element needs no listeners, or is in a row whose list sees to them. */
export function binding(el: BoundElement, control: Control, keys: PropertyKey[] = [], isServed?: boolean): Link {
  const link = { el, handleEvent, _keys: keys, _shown: UNKNOWN, _order: 0, _rounds: 0, _sources: [], _notify: schedule, _run: update } as unknown as Link;
  server?._bind();
  link._control = control(link);
  (el[LINKS] ??= []).push(link);
  if (taking?.() && link._control._read) holdEdit(el);
  if (!isServed && !server) listenTo(el, link);
  return link;
}

/** Ties a link to its path in the view model or the data of `component`, or else to its field of `target`. */
export function connect(link: Link, component: unknown, target?: Bag, keys = link._keys): void {
  const keeper = renderingHost();
  const { _order: order } = link;
  link._host = hostOf(component);
  if (DEV && !link._host && !target) {
    throw Error(`enbind: the path "${keys.join('.')}" on <${link.el.localName}> is outside any component. Bind an expression instead, as in n-bind={object.field}.`);
  }
  if (keyOf(link) !== keys.at(-1)) link._owner = undefined;
  link._keys = keys;
  link._target = target;
  // After its component, whose render may change what it is bound to, also when that has been connected again.
  if (order <= (keeper?._order ?? 0)) link._order = nextOrder();
  if (order) queue.delete(link);
  else resolveHandler?.(link);
  if (keeper) keep(link, keeper);
  else listenAt(document);
  run(link);
}

/** `n-bind={target.field}` */
export function connectTo(link: Link, component: unknown, target: Bag, keys?: PropertyKey[]): void {
  // Like any other read of a nullish value, in the render.
  if (DEV && target == null) throw TypeError(`enbind: cannot bind ${String((keys ?? link._keys).at(-1))} of ${target}.`);
  connect(link, component, target ?? {}, keys);
}
