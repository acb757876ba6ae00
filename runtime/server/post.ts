// The option `form`: shows what a browser has posted, with its messages.
import { linksIn } from '../binding/kept.js';
import { isControl, keyOf, type Link } from '../binding/link.js';
import type { Host } from '../component/host.js';
import { type Post, posts } from '../features/reading/read-form.js';
import { showIssues } from '../features/show-post.js';
import { holdText } from '../features/typed-text.js';
import { fieldAt, type FieldNode } from '../fields/field.js';
import { binderOf, fieldOfLink } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import { pathOf } from '../form/set-errors.js';
import type { Issue } from '../form/state.js';
import { classOf, translate } from '../model/model-class.js';
import { locate } from '../model/walk.js';
import { original } from '../signals/records.js';
import { type Bag, isObject } from '../values.js';

/** A result of `readForm`, or a copy of one with other issues. */
export interface FormResult {
  readonly value?: object | undefined;
  readonly issues?: readonly Issue[] | undefined;
}

export interface PostedForm {
  _post: Post;
  _issues?: readonly Issue[];
  /** The component whose model it has gone to. */
  _host?: Host;
  /** The issues that the model's rules do not find by themselves. */
  _others?: Issue[];
}

export function postedForm({ value, issues }: FormResult): PostedForm {
  const post = [value, ...(issues ?? [])].map((part) => part && posts.get(part)).find(Boolean);
  return { _post: post ?? { _model: value, _paths: new Set(Object.keys(value ?? {})), _unfit: new Map() }, _issues: issues };
}

export function fieldOn(model: ModelBinder, path: string): FieldNode | undefined {
  const [owner, key] = locate(model.scope, path);
  return isObject(owner) ? fieldAt(owner, key) : undefined;
}

/** Writes what was posted. Any other field keeps what the component has loaded, such as the id of a record. */
function assign(target: Bag, source: Bag, paths: string[][]): void {
  const byKey = new Map<string, string[][]>();
  for (const [key, ...rest] of paths) (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(rest);
  for (const [key, rests] of byKey) {
    // It belongs to another shape of a union than the one that was posted.
    if (!(key in source)) continue;
    const [old, value] = [original(target[key]), source[key]];
    const isOtherClass = isObject(old) && isObject(value) && classOf(old) != Object && !(old instanceof classOf(value)!);
    if (rests.some((rest) => !rest.length) || !isObject(old) || !isObject(value) || isOtherClass) Reflect.set(target, key, value);
    // A plain object may be a constant that other calls share.
    else assign((old.constructor == Object ? ((target[key] = { ...old }), target[key]) : target[key]) as Bag, value, rests);
  }
}

/** Gives the post to the first component whose model is of its class. */
export function applyPost(form: PostedForm, host: Host): void {
  const { _post: post, _issues: issues } = form;
  const model = binderOf(host);
  const type = post._model && classOf(post._model);
  if (form._host || !model || (type && type != Object && classOf(model.scope) != type && !(model.scope instanceof type))) return;
  form._host = host;
  if (post._model) assign(model.scope, post._model as Bag, [...post._paths].filter((path) => path && !post._unfit.has(path)).map((path) => path.split('.')));
  if (!issues) return;
  for (const [path, [text, message]] of post._unfit) {
    const field = text != null && fieldOn(model, path);
    if (field) holdText(field, text, () => message);
  }
  const isFound = (issue: Issue): boolean => {
    const field = issue.path?.length ? fieldOn(model, pathOf(issue).join('.')) : undefined;
    // An async check that is under way will find its issue again.
    return !!field && (field._judged()._errors.includes(translate(field._record._type, field._key, issue.message)) || (field._isPending && posts.has(issue)));
  };
  form._others = issues.filter((issue) => !isFound(issue)).map((issue) => ({ message: issue.message, path: pathOf(issue) }));
  showIssues(model, form._others);
}

export function controlsOf(hosts: Iterable<Host>): Link[] {
  return [...hosts].flatMap(linksIn).filter((link) => link.el.isConnected && isControl(link));
}

export function fieldsOf(links: Link[]): Set<unknown> {
  return new Set(links.map(fieldOfLink).filter(Boolean));
}

/** Tells whether a path ends in the key of one of `links`. No control shows a baseline, so its fields are known only by that. */
export function hasKeyOf(links: Link[]): (path: string) => boolean {
  const keys = new Set(links.map(keyOf));
  return (path) => keys.has(path.slice(path.lastIndexOf('.') + 1));
}

/** Puts text that did not fit back into those controls that do not show their field's text by themselves. Gives each with the text that the model has for it. */
export function retype({ _post: post, _host: host }: PostedForm, controls: Link[]): [Element, string][] {
  const typed = new Map([...post._unfit].map(([path, [text]]) => [fieldOn(binderOf(host)!, path), text]));
  return controls.flatMap((link) => {
    const { el } = link;
    const field = fieldOfLink(link);
    const text = typed.get(field);
    if (text == null || !/^(input|textarea)$/.test(el.localName) || /checkbox|radio|password|file|hidden/.test(el.type)) return [];
    // The browser takes a text that differs from this one for an edit, and so finds the issue again.
    const value = el.value == text ? '' : el.value;
    el.value = text;
    return [[el, value]];
  });
}
