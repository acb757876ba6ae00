// The option `form`: puts what a browser has posted into a component's model.
import type { Keeper, Kept } from '../binding/kept.js';
import { keyOf, type Link } from '../binding/link.js';
import type { Host } from '../component/host.js';
import { type Post, postOf, tooLargeToShow } from '../features/reading/read-form.js';
import { holdText, typedText } from '../features/typed-text.js';
import { fieldAt, type FieldNode } from '../fields/field.js';
import { binderOf, fieldOfLink } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import type { Issue } from '../form/state.js';
import { classOf } from '../model/model-class.js';
import { locate } from '../model/walk.js';
import { httpError } from '../router/outcomes.js';
import { original } from '../signals/records.js';
import { type Bag, entry, isObject } from '../values.js';
import { OwnCopies } from './own-copies.js';

/** A result of `readForm`, or a copy of one with other issues. */
export interface FormResult {
  readonly value?: object | undefined;
  readonly issues?: readonly Issue[] | undefined;
}

export interface PostedForm {
  _post: Post;
  _issues?: readonly Issue[];
  /** The component whose model it has gone to, and the objects of that which it may write to. */
  _host?: Host;
  _copies?: OwnCopies;
  /** The issues that the model's rules do not find by themselves. */
  _others?: Issue[];
  /** The messages of the fields whose input cannot be given back, by path. */
  _lost?: Record<string, string>;
  /** How many bindings its page has made. */
  _bindings?: number;
}

/** Each takes some kilobytes, and only the page knows how many a row has. */
const MAX_BINDINGS = 85_000;

/** Ends a page that a post has made too large, before the memory does. */
export function countBinding(form: PostedForm | undefined): void {
  if (!form?._post._rows) return;
  form._bindings = (form._bindings ?? 0) + 1;
  if (form._bindings > MAX_BINDINGS) throw httpError(413, 'The page for this post is over the limit of 85,000 bindings.');
}

export function postedForm(result: FormResult): PostedForm {
  const { value, issues } = result;
  const post = postOf(result) ?? { _model: value, _paths: new Set(Object.keys(value ?? {})), _silent: new Set(), _unfit: new Map(), _found: new Set(), _rows: 0 };
  const limit = tooLargeToShow(post);
  return limit ? { _post: { ...post, _paths: new Set(), _silent: new Set(), _unfit: new Map(), _button: undefined }, _issues: [limit] } : { _post: { ...post }, _issues: issues };
}

export function fieldOn(model: ModelBinder, path: string): FieldNode | undefined {
  const [owner, key] = locate(model.scope, path);
  return isObject(owner) ? fieldAt(owner, key) : undefined;
}

/** `a.b.c` gives `a`, `a.b` and `a.b.c`. */
export function stepsTo(path: string): string[] {
  return path.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'));
}

/** Writes what was posted for `paths`, which are inside `outer`. Any other field keeps what the component has loaded, such as the id of a record. */
export function assign(copies: OwnCopies, source: Bag, paths: string[][], outer: string[] = []): void {
  const target = copies.at(outer);
  const byKey = new Map<string, string[][]>();
  for (const [key, ...rest] of paths) entry(byKey, key, () => []).push(rest);
  for (const [key, rests] of byKey) {
    // It belongs to another shape of a union than the one that was posted.
    if (!target || !(key in source)) continue;
    const [old, value] = [original(target[key]), source[key]];
    const isOtherClass = isObject(old) && isObject(value) && classOf(old) != Object && !(old instanceof classOf(value)!);
    if (rests.some((rest) => !rest.length) || !isObject(old) || !isObject(value) || isOtherClass) Reflect.set(target, key, value);
    else assign(copies, value, rests, [...outer, key]);
  }
}

/** Gives the post to the first component whose model is of its class. What the browser was silent about has to wait for the page. */
export function applyPost(form: PostedForm, host: Host): void {
  const { _post: post } = form;
  const model = binderOf(host);
  const type = post._model && classOf(post._model);
  if (form._host || !model || (type && type != Object && classOf(model.scope) != type && !(model.scope instanceof type))) return;
  form._host = host;
  const copies = (form._copies = new OwnCopies(model));
  const paths = [...post._paths].filter((path) => path && !post._unfit.has(path) && !post._silent.has(path)).map((path) => path.split('.'));
  if (post._model) assign(copies, post._model as Bag, paths);
  // A result may be shown twice, so its rows are copied too. After the render, a copy would have them made again.
  for (const keys of paths) copies.at(keys.slice(0, -1));
  for (const [path, [text, message]] of form._issues ? post._unfit : []) {
    const field = text != null && copies.at(path.split('.').slice(0, -1)) && fieldOn(model, path);
    if (field) holdText(field, text, () => message);
  }
}

/** The bindings of all these components that are on the page. */
export function linksOn(hosts: Iterable<Host>): Link[] {
  const links: Link[] = [];
  const collect = (keeper: Keeper): void => {
    for (const kept of keeper._kept ?? []) {
      if (kept._keeper != keeper) continue;
      if (!kept.el) collect(kept as Kept & Keeper);
      else if (kept.el.isConnected) links.push(kept as Link);
    }
  };
  for (const host of hosts) collect(host);
  return links;
}

export function fieldsOf(links: Link[]): Set<unknown> {
  return new Set(links.map(fieldOfLink).filter(Boolean));
}

/** Tells whether a path ends in the key of one of `links`. No control shows a baseline, so its fields are known only by that. */
export function hasKeyOf(links: Link[]): (path: string) => boolean {
  const keys = new Set(links.map(keyOf));
  return (path) => keys.has(path.slice(path.lastIndexOf('.') + 1));
}

/** Puts text that did not fit back into its controls. Gives each with the text that the model has for it. */
export function retype(controls: Link[]): [Element, string][] {
  return controls.flatMap((link) => {
    const { el } = link;
    const text = typedText(fieldOfLink(link));
    if (text == null || !/^(input|textarea)$/.test(el.localName) || /checkbox|radio|password|file|hidden/.test(el.type)) return [];
    // The browser takes a text that differs from this one for an edit, and so finds the issue again.
    const value = el.value == text ? '' : el.value;
    el.value = text;
    return [[el, value]];
  });
}
