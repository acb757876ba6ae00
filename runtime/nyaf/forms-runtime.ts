// What the compiler makes of the parts of @nyaf/forms that enbind itself has no use for.
import { bind, setPath } from '../binder/bind.js';
import { type BoundElement, type Link, readKey } from '../binder/binding.js';
import { toProperty } from '../binder/controls/one-way.js';
import { handlerControl } from '../binder/handler.js';
import { hostOf } from '../component/host.js';
import { onLifeCycle, RENDER } from '../component/life-cycle.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { setChild } from '../dom/children.js';
import { outcomesOf } from '../model/field.js';
import { exposeName } from '../model/hints.js';
import type { ModelClass, Rule } from '../model/model-class.js';
import { locate } from '../model/state.js';
import { type Bag, entry } from '../values.js';
import type { ViewUpdate } from './forms.js';

/** `val()`: the bound value is whether the field passes one validator. An element without children shows its message. */
export function setValidity(link: Link, component: unknown, keys: string[], validator: string, showsMessage: boolean): void {
  const host = hostOf(component)!;
  const source = link._target ?? {
    get valid() {
      const [model, key] = locate(host._scope?.() ?? host._values, keys.join('.'));
      readKey(model, key);
      const outcome = model && outcomesOf(model, key).find((each) => each._name == validator);
      if (showsMessage && !('value' in link.el)) setChild(link.el, outcome?._message);
      return outcome?._passed !== false;
    },
  };
  setPath(link, component, ['valid'], source);
}

/** `@ViewUpdates` */
export function viewUpdates(type: ComponentClass, updates: ViewUpdate[]): void {
  onConstruct(type, (host) => {
    for (const { selector, target, property, binder } of updates) {
      const links = new WeakMap<Element, Link>();
      const createLink = (element: Element): Link => {
        const link = bind(element as BoundElement, toProperty(target));
        link._host = host;
        if (binder) link._control = handlerControl(link, typeof binder == 'function' ? new binder() : binder, target);
        return link;
      };
      onLifeCycle(host._element, (step) => {
        if (step != RENDER) return;
        for (const element of host._root.querySelectorAll(selector)) setPath(entry(links, element, () => createLink(element)), host._element, property.split('.'));
      });
    }
  });
}

/** The names under which nyaf shows a class's validators, such as `__err__required__email`. */
export function nyafRuleNames(type: ModelClass): void {
  for (const [key, rules] of type.$rules as Map<string, Rule[]>) {
    for (const [index, { _name: name, _argument: argument }] of rules.entries()) {
      const expose = (part: string, read: (model: Bag) => unknown): void => exposeName(type, `__${part}__${key}`, read);
      expose(`has__${name}`, () => true);
      expose(`err__${name}`, (model) => outcomesOf(model, key)[index]?._message);
      expose(`isValid__${name}`, (model) => !!outcomesOf(model, key)[index]?._passed);
      if (name == 'range') ['from', 'to'].forEach((bound, side) => expose(`has__range__${bound}`, () => (argument as unknown[])[side]));
      else if (argument !== undefined) expose(`${name == 'compare' ? 'to' : 'pattern'}__${name}`, () => argument);
    }
  }
}
