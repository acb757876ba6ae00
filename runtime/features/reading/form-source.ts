// Input for `readForm`: text and files, which become values by the types of their fields.
import { choicesOf, type FieldType } from './field-types.js';
import { isSafeKey, MAX_INDEX, REQUIRED, type Source, tooLong, UNFIT } from './typed.js';
import type { Path } from '../../model/walk.js';
import { type Formats, TRIMMED } from './posted-formats.js';
import { joinedDate, messageFor, valueOfText } from './posted-text.js';
import { isEmpty, nothing, type Posted } from './posted-tree.js';

const INDEX = /^\d+$/;
const UNKNOWN_FORMAT = 'The server does not know the format of this field.';

/** A file input without a choice posts a file without a name, or an empty text where the form is not multipart. */
function isNoFile(value: string | File): boolean {
  return typeof value == 'string' ? !value : !value.name && !value.size;
}

function emptyOf(types: FieldType[]): unknown {
  return types.includes('null') ? null : types.includes('undefined') ? undefined : UNFIT;
}

/** A format that the sender has named may give a number for a field of any type. */
function fitting(value: unknown, types: FieldType[]): unknown {
  if (types.includes('any')) return value;
  if (value == null) return emptyOf(types);
  return types.includes('number') || types.some((type) => (type as { is?: unknown }).is === value) ? value : UNFIT;
}

/** Whether a browser may have posted nothing for a value of this type, although its controls are on the page. */
function mayBeSilent(type: FieldType): boolean {
  if (typeof type == 'string') return type == 'boolean';
  return 'tuple' in type ? type.tuple.every((each) => each == 'boolean') : !('is' in type);
}

/** What the reading finds out besides the values. Paths are those of the model, where lists have no gaps. */
export interface Reading {
  /** The paths that the post has given a value, an empty one included. */
  _paths: Set<string>;
  /** Those of them for which the browser has posted nothing, as for an unticked box. */
  _silent: Set<string>;
  /** How many items its lists have. */
  _rows: number;
}

