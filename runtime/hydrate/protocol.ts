// What the server's HTML tells hydration. Both sides build on this file.
//
// A comment that starts with `$` stands before a node that is not where a template has it:
//   <!--$2 1x9kq 0-->   the first view of the template 1x9kq that component 2 has made
//   <!--$-->            other text
// <!--$$--> only keeps two texts apart. An element that needs more has the attribute `n-hydrate`.
import type { Issue } from '../form/state.js';
import type { Bag } from '../values.js';

export const STATE_ATTRIBUTE = 'n-hydrate';

/** In place of a template: the children of its own that a template gives to a component, and nodes that no render claims. */
export const GIVEN = 'given';
export const STRAY = 'stray';

/** In place of a tag: a text of a fragment. */
export const TEXT = '#text';

/** When a component starts: after the render that has made it, at once, after the first navigation, or as a route's view. */
export const CHILD = 0;
export const ROOT = 1;
export const ROUTED_ROOT = 2;
export const VIEW = 3;

/** Where the children that the element has in its template are: in it, wherever a `GIVEN` comment says, or nowhere. */
export const IN_PLACE = 0;
export const MOVED = 1;
export const LOST = 2;

/** The value of `n-hydrate`. */
export interface State {
  id: number;
  role?: number;
  children?: number;
  props?: Bag;
  model?: Bag;
  /** What a reset restores, where the model differs from it. */
  baseline?: Bag;
  /** After a refused post: the issues that the model's rules do not find by themselves. */
  issues?: Issue[];
  /** And the messages of the files and passwords that have to be entered again, by path. */
  lost?: Record<string, string>;
  /** The text that the model has given the element, where its attributes do not tell. */
  text?: string;
  route?: SentRoute;
}

/** What the server has found out for its address, so that the browser need not ask again. */
export interface SentRoute {
  path: string;
  query?: string;
  /** By outlet: the result of `resolve`, and the query if that has read it. */
  views: Record<string, { props?: Bag; query?: string }>;
  failure?: { status: number; message: string; outlet: string };
}

/** Attributes in the head, with the page's own title and meta tags where those of a route have taken their place. */
export const PAGE_TITLE = 'n-title';
export const PAGE_META = 'n-meta';

/** In the JSON of a state, every list starts with the index of what makes its value of the rest. */
export const MAKERS: ((items: never[]) => unknown)[] = [
  (items) => items,
  ([time]) => new Date(time),
  (items) => new Set(items),
  (items) => new Map(items),
  ([text]) => +text,
  ([text]) => BigInt(text),
  () => undefined,
];

/** A short name for a template's markup, or for any other text. */
export function hashOf(text: string): string {
  let hash = 0;
  for (const character of text) hash = (hash * 31 + character.codePointAt(0)!) >>> 0;
  return hash.toString(36);
}
