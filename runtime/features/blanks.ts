// What a post cannot say by itself: a browser leaves out a disabled control and an unticked box, and has no text for null.
import { choiceOf } from '../binding/controls/choice.js';
import { isControl, type Link, valueOf } from '../binding/link.js';
import { binderOf } from '../form/marks.js';
import { server } from '../platform.js';
import { isObject } from '../values.js';

/** The controls that post their value only while they are chosen. */
const CHOICE = /^(checkbox|radio|select-multiple)$/;

/** What the control would post if it were enabled. */
function textsOf({ el }: Link): string[] {
  const { selectedOptions } = el as unknown as Partial<HTMLSelectElement>;
  return selectedOptions ? [...selectedOptions].map(({ value }) => value) : CHOICE.test(el.type) && !el.checked ? [] : [el.value];
}

function offersNull(link: Link): boolean {
  return [link.el, ...((link.el as unknown as Partial<HTMLSelectElement>).options ?? [])].some((choice) => choiceOf(link, choice) === null);
}

/** The start of a control's name that stands for the object which its path lacks. */
function missingPart(link: Link): string {
  const { el, _keys: keys } = link;
  const depth = keys.findIndex((_, index) => valueOf({ ...link, _keys: keys.slice(0, index + 1) }) == null);
  return el.name.split('.').slice(0, depth + 1 - keys.length).join('.');
}

/** What `BLANKS` holds for the controls of a form, if it needs any. */
export function blanksOf(links: Link[]): object | undefined {
  const named = links.filter((link) => isControl(link) && link.el.name && !/password|file/.test(link.el.type));
  const isOff = ({ el }: Link): boolean => el.disabled || !!el.closest('fieldset[disabled]');
  /** The objects of which the post is sure to tell. */
  const told = new Set(named.map((link) => (CHOICE.test(link.el.type) ? binderOf(link._host)?.scope : link._owner)));
  const blanks = new Map<string, string[] | null>();
  for (const link of named) {
    const { name, type } = link.el;
    const value = valueOf(link);
    const isList = isCollection(value);
    const isFlag = type == 'checkbox' && !isList;
    // The other boxes of its list may post this name, but none posts it with brackets. A script has `completeChoices` for that.
    const key = isList ? name + '[]' : name;
    const isDisabled = isOff(link);
    const texts = value != null && isDisabled && (server || !isList) ? textsOf(link) : [];
    if (texts.length) blanks.set(key, [...(blanks.get(key) ?? []), ...texts]);
    else if (blanks.get(key)?.length) continue;
    else if (!link._owner) blanks.set(missingPart(link), null);
    else if (isFlag && link.falseValue !== undefined && value != null) blanks.set(key, link.falseValue === null ? null : [String(link.falseValue)]);
    else if (value == null ? isDisabled || !(link.format || type == 'number') : offersNull(link)) blanks.set(key, null);
    else if (CHOICE.test(type) && !told.has(link._owner) && !blanks.has(key)) blanks.set(key, type == 'radio' ? [String(value)] : []);
  }
  return blanks.size ? Object.fromEntries(blanks) : undefined;
}

function isCollection(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** A browser posts the choices of a list in the order of the page, and without the disabled ones. This makes them those of the model. */
export function completeChoices(links: Link[], data: FormData): void {
  for (const [name, link] of new Map(links.map((each) => [each.el.name, each]))) {
    const value = name && CHOICE.test(link.el.type) && valueOf(link);
    const items = isCollection(value) ? [...value] : undefined;
    if (!items || items.some(isObject) || JSON.stringify(items.map(String)) == JSON.stringify(data.getAll(name))) continue;
    data.delete(name);
    for (const item of items) data.append(name, String(item));
  }
}
