// A form has a property for the name and the id of each of its controls, and these hide the DOM's own members.
import type { Target } from './builder.js';
import { isCustomTag } from './html.js';

/** The members by which the runtime goes from node to node. */
const WALKED = /^(firstChild|nextSibling|parentNode)$/;

const CONTROL = /^(button|fieldset|img|input|object|output|select|textarea)$/;

/** Whether compiled code reads a member of this name on a new form. A control then gets its name only after that. */
export function isReadOnCreation(attribute: string, value: unknown): boolean {
  return (attribute === 'name' || attribute === 'id') && /^(firstChild|nextSibling|childNodes|addEventListener)$/.test(String(value));
}

/** Asks for the slower walk that no control can mislead, where the element may be or bring a control with such a name. */
export function checkControlNames({ context, element, source }: Target): void {
  const isControl = CONTROL.test(element.tag) || isCustomTag(element);
  const mayHide = source.attributes.some(
    ({ name, expression, constant }) => name === 'n-html' || name === 'n-names' || (isControl && /^(name|id)$/i.test(name) && (expression || WALKED.test(String(constant)))),
  );
  if (mayHide) context.callOnLoad('allowAnyControlName');
}
