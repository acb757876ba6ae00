// What the user has entered before the script came. The first render must not write over it, and the model has to hear of it.
import { cover } from './align.js';
import { records } from './records.js';

type AnyControl = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** What is due when the renders that are under way have ended: first the covers go, then the events come. */
const due: (() => void)[] = [];

function isEdited(control: AnyControl, text = records.get(control)?.text ?? control.defaultValue): unknown {
  // The first option is also chosen where no attribute says so.
  if (control.options) return [...control.options].some((option, index) => (index || control.multiple) && option.selected != option.defaultSelected);
  if (/checkbox|radio/.test(control.type)) return control.checked != control.defaultChecked;
  if (text == null || text == (control.value ?? control.innerText)) return false;
  // The browser may have made something else of the text, as of an empty one for a range.
  return Object.assign(control.cloneNode(), { value: text }).value != control.value;
}

/** Lets the render's writes to an edited control go to covers, which spares the caret too. Then it reports the edit as a user's. */
export function holdEdit(element: Element): void {
  const control = element as AnyControl;
  if (Object.hasOwn(control, 'value') || !control.isConnected || !isEdited(control)) return;
  for (const node of [control, ...(control.options ?? [])]) {
    for (const key of ['value', 'checked', 'selected', 'selectedIndex', 'textContent', 'innerText']) due.unshift(cover(node, key, (node as never)[key]));
  }
  // A radio that has lost its dot gets no event in a browser either.
  if (control.type != 'radio' || control.checked) due.push(() => ['input', 'change'].map((type) => control.dispatchEvent(new Event(type, { bubbles: true }))));
  queueMicrotask(() => due.splice(0).map((step) => step()));
}
