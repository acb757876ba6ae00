// The entries of a post, arranged by the parts of their names.
import { MAX_DEPTH, tooDeep } from './typed.js';
import { entry } from '../../values.js';

/** What was posted under one name, and under the names that start with it. */
export interface Posted {
  _name: string;
  _values: (string | File)[];
  _inside?: Map<string, Posted>;
}

export function nothing(): Posted {
  return { _name: '', _values: [] };
}

/** `lines.0.count`, `lines[0][count]` and `tags[]` */
export function treeOf(entries: Iterable<[string, string | File]>): Posted {
  const root = nothing();
  for (const [name, value] of entries) {
    const keys = name.replace(/\[\]$/, '').split(/\]\[|\]?\.|\[|\]$/, MAX_DEPTH + 2);
    if (keys.at(-1) == '') keys.pop();
    if (keys.length > MAX_DEPTH) throw tooDeep();
    if (!keys.length) continue;
    const leaf = keys.reduce((outer, key) => entry((outer._inside ??= new Map()), key, nothing), root);
    leaf._name = name;
    leaf._values.push(value);
  }
  return root;
}
