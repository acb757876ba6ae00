// `readForm`: from the entries that a browser posts to a model.
import type { Format } from '../formatted.js';
import { say } from '../../fields/wording.js';
import type { Issue } from '../../form/state.js';
import { formSource, type Reading } from './form-source.js';
import { FORMATS_ENTRY, readFormats } from './posted-formats.js';
import { ADD_ENTRY, REMOVE_ENTRY } from './posted-names.js';
import { treeOf } from './posted-tree.js';
import { applyTypes, resultOf, type SchemaIssue, type SchemaResult } from './schema.js';

/** The options of `readForm`. */
export interface ReadFormOptions {
  /** The formats of `n-format` fields, by path, with `*` for an index. Those from `numberFormat` need no entry. */
  formats?: Record<string, Format<unknown>>;
}

/** What `renderToString` needs to show a post again. */
export interface Post extends Reading {
  _model?: object;
  /** The fields whose input did not fit: its text, if it was text, and why. */
  _unfit: Map<string, [text: string | undefined, message: string]>;
  /** The issues that `readForm` has found, each as its `issueKey`. */
  _found: Set<string>;
  /** The button of `n-add` or `n-remove` that has posted it. */
  _button?: [name: string, path: string];
}

/** Each row of a page takes memory for all its controls, however little was posted for it. */
const MAX_SHOWN_ROWS = 25_000;

/** By each part of a result, so that whatever a server makes of that still leads here. */
const posts = /*#__PURE__*/ new WeakMap<WeakKey, Post>();

export function issueKey({ message, path = [] }: Issue): string {
  return `${path.join('.')} ${message}`;
}

function partsOf(result: { value?: unknown; issues?: readonly Issue[] | undefined }): unknown[] {
  return [...Object.getOwnPropertySymbols(result), result.value, result.issues, ...(result.issues ?? []).flatMap((issue) => [issue, issue.path])];
}

/** The post that a result of `readForm` came from, or a copy of one. */
export function postOf(result: Parameters<typeof partsOf>[0]): Post | undefined {
  return posts.get(partsOf(result).find((part) => posts.has(part as WeakKey)) as WeakKey);
}

export function tooLargeToShow({ _rows: rows }: Post): SchemaIssue | undefined {
  return rows > MAX_SHOWN_ROWS ? { message: say('tooManyRows', 'The form is over the limit of 25,000 rows that can be shown again.', { limit: MAX_SHOWN_ROWS }), path: [] } : undefined;
}

/**
 * Makes a model of what a form has posted, by the declared types of its fields, and checks its rules.
 * `renderToString` takes the result as `form`. For a press of `n-add` or `n-remove`, it has an empty list of issues.
 */
export async function readForm<Model extends object>(type: new (...args: never[]) => Model, data: FormData | URLSearchParams, options: ReadFormOptions = {}): Promise<SchemaResult<Model>> {
  if (typeof type != 'function') throw TypeError('enbind: readForm takes a model class first, and then the posted data.');
  if (typeof data?.getAll != 'function') throw TypeError('enbind: readForm takes a FormData or a URLSearchParams, such as `await request.formData()`.');
  const post: Post = { _paths: new Set(), _silent: new Set(), _rows: 0, _unfit: new Map(), _found: new Set() };
  const texts = new Map<string, string>();
  let result = await resultOf<Model>(() => {
    const [model, issues, unfit] = applyTypes(type, treeOf(data), formSource(post, texts, readFormats(data.get(FORMATS_ENTRY), options.formats)));
    for (const { message, path } of unfit) post._unfit.set(path.join('.'), [texts.get(path.join('.')), message]);
    return [(post._model = model), issues];
  });
  const button = post._model && [ADD_ENTRY, REMOVE_ENTRY].find((name) => data.has(name));
  if (button) {
    post._button = [button, String(data.get(button))];
    result = { issues: [] };
  }
  if (result.issues) {
    const limit = post._model && tooLargeToShow(post);
    // The reading has ended halfway, at a limit.
    if (!post._model) Object.assign(post, { _paths: new Set(), _silent: new Set(), _rows: 0 });
    post._found = new Set(result.issues.map(issueKey));
    // The key stays through `{ ...form, issues }`, where all else is replaced. It has no value, so no JSON or log shows the post.
    if (limit || !button) result = { issues: limit ? [limit] : result.issues, [Symbol('post')]: undefined };
  }
  for (const part of partsOf(result)) if (part) posts.set(part as WeakKey, post);
  return result;
}
