// What compiled code calls: `bind` once per element, and `connect` or `connectTo` on every render.
import { hostOf, renderingHost } from '../component/host.js';
import { keep } from './kept.js';
import { DEV } from '../env.js';
import { models, naming, quiet, resolveHandler, validation } from '../hooks.js';
import { taking } from '../platform.js';
import { holdEdit } from '../hydrate/edits.js';
import { MAX_ROUNDS, nextOrder, queue, schedule } from '../signals/scheduler.js';
import { release, run } from '../signals/watcher.js';
import type { Bag } from '../values.js';
import { handleEvent, listenAt, listenTo } from './events.js';
import { type Access, type BoundElement, type Control, keyOf, type Link, LINKS, ownerOf, peek, UNKNOWN, valueOf } from './link.js';

/** More than any path needs. */
const MAX_SOURCES = 32;

function update(link: Link): void {
  if (link._rounds >= MAX_ROUNDS) {
    link._rounds = 0;
    throw Error(DEV ? `enbind: the binding of ${link._keys.join('.')} on <${link.el.localName}> keeps triggering itself and was stopped after 100 rounds.` : link.el.localName + ' loops');
  }
  // To leave and join the readers of a step that all fields share costs more in a larger form. To stay costs a needless update at worst.
  if (link._sources.length > MAX_SOURCES) release(link);
  const owner = ownerOf(link);
  const value = valueOf(link, owner);
  if (owner != link._owner) {
    link._owner = owner;
    link._initial = link._control._copy?.(value) ?? value;
    link._shown = UNKNOWN;
  }
  const { _shown: shown } = link;
  link._control._write(link, value);
  if (!Object.is(link._shown, shown)) link._seen = peek(link);
  validation?._mark(link);
  naming?.(link);
}

/** A node that was made once and kept is on the page although no render uses it again. */
function lingers(link: Link): boolean {
  if (link.el.isConnected && !link._sources.length) run(link);
  return link.el.isConnected;
}

function stop(link: Link): void {
  link._control._stop?.(link);
  queue.delete(link);
}

/** With `isServed`, the element is in a row, and its list sees to its listeners. */
export function bind(el: BoundElement, control: Control, access?: Access, isServed?: boolean): Link {
  // With the fields that every update writes from the start, so that links have one shape.
  const link: Link = {
    el,
    handleEvent,
    _control: control,
    _access: access!,
    _keys: access?.keys ?? [],
    _host: undefined,
    _target: undefined,
    _owner: undefined,
    _initial: undefined,
    _shown: UNKNOWN,
    _seen: undefined,
    _state: undefined,
    _keeper: undefined,
    _render: 0,
    _order: 0,
    _rounds: 0,
    _sources: [],
    _notify: schedule,
    _run: update,
    _lingers: lingers,
    _stop: stop,
  };
  (el[LINKS] ??= []).push(link);
  if (taking?.() && control._read) holdEdit(el);
  if (!isServed) listenTo(el, link);
  return link;
}

/** Ties a link to its path in the view model or the data of `component`, or else to its field of `target`. */
export function connect(link: Link, component: unknown, target?: Bag, keys = link._keys): void {
  const keeper = renderingHost();
  const isFirst = !link._order;
  link._host = hostOf(component);
  if (DEV && !link._host && !target) {
    throw Error(`enbind: the path "${keys.join('.')}" on <${link.el.localName}> is outside any component. Bind an expression instead, as in n-bind={object.field}.`);
  }
  if (keyOf(link) !== keys.at(-1)) link._owner = undefined;
  link._keys = keys;
  link._target = target;
  // After its component, whose render may change what it is bound to, also when that has been connected again.
  if (isFirst || link._order < (keeper?._order ?? 0)) link._order = nextOrder();
  if (isFirst) resolveHandler?.(link);
  if (keeper) keep(link, keeper);
  else listenAt(document);
  if (!isFirst) queue.delete(link);
  run(link);
}

/** `n-bind={target.field}` */
export function connectTo(link: Link, component: unknown, target: Bag, keys?: PropertyKey[]): void {
  // Like any other read of a nullish value, in the render.
  if (DEV && target == null) throw TypeError(`enbind: cannot bind ${String((keys ?? link._keys).at(-1))} of ${target}.`);
  connect(link, component, target ?? {}, keys);
}

/** Whether `link` follows a view model by itself, so that a render which gives it the same target need not update it. */
export function isCurrent(link: Link, target?: Bag): boolean {
  const keeper = renderingHost();
  const isSame = !!keeper && !!quiet?._isQuiet(keeper) && link._target === target && link._sources.length > 0 && !!models?._isTracked(link._owner);
  if (isSame) keep(link, keeper);
  return isSame;
}
