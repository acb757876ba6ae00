import { attributeName, isRefused } from './attributes.js';
import { type Target, valueOf } from './builder.js';
import { EVENT_PREFIX, eventHandlerOf, eventTypes } from './events.js';
import { isCustomTag, isVoid } from './html.js';
import { array, constant, type Entry, helper, object } from '../ir.js';
import { findAttribute, type SourceAttribute, SPREAD } from './source.js';

/** With a spread, which attribute wins is only known at run time, so all of them go into one object. */
export function addSpread(target: Target, attributes: SourceAttribute[], expanderClasses: SourceAttribute[]): void {
  const { context, element, source, view } = target;
  if (element.tag === 'script') context.report(source.tagNode, 'dynamic-script');

  const entries = attributes.flatMap((attribute): Entry[] => {
    const { name } = attribute;
    if (name === SPREAD) return [{ value: valueOf(target, attribute) }];
    if (name.startsWith(EVENT_PREFIX)) {
      const type = eventTypes(name.slice(EVENT_PREFIX.length), false)[0];
      return [{ key: helper('eventKey', constant(type)), value: eventHandlerOf(target, attribute) }];
    }
    if (isRefused(target, attribute)) return [];
    // The key is spelled as an object would spell it, so that a later spread replaces it.
    const key = isCustomTag(element) || element.namespace !== 'svg' || name === 'className' ? name : attributeName(target, name);
    return [{ key, value: valueOf(target, attribute) }];
  });

  const fillers = ['n-html', 'n-error', 'n-warning', 'n-error-summary', 'n-bind', 'n-router-outlet'];
  const takesChildren = source.children.length === 0 && !isVoid(element) && !fillers.some((name) => findAttribute(source, name));
  const args = [
    view.input('attributes', object(entries)),
    view.owner(),
    expanderClasses.length > 0 ? view.input('classes', array(expanderClasses.map((part) => valueOf(target, part)))) : constant(null),
    constant(takesChildren),
  ];
  element[element.tag === 'select' ? 'after' : 'before'].push({ kind: 'write', helper: 'spread', args });
}
