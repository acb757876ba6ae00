// What the compiler makes of the parts of @nyaf/forms that enbind itself has no use for.
import { binding, connect } from '../binding/bind.js';
import { toProperty } from '../binding/controls/one-way.js';
import type { BoundElement, Link } from '../binding/link.js';
import { hostOf } from '../component/host.js';
import { onLifeCycle, RENDER } from '../component/life-cycle.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { setChild } from '../dom/children.js';
import { handlerControl } from '../features/handlers/handler.js';
import { exposeName } from '../features/hints.js';
import { fieldAt } from '../fields/field.js';
import { messageOf, type Rule, type RuledClass, rulesOf } from '../fields/rule.js';
import { translate } from '../model/model-class.js';
import { locate } from '../model/walk.js';
import { isTracked } from '../signals/records.js';
import { type Bag, entry, isObject } from '../values.js';
import type { ViewUpdate } from './forms.js';

/** The message of the field's rule at `index`, and whether that passes; undefined while its check is under way. */
function ruleAt(owner: Bag, key: string, index: number): [message: string | undefined, passes: boolean | undefined] {
  const field = fieldAt(owner, key);
  // A plain object may have changed in silence.
  if (!isTracked(owner)) field._isCurrent = false;
  const outcome = field._judged()._outcomes[index];
  const rule = field._rules[index];
  return [outcome || (rule?.message && translate(field._record._type, key, messageOf(rule, owner, key))), outcome == null ? undefined : !outcome];
}

/** `val()`: the bound value is whether the field passes one validator. An element without children shows its message. */
export function setValidity(link: Link, component: unknown, keys: string[], validator: string, showsMessage: boolean): void {
  const host = hostOf(component)!;
  const source = link._target ?? {
    get valid() {
      const [owner, key] = locate(host._model?.scope ?? host._values, keys);
      const [message, passes] = isObject(owner) ? ruleAt(owner, key, rulesOf(owner, key).findIndex(({ name }) => name == validator)) : [];
      if (showsMessage && !('value' in link.el)) setChild(link.el, message);
      return passes !== false;
    },
    set valid(_) {},
  };
  connect(link, component, source, ['valid']);
}

/** `@ViewUpdates` */
export function viewUpdates(type: ComponentClass, updates: ViewUpdate[]): void {
  onConstruct(type, (host) => {
    for (const { selector, target, property, binder } of updates) {
      const links = new WeakMap<Element, Link>();
      const createLink = (element: Element): Link => {
        const link = binding(element as BoundElement, toProperty(target), property.split('.'));
        link._host = host;
        if (binder) link._control = handlerControl(link, typeof binder == 'function' ? new binder() : binder, target);
        return link;
      };
      onLifeCycle(host._element, (step) => {
        if (step != RENDER) return;
        for (const element of host._root.querySelectorAll(selector)) connect(entry(links, element, () => createLink(element)), host._element);
      });
    }
  });
}

/** The names under which nyaf shows a class's validators, such as `__err__required__email`. */
export function nyafRuleNames(type: RuledClass): void {
  for (const [key, rules] of type.$rules as Map<string, Rule[]>) {
    for (const [index, { name, argument }] of rules.entries()) {
      const expose = (part: string, read: (model: Bag) => unknown): void => exposeName(type, `__${part}__${key}`, read);
      expose(`has__${name}`, () => true);
      expose(`err__${name}`, (model) => ruleAt(model, key, index)[0]);
      expose(`isValid__${name}`, (model) => !!ruleAt(model, key, index)[1]);
      if (name == 'range') ['from', 'to'].forEach((bound, side) => expose(`has__range__${bound}`, () => (argument as unknown[])[side]));
      else if (argument !== undefined) expose(`${name == 'compare' ? 'to' : 'pattern'}__${name}`, () => argument);
    }
  }
}
