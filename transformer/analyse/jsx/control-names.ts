// A form has a property for the name and the id of each of its controls, and these hide the DOM's own members.

/** Whether compiled code reads a member of this name on a new form. A control then gets its name only after that. */
export function isReadOnCreation(attribute: string, value: unknown): boolean {
  return (attribute === 'name' || attribute === 'id') && /^(firstChild|nextSibling|childNodes|addEventListener)$/.test(String(value));
}
