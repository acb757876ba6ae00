// The entries of a post, arranged by the parts of their names.
import { say } from '../../fields/wording.js';
import { FORMATS_ENTRY } from './posted-formats.js';
import { BLANKS } from './posted-names.js';
import { LimitError, MAX_DEPTH, tooDeep } from './typed.js';
import { entry } from '../../values.js';

/** What was posted under one name, and under the names that start with it. */
export interface Posted {
  _name: string;
  _values: (string | File)[];
  _inside?: Map<string, Posted>;
  /** Whether the form has said that it has no value where it is empty. */
  _mayBeNull?: boolean;
}

export function nothing(): Posted {
  return { _name: '', _values: [] };
}

/** Each part of a name takes some hundred bytes of memory, and only two of a body. */
const MAX_PARTS = 250_000;

/** Whether the user has entered nothing here or inside. */
export function isEmpty({ _values: values, _inside: inside }: Posted): boolean {
  return values.every((value) => !value || (typeof value != 'string' && !value.name && !value.size)) && [...(inside?.values() ?? [])].every(isEmpty);
}

function blanksIn(text: unknown): [string, unknown][] {
  try {
    return Object.entries(JSON.parse(text as string)[BLANKS]);
  } catch {
    return [];
  }
}

/** Reads `lines.0.count`, `lines[0][count]` and `tags[]`. */
export function treeOf(data: FormData | URLSearchParams): Posted {
  const root = nothing();
  let parts = 0;
  const count = (): void => {
    if (++parts > MAX_PARTS) throw new LimitError(say('tooLarge', 'The form is over the limit of 250,000 values and parts of names.', { limit: MAX_PARTS }), []);
  };
  const create = (): Posted => {
    count();
    return nothing();
  };
  const add = (name: string, values: (string | File)[]): Posted => {
    const keys = name.replace(/\[\]$/, '').split(/\]\[|\]?\.|\[|\]$/, MAX_DEPTH + 2);
    if (keys.at(-1) == '') keys.pop();
    if (keys.length > MAX_DEPTH) throw tooDeep();
    const leaf = keys.length ? keys.reduce((outer, key) => entry((outer._inside ??= new Map()), key, create), root) : nothing();
    leaf._name ||= name;
    for (const value of values) if (leaf._values.push(value) > 1) count();
    return leaf;
  };
  const names = new Set<string>();
  for (const [name, value] of data) {
    add(name, [value]);
    names.add(name);
  }
  for (const [name, texts] of blanksIn(data.get(FORMATS_ENTRY))) {
    if (texts === null) add(name, [])._mayBeNull = true;
    else if (Array.isArray(texts) && !names.has(name)) add(name, texts.map((text) => (typeof text == 'string' ? text : '')));
  }
  return root;
}
