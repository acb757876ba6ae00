// `readForm`: from the entries that a browser posts to a model.
import { choicesOf, type FieldType } from '../model/field-types.js';
import { applyTypes, resultOf, type SchemaResult } from '../model/schema.js';
import { isSafeKey, MAX_DEPTH, MAX_INDEX, type Source, tooDeep, tooLong, UNFIT } from '../model/typed.js';
import type { Path } from '../model/walk.js';
import { entry } from '../values.js';
import type { Format } from './formatted.js';
import { FORMATS_ENTRY, readFormats } from './posted-formats.js';
import { messageFor, valueOfText } from './posted-text.js';

/** The options of `readForm`. */
export interface ReadFormOptions {
  /** The formats of `n-format` fields, by path, with `*` for an index. Those from `numberFormat` need no entry. */
  formats?: Record<string, Format<unknown>>;
}

/** What was posted under one name, and under the names that start with it. */
interface Posted {
  _name: string;
  _values: (string | File)[];
  _inside?: Map<string, Posted>;
}

/** What `renderToString` needs to show a post again. Paths are those of the model, where lists have no gaps. */
export interface Post {
  _model?: object;
  /** The paths that the post has given a value, an empty one included. */
  _paths: Set<string>;
  /** The text that did not fit its field, and why. */
  _unfit: Map<string, [text: string, message: string]>;
}

/** By the result's `value` and by each of its issues, so that a result which the server has added to still leads here. */
export const posts = /*#__PURE__*/ new WeakMap<object, Post>();

const INDEX = /^\d+$/;

function nothing(name = ''): Posted {
  return { _name: name, _values: [] };
}

/** `lines.0.count`, `lines[0][count]` and `tags[]` */
function treeOf(entries: Iterable<[string, string | File]>): Posted {
  const root = nothing();
  for (const [name, value] of entries) {
    const keys = name.replace(/\[\]$/, '').split(/\]\[|\]?\.|\[|\]$/, MAX_DEPTH + 2);
    if (keys.at(-1) == '') keys.pop();
    if (keys.length > MAX_DEPTH) throw tooDeep();
    if (!keys.length) continue;
    const leaf = keys.reduce((outer, key) => entry((outer._inside ??= new Map()), key, () => nothing()), root);
    leaf._name = name;
    leaf._values.push(value);
  }
  return root;
}

/** A file input without a choice posts a file without a name. */
function isNoFile(value: string | File): boolean {
  return typeof value == 'string' ? !value : !value.name && !value.size;
}