/** Fills `reading`, and adds to `texts` what was typed for each path. */
export function formSource(reading: Reading, texts: Map<string, string>, formats: Formats): Source<Posted> {
  /** Why a format has refused the text of a path. */
  const complaints = new Map<string, string>();
  /** How many more unticked boxes the gaps in lists may stand for. */
  let gaps = MAX_INDEX;

  const note = ({ _values: values, _inside: inside, _mayBeNull: mayBeNull }: Posted, path: Path): void => {
    const name = path.join('.');
    reading._paths.add(name);
    if (!values.length && !inside && !mayBeNull) reading._silent.add(name);
  };

  const fromText = (text: string, name: string, types: FieldType[], path: Path): unknown => {
    const given = formats._given(path);
    const named = formats._named(name);
    texts.set(path.join('.'), text);
    try {
      if (given) return given(text.replace(/\r\n?/g, '\n')) ?? (types.includes('any') ? null : emptyOf(types));
      if (typeof named == 'function') return fitting(named(text), types);
      // Read as plain text, 12.50 in a field that holds cents would pass, and be wrong.
      if (named === null && text && !types.includes('string')) throw Error(UNKNOWN_FORMAT);
      return valueOfText(named == TRIMMED ? text.trim() : text, types.includes('any') ? ['string'] : types);
    } catch (error) {
      complaints.set(path.join('.'), (error as Error | undefined)?.message || (typeof error == 'string' && error) || 'This is not in the expected format.');
      return UNFIT;
    }
  };

  /** Whether one text stands for the whole list or object, so that only its format can read it. */
  const isFormatted = ({ _name: name, _values: values }: Posted, path: Path): boolean => values.length > 0 && (!!formats._given(path) || formats._named(name) === null);

  const items: Source<Posted>['_items'] = (posted, type, path) => {
    const { _name: name, _values: values, _inside: inside } = posted;
    const kinds = ('list' in type ? [type.list] : type.tuple).flatMap(choicesOf);
    const indexed = [...(inside ?? [])].filter(([key]) => INDEX.test(key)).sort(([a], [b]) => +a - +b);
    const length = +(indexed.at(-1)?.[0] ?? -1) + 1;
    if (Math.max(values.length, length) > MAX_INDEX + 1) throw tooLong(path);
    if (isFormatted(posted, path)) return undefined;
    note(posted, path);
    // Here a gap is a box that is not ticked.
    if (kinds.includes('boolean') && !values.length) {
      const count = Math.max(length, 'tuple' in type ? type.tuple.length : 0);
      if ((gaps -= count - indexed.length) < 0) throw tooLong(path);
      reading._rows += count;
      return Array.from({ length: count }, (_, index) => inside?.get(String(index)) ?? nothing());
    }
    const repeated = kinds.includes('file') ? values.filter((value) => !isNoFile(value)) : values;
    reading._rows += repeated.length + indexed.length;
    return [...repeated.map((value) => ({ _name: name, _values: [value] })), ...indexed.map(([, each]) => each)];
  };

  const any = (posted: Posted, path: Path): unknown => {
    const inside = [...(posted._inside ?? [])].filter(([key]) => isSafeKey(key) && (!posted._values.length || INDEX.test(key)));
    const part = (each: Posted, key: string | number): unknown => {
      const value = any(each, [...path, key]);
      return value === UNFIT ? texts.get([...path, key].join('.')) : value;
    };
    if (posted._mayBeNull && isEmpty(posted)) {
      note(posted, path);
      return null;
    }
    if (inside.some(([key]) => !INDEX.test(key))) return Object.fromEntries(inside.map(([key, each]) => [key, part(each, key)]));
    if (inside.length || posted._values.length != 1) return items(posted, { list: 'any' }, path)?.map(part) ?? UNFIT;
    note(posted, path);
    const [value] = posted._values;
    return typeof value == 'string' ? fromText(value, posted._name, ['any'], path) : isNoFile(value) ? null : value;
  };

  const leaf: Source<Posted>['_leaf'] = (posted, types, path) => {
    const empty = emptyOf(types);
    if (posted._mayBeNull && empty !== UNFIT && isEmpty(posted)) return empty;
    // As with a hidden input before a checkbox of the same name. A day and a time are two halves of one date.
    const value = (types.includes('date') && joinedDate(posted._values)) || (posted._values.at(-1) ?? (posted._mayBeNull ? '' : undefined));
    // A name inside that of a text is no field. The attribute `dirname` posts one.
    const isText = posted._values.length > 0 && types.some((type) => type != 'null' && type != 'undefined');
    if ((posted._inside && !isText) || !(types.length || isFormatted(posted, path))) return UNFIT;
    if (value === undefined) return types.includes('boolean') ? false : UNFIT;
    if (types.includes('file') && isNoFile(value)) return emptyOf(types);
    return typeof value == 'string' ? fromText(value, posted._name, types, path) : types.includes('file') ? value : UNFIT;
  };

  return {
    _any: any,
    _items: items,
    _members: (posted) => (posted._values.length && !posted._inside ? undefined : (posted._inside ?? new Map())),
    _leaf(posted, types, path) {
      const value = leaf(posted, types, path);
      if (value !== UNFIT) note(posted, path);
      return value;
    },
    // A browser posts nothing for an unticked box, and so nothing for a list or a group that has only those.
    _missing(types, current) {
      const isOptional = current === null || (current === undefined && types.includes('undefined') && !types.includes('boolean'));
      const isChoice = types.filter((type) => typeof type == 'object' && ('type' in type || 'fields' in type)).length > 1 || types.some((type) => typeof type == 'object' && 'union' in type);
      return !isOptional && !isChoice && types.some(mayBeSilent) ? nothing() : undefined;
    },
    _message: (types, path) => complaints.get(path.join('.')) ?? (texts.get(path.join('.'))?.trim() === '' ? REQUIRED : messageFor(types)),
  };
}
