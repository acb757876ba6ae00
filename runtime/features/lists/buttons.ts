// `n-add` and `n-remove`
import { write } from '../../binding/commit.js';
import { type Behaviour, type Control, isControl, keyOf, type Link, linksOf, ownerOf, valueOf } from '../../binding/link.js';
import { completion, stir } from '../../component/host.js';
import { DEV } from '../../env.js';
import { report } from '../../errors.js';
import { fieldAt, FieldNode, surroundingsOf } from '../../fields/field.js';
import { binderOf, type FieldLink } from '../../form/marks.js';
import { focusOn, withShadows } from '../../form/problems.js';
import { recordOf } from '../../model/tracked.js';
import { server } from '../../platform.js';
import { isTracked, original, records } from '../../signals/records.js';
import { flushing } from '../../signals/scheduler.js';
import { takeSnapshot } from '../../signals/snapshot.js';
import { trigger } from '../../signals/watcher.js';
import type { Bag } from '../../values.js';
import { ADD_ENTRY, REMOVE_ENTRY } from '../reading/posted-names.js';
import { newRow } from './new-row.js';
import { placeFinder } from './places.js';

export interface ListButton extends Behaviour {
  /** Its name in a post without JavaScript. */
  _entry: string;
  /** Edits the list. Gives what finds the candidates for the focus, the best first, once the page shows the edit. */
  _press(): (links: Link[]) => Link[];
}

export function buttonOf({ _control: control }: Link): ListButton | undefined {
  return (control as Partial<ListButton>)._press ? (control as ListButton) : undefined;
}

/** Those of `links` that edit the row at `index`, or something in it. */
function controlsOfRow(links: Link[], list: unknown[], index: number): Link[] {
  const inside = new Set([...takeSnapshot(list[index]).keys()].map(original));
  const isOfRow = (link: FieldLink): boolean => {
    // The owner of a binding to `field.value` only stands for that field.
    const [owner, key] = link._field ? [link._field._record._target, link._field._key] : [link._owner, keyOf(link)];
    return original(owner) == original(list) ? key == index : inside.has(original(owner));
  };
  return links.filter((link) => isControl(link) && isOfRow(link));
}

function buttonsOf(links: Link[], name: string): Link[] {
  return links.filter((link) => buttonOf(link)?._entry == name);
}

function removersOf(links: Link[], list: unknown[], index: number): Link[] {
  const find = placeFinder();
  return buttonsOf(links, REMOVE_ENTRY).filter((link) => {
    const place = find(link, true);
    return original(list) == place?._owner && place!._key == index;
  });
}

/** The element under the pointer is another after a click that has removed a row. So the rest of a double click goes nowhere. */
function ignoreRepeats({ ownerDocument }: Element): void {
  const listening = new AbortController();
  const ignore = (event: Event): void => {
    if ((event as UIEvent).detail < 2) return listening.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'click']) ownerDocument.addEventListener(type, ignore, { capture: true, signal: listening.signal });
}

async function press(link: Link): Promise<void> {
  const around: Element[] = [];
  for (let node: Node | undefined = link.el; node; node = node.parentNode ?? (node as ShadowRoot).host) if (node instanceof Element) around.push(node);
  const candidates = buttonOf(link)!._press();
  await flushing;
  // A row that is a component of its own has gone, and its list is shown further out.
  for (let host = link._host; host; host = host._giver) await completion(host);
  const left = around.filter((element) => element.isConnected) as HTMLElement[];
  for (const { el } of candidates(linksOf(withShadows(left.at(-1)?.querySelectorAll('*') ?? [])))) {
    focusOn(el);
    if (el.matches(':focus-within')) return;
  }
  for (const element of left) {
    if (element != link.el && !element.hasAttribute('tabindex')) element.tabIndex = -1;
    element.focus();
    if (element.matches(':focus-within')) return;
  }
}

function listButton(link: Link, name: string, edit: ListButton['_press']): ListButton {
  const { el } = link;
  let isBusy = false;
  // The server has made it a submit button, for the time without JavaScript.
  if (el.getAttribute('name') == name) for (const attribute of ['name', 'value', 'formnovalidate']) el.removeAttribute(attribute);
  if (!server) {
    // The focus goes on to a button like this one, and a key that is held would remove every row.
    el.addEventListener('keydown', (event) => event.repeat && event.key == 'Enter' && event.preventDefault());
    el.addEventListener('click', (event) => {
      if (event.defaultPrevented || isBusy) return;
      if (name == REMOVE_ENTRY) {
        ignoreRepeats(el);
        // Until the page follows, its index is that of the next row.
        isBusy = true;
      }
      press(link).catch(report).finally(() => (isBusy = false));
    });
  }
  return {
    _entry: name,
    _press: edit,
    _isFixed: true,
    _write(value) {
      if (el.getAttribute('type') != 'button') el.setAttribute('type', 'button');
      // `@Disabled` holds for the list's field, or for any field of the row.
      const [owner, key] = isTracked(link._owner) ? [link._owner, keyOf(link)] : [value, ''];
      const field = isTracked(owner) && new FieldNode(recordOf(owner as Bag), String(key));
      if (field) surroundingsOf(field)?._mark?.(field, el);
    },
  };
}

export const addControl: Control = (link) => {
  /** A row that the list has had, for one whose type is not declared. */
  let sample: unknown;
  const button = listButton(link, ADD_ENTRY, () => {
    const current = valueOf(link) ?? [];
    if (!Array.isArray(current)) throw TypeError(DEV ? `enbind: n-add is for a list, and ${link._keys.join('.')} is none.` : 'No list');
    write(link, Object.isFrozen(current) ? [...current] : current);
    const owner = ownerOf(link)!;
    const list = valueOf(link) as unknown[];
    const baseline = binderOf(link._host)?._own._baseline;
    const known = newRow(placeFinder()(link)!, original(list[0] ?? sample ?? baseline?._snapshot.get(original(list))?.[0]?.[1]));
    const index = list.push(known ? known[0] : {}) - 1;
    if (isTracked(owner)) fieldAt(owner, keyOf(link))._addFlags({ _dirty: true });
    return (links) => {
      const controls = controlsOfRow(links, list, index);
      // Only now does the page tell that a row is a single value.
      const whole = !known && controls.find((each) => original(each._owner) == original(list));
      if (whole) write(whole, '');
      return [...controls, ...removersOf(links, list, index), link];
    };
  });
  return {
    ...button,
    _write(value) {
      sample = (original(value) as unknown[] | undefined)?.[0] ?? sample;
      button._write(value);
    },
  };
};

export const removeControl: Control = (link) =>
  listButton(link, REMOVE_ENTRY, () => {
    const place = placeFinder()(link, true);
    if (!place) throw TypeError(DEV ? 'enbind: n-remove has found no list with this row. For a row that is no object, name its place, as in n-remove={scope.tags[index]}.' : 'No row');
    const { _owner: raw, _outer: outer, _host: host } = place;
    const list = (records.get(raw)?._proxy ?? raw) as unknown[];
    const index = +place._key;
    list.splice(index, 1);
    if (host) {
      stir(host);
      trigger(raw);
      host._onEdit?.(raw, index);
    } else if (outer) {
      fieldAt(outer._owner, outer._key)._addFlags({ _dirty: true });
    }
    return (links) => {
      const next = Math.min(index, list.length - 1);
      return [...removersOf(links, list, next), ...controlsOfRow(links, list, next), ...buttonsOf(links, ADD_ENTRY).filter((each) => original(valueOf(each)) == raw)];
    };
  });