function formSource(post: Post, formatOf: (name: string, path: Path) => Format<unknown> | null | undefined): Source<Posted> {
  const complaints = new Map<string, [text: string, message?: string]>();
  /** How many more unticked boxes the gaps in lists may stand for. */
  let gaps = MAX_INDEX;

  const fromText = (text: string, name: string, types: FieldType[], path: Path): unknown => {
    const format = formatOf(name, path);
    complaints.set(path.join('.'), [text]);
    try {
      if (format) return fitting(format.parse(text), types);
      // Read as plain text, 12.50 in a field that holds cents would pass, and be wrong.
      if (format === null && text && !types.includes('string')) throw Error('The server does not know the format of this field.');
      return valueOfText(text, types);
    } catch (error) {
      complaints.set(path.join('.'), [text, (error as Error | undefined)?.message || 'This is not in the expected format.']);
      return UNFIT;
    }
  };

  const items: Source<Posted>['_items'] = ({ _name: name, _values: values, _inside: inside }, item, path) => {
    const kinds = choicesOf(item);
    const indexed = [...(inside ?? [])].filter(([key]) => INDEX.test(key)).sort(([a], [b]) => +a - +b);
    if (values.length > MAX_INDEX + 1 || +(indexed.at(-1)?.[0] ?? 0) > MAX_INDEX) throw tooLong(path);
    post._paths.add(path.join('.'));
    if (kinds.includes('boolean') && indexed.length) {
      const length = +indexed.at(-1)![0] + 1;
      if ((gaps -= length - indexed.length) < 0) throw tooLong(path);
      return Array.from({ length }, (_, index) => inside!.get(String(index)) ?? nothing());
    }
    const repeated = kinds.includes('file') ? values.filter((value) => !isNoFile(value)) : values;
    return [...repeated.map((value) => ({ _name: name, _values: [value] })), ...indexed.map(([, posted]) => posted)];
  };

  const any = (posted: Posted, path: Path): unknown => {
    const inside = [...(posted._inside ?? [])].filter(([key]) => isSafeKey(key));
    if (inside.some(([key]) => !INDEX.test(key))) return Object.fromEntries(inside.map(([key, each]) => [key, any(each, [...path, key])]));
    if (inside.length || posted._values.length != 1) return items(posted, 'any', path)!.map((each, index) => any(each, [...path, index]));
    post._paths.add(path.join('.'));
    const [value] = posted._values;
    return typeof value == 'string' ? valueOfText(value, ['string']) : isNoFile(value) ? null : value;
  };

  return {
    _any: any,
    _items: items,
    _members: (posted) => (posted._values.length && !posted._inside ? undefined : (posted._inside ?? new Map())),
    _leaf({ _name: name, _values: values, _inside: inside }, types, path) {
      if (inside || !types.length) return UNFIT;
      post._paths.add(path.join('.'));
      // As with a hidden input before a checkbox of the same name.
      const value = values.at(-1);
      if (value === undefined) return types.includes('boolean') ? false : UNFIT;
      if (types.includes('file') && isNoFile(value)) return types.includes('null') ? null : types.includes('undefined') ? undefined : UNFIT;
      return typeof value == 'string' ? fromText(value, name, types, path) : types.includes('file') ? value : UNFIT;
    },
    // A browser posts nothing for an unticked box, and so nothing for a list or a group that has only those.
    _missing: (types, current) =>
      current !== null && types.some((type) => type == 'boolean' || (typeof type == 'object' && !('is' in type) && (current !== undefined || !types.includes('undefined')))) ? nothing() : undefined,
    _message(types, path) {
      const [text, complaint] = complaints.get(path.join('.')) ?? [];
      const message = complaint ?? (text?.trim() === '' ? 'This field is required.' : messageFor(types));
      if (text != null) post._unfit.set(path.join('.'), [text, message]);
      return message;
    },
  };
}

/** A format that the sender has named may give a value of another type than the field's. */
function fitting(value: unknown, types: FieldType[]): unknown {
  if (value == null) return types.includes('null') ? null : types.includes('undefined') ? undefined : UNFIT;
  return typeof value != 'number' || types.includes('number') || types.some((type) => (type as { is?: unknown }).is === value) ? value : UNFIT;
}

/**
 * Makes a model of what a form has posted, by the declared types of its fields, and checks its rules.
 * `renderToString` takes the result as `form`.
 */
export async function readForm<Model extends object>(type: new (...args: never[]) => Model, data: FormData | URLSearchParams, options: ReadFormOptions = {}): Promise<SchemaResult<Model>> {
  if (typeof data?.getAll != 'function') throw TypeError('enbind: readForm takes a FormData or a URLSearchParams, such as `await request.formData()`.');
  const post: Post = { _paths: new Set(), _unfit: new Map() };
  const given = new Map(Object.entries(options.formats ?? {}));
  const named = readFormats(data.get(FORMATS_ENTRY));
  const formatOf = (name: string, path: Path): Format<unknown> | null | undefined =>
    given.get(path.join('.')) ?? given.get(path.map((key) => (typeof key == 'number' ? '*' : key)).join('.')) ?? named(name);
  const result = await resultOf<Model>(() => {
    const [model, issues] = applyTypes(type, treeOf(data), formSource(post, formatOf));
    return [(post._model = model), issues];
  });
  for (const part of result.issues ?? [result.value]) posts.set(part, post);
  return result;
}
