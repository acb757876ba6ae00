// `readForm`: from the entries that a browser posts to a model.
import type { Format } from '../formatted.js';
import { formSource } from './form-source.js';
import { FORMATS_ENTRY, readFormats } from './posted-formats.js';
import { treeOf } from './posted-tree.js';
import { applyTypes, resultOf, type SchemaResult } from './schema.js';

/** The options of `readForm`. */
export interface ReadFormOptions {
  /** The formats of `n-format` fields, by path, with `*` for an index. Those from `numberFormat` need no entry. */
  formats?: Record<string, Format<unknown>>;
}

/** What `renderToString` needs to show a post again. Paths are those of the model, where lists have no gaps. */
export interface Post {
  _model?: object;
  /** The paths that the post has given a value, an empty one included. */
  _paths: Set<string>;
  /** The fields whose input did not fit: its text, if it was text, and why. */
  _unfit: Map<string, [text: string | undefined, message: string]>;
}

/** By the result's `value` and by each of its issues, so that a result which the server has added to still leads here. */
export const posts = /*#__PURE__*/ new WeakMap<object, Post>();

/**
 * Makes a model of what a form has posted, by the declared types of its fields, and checks its rules.
 * `renderToString` takes the result as `form`.
 */
export async function readForm<Model extends object>(type: new (...args: never[]) => Model, data: FormData | URLSearchParams, options: ReadFormOptions = {}): Promise<SchemaResult<Model>> {
  if (typeof type != 'function') throw TypeError('enbind: readForm takes a model class first, and then the posted data.');
  if (typeof data?.getAll != 'function') throw TypeError('enbind: readForm takes a FormData or a URLSearchParams, such as `await request.formData()`.');
  const post: Post = { _paths: new Set(), _unfit: new Map() };
  const texts = new Map<string, string>();
  const result = await resultOf<Model>(() => {
    const [model, issues, unfit] = applyTypes(type, treeOf(data), formSource(post._paths, texts, readFormats(data.get(FORMATS_ENTRY), options.formats)));
    for (const { message, path } of unfit) post._unfit.set(path.join('.'), [texts.get(path.join('.')), message]);
    return [(post._model = model), issues];
  });
  for (const part of result.issues ?? [result.value]) posts.set(part, post);
  return result;
}
