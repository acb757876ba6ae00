// `@Each`: the items of a list are fields, and the list gets a class of its own that has their rules.
import type { Rule, RuledClass } from '../fields/rule.js';
import { rules } from '../form/companion.js';
import { translate } from '../model/model-class.js';
import type { Tracked } from '../model/tracked.js';
import type { Bag } from '../values.js';
import { type HeldList, holderOf } from './holder.js';
import { onAdopt } from './nested.js';

export interface ListingClass extends RuledClass {
  /** The rules of the items, by the key of their list. */
  $each?: Map<PropertyKey, Rule[]>;
}

/** Makes the items of `list`, which is the field `key` of `holder`, fields with that field's rules, label and translations. */
export function ruleItems(type: ListingClass, holder: Bag, key: string, list: Tracked): void {
  const itemRules = type.$each?.get(key);
  const { _target: target, _proxy: proxy } = list;
  const last = list._type as HeldList | undefined;
  if (!itemRules || !Array.isArray(target) || (last?._holder == holder && last._key == key)) return;
  list._type = {
    ...last,
    _holder: holder,
    _key: key,
    $rules: { keys: () => target.keys(), get: (index: string) => (+index < (proxy.length as number) ? itemRules : undefined) },
    $hints: { get: () => type.$hints?.get(key) },
    $translate: (_: PropertyKey, text: string) => translate(type, key, text),
  } as unknown as HeldList;
}

/** The `@Each` of a class's fields. They add to those of its parent. */
export function eachItem(type: ListingClass, byField: Record<string, Rule[]>): void {
  if (!type.$each) onAdopt(type, (parent, key, child) => ruleItems(parent._type!, parent._proxy, key as string, child));
  const forItem = (rule: Rule): Rule => (rule.test ? { ...rule, test: (value, list) => rule.test!(value, holderOf(list) as never) } : rule);
  const items = { $rules: type.$each } as RuledClass;
  rules(items, Object.fromEntries(Object.entries(byField).map(([key, own]) => [key, own.map(forItem)])));
  type.$each = items.$rules;
  // It is a class with rules from now on, even where it has no others.
  rules(type, {});
}
