import type { Method, Tracked } from '../model/tracked.js';
import type { FieldNode, Flags } from './field.js';

/** The flags of an item that is no object are kept under its index, and have to move with it. */
export function moveItems({ _target: target, _proxy: proxy, _fields: fields }: Tracked, key: PropertyKey, fieldAt: (owner: object, key: PropertyKey) => FieldNode): Method | undefined {
  const list = target as unknown as unknown[];
  if (!/^(splice|pop|shift|unshift|reverse|sort)$/.test(String(key))) return;
  return (...args) => {
    const before = [...list];
    const flags = list.map((_, index) => fieldAt(list, index)._flags);
    // Whatever else ends up in it is a new item.
    let moved: unknown[] = [...flags];
    const result = (target[key] as Method).apply(proxy, args);
    if (key == 'sort') moved = list.map((item) => flags[before.findIndex((each, index) => each === item && (before[index] = flags))]);
    else (target[key] as Method).apply(moved, args);
    const known = new Set(flags);
    list.forEach((_, index) => fieldAt(list, index));
    for (const [index, field] of fields as Map<string, FieldNode>) field._setFlags(known.has(moved[+index] as Flags) ? (moved[+index] as Flags) : {});
    return result;
  };
}
