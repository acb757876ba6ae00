import { addBindings, isBindingMarker } from '../binding/binding.js';
import { addAttribute, addClasses, addStyle, attributeName } from './attributes.js';
import type { Target } from './builder.js';
import { addDirective, addOutlet, isDirective, isNoValidate } from './directives.js';
import { addListener, EVENT_PREFIX } from './events.js';
import { EXPANDER_CLASS } from './expand.js';
import { isCustomTag } from './html.js';
import { findAttribute, type SourceAttribute, SPREAD } from './source.js';
import { addSpread } from './spread.js';

const CLASS_NAMES = ['class', 'className', EXPANDER_CLASS];

/** Of the attributes that mean the same, only the last counts. */
function lastOfEach(target: Target, attributes: SourceAttribute[]): SourceAttribute[] {
  const meaning = ({ name }: SourceAttribute): string =>
    isDirective(name) || CLASS_NAMES.includes(name) || isCustomTag(target.element) ? name : attributeName(target, name);
  const winners = new Map(attributes.map((attribute) => [meaning(attribute), attribute]));
  return attributes.filter((attribute) => attribute.name === SPREAD || attribute.name === EXPANDER_CLASS || winners.get(meaning(attribute)) === attribute);
}

/** Turns the attributes of an element into its part of the template and its operations. */
export function addAttributes(target: Target): void {
  const { context, element, source } = target;
  const isBound = findAttribute(source, 'n-bound')?.constant === true;
  const belongsToBinding = (attribute: SourceAttribute): boolean =>
    isBindingMarker(context, attribute) ||
    (isNoValidate(attribute) && findAttribute(source, 'n-submit') !== undefined) ||
    (source.tag === 'n-bind' && attribute.name === 'data') ||
    (isBound && attribute.name === (findAttribute(source, 'checked') ? 'checked' : 'value'));
  const attributes = lastOfEach(target, source.attributes).filter((attribute) => !belongsToBinding(attribute));
  const named = (...names: string[]): SourceAttribute[] => attributes.filter(({ name }) => names.includes(name));

  if (named(SPREAD).length > 0) {
    const isPlain = ({ name }: SourceAttribute): boolean => name !== EXPANDER_CLASS && (!isDirective(name) || name.startsWith(EVENT_PREFIX));
    addSpread(target, attributes.filter(isPlain), named(EXPANDER_CLASS));
    addStyle(target, undefined, named('n-show', 'n-hide'));
    for (const attribute of attributes) if (isDirective(attribute.name)) addDirective(target, attribute);
  } else {
    const classes = named(...CLASS_NAMES);
    const styles = named('style', 'n-show', 'n-hide');
    for (const attribute of attributes) {
      if (attribute === classes[0]) addClasses(target, classes);
      else if (attribute === styles[0]) addStyle(target, named('style')[0], named('n-show', 'n-hide'));
      else if (classes.includes(attribute) || styles.includes(attribute)) continue;
      else if (attribute.name.startsWith(EVENT_PREFIX)) addListener(target, attribute);
      else if (isDirective(attribute.name)) addDirective(target, attribute);
      else if (source.tag !== 'n-outlet' || attribute.name !== 'name' || !attribute.expression) addAttribute(target, attribute);
    }
  }

  if (source.tag === 'n-outlet') addOutlet(target, findAttribute(source, 'name'));
  if (source.tag === 'n-finish') element.before.push({ kind: 'call', helper: 'finish', args: [], when: 'create' });

  // A binding follows the attributes that it reads, and comes before the listeners that read its model.
  const afterBinding = element.after.filter((operation) => operation.kind === 'call' && operation.helper === 'setListener');
  element.after = element.after.filter((operation) => !afterBinding.includes(operation));
  addBindings(target);
  element.after.push(...afterBinding);
}
