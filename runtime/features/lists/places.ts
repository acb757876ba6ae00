// Which list a button of `n-add` or `n-remove` edits.
import { keyOf, type Link, ownerOf, valueOf } from '../../binding/link.js';
import type { Host } from '../../component/host.js';
import { modelAround } from '../places.js';
import { recordOf } from '../../model/tracked.js';
import type { Path } from '../../model/walk.js';
import { isTracked, original } from '../../signals/records.js';
import { entriesOf, isContainer } from '../../signals/snapshot.js';
import { type Bag, entry, isObject } from '../../values.js';

/** Where a value is in a view model or in a component's data. */
export interface Place {
  /** The object that holds it, without its proxy, and its key there. */
  _owner: Bag;
  _key: string | number;
  /** The place of that object. */
  _outer?: Place;
  /** The component whose data it is in. */
  _host?: Host;
}

export function pathTo(place: Place | undefined): Path {
  return place ? [...pathTo(place._outer), place._key] : [];
}

/** The place of each object in `root`. For one that has several, a place in a list counts. */
function survey(root: Bag, host?: Host): Map<unknown, Place | undefined> {
  const places = new Map<unknown, Place | undefined>([[root, undefined]]);
  for (const [owner, outer] of places) {
    if (!isContainer(owner)) continue;
    for (const [key, value] of entriesOf(owner)) {
      const item = original(value);
      const known = places.get(item);
      if (isObject(item) && item != root && (!known || (Array.isArray(owner) && !Array.isArray(known._owner)))) places.set(item, { _owner: owner, _key: key as string, _outer: outer, _host: host });
    }
  }
  return places;
}

/** Finds the place of a link's list, or with `isRow` that of its row. It serves until something changes. */
export function placeFinder(): (link: Link, isRow?: boolean) => Place | undefined {
  const surveys = new Map<Bag, Map<unknown, Place | undefined>>();
  return (link, isRow) => {
    const owner = ownerOf(link);
    const isItem = isRow && !Array.isArray(owner);
    const object = isItem ? valueOf(link) : owner;
    const raw = original(object) as Bag;
    const roots: [Bag | undefined, Host?][] = isTracked(object) ? [[modelAround(recordOf(raw))?.scope]] : [];
    // A row may be a prop, and its list that of a component further out.
    for (let host = link._host; host; host = host._giver) roots.push([host._model?.scope], [host._values, host]);
    for (const [given, host] of roots) {
      const root = original(given) as Bag | undefined;
      const places = root && entry(surveys, root, () => survey(root, host));
      const place = places?.get(raw);
      if (isItem ? Array.isArray(place?._owner) : places?.has(raw)) return isItem ? place : { _owner: raw, _key: keyOf(link) as string, _outer: place, _host: host };
    }
    return isItem || !raw ? undefined : { _owner: raw, _key: keyOf(link) as string, _host: link._host };
  };
}
