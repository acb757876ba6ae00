// The flags of an item that is no object are kept under its index, and have to move with it.
import { installMoveItems } from '../hooks.js';
import { fieldAt, NO_FLAGS, setFlags } from './field.js';
import type { Method } from './private-methods.js';
import type { Tracked } from './reactive.js';
import { original } from './tracked.js';

function moveItems({ _target: target, _proxy: proxy, _fields: fields }: Tracked, method: string): Method | undefined {
  if (!fields || !/^(splice|shift|unshift|reverse|sort)$/.test(method)) return;
  const list = target as unknown as unknown[];
  return (...args) => {
    let items = list.map((item, index) => ({ _item: item, _flags: fields.get(String(index))?._flags }));
    const result = (list[method as 'splice'] as Method).apply(proxy, args);
    if (method == 'sort') items = list.map((item) => items.splice(items.findIndex((each) => Object.is(original(each._item), original(item))), 1)[0]);
    else (items[method as 'splice'] as Method)(...args.map((argument, index) => (method == 'splice' && index < 2 ? argument : {})));
    items.forEach(({ _flags: flags }, index) => flags && fieldAt(proxy, index));
    for (const [index, field] of fields) setFlags(field, items[+(index as string)]?._flags ?? NO_FLAGS);
    return result;
  };
}

/** Called by a module that binds a field whose key is an index, or may be one. */
export function bindsItems(): void {
  installMoveItems(moveItems);
}
