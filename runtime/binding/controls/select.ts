import { schedule } from '../../signals/scheduler.js';
import { write } from '../commit.js';
import { type Behaviour, type Control, type Link, peek } from '../link.js';
import { choiceOf, isSame } from './choice.js';
import { finderIn } from './members.js';

function optionsOf({ el }: Link): HTMLOptionElement[] {
  return [...(el as unknown as HTMLSelectElement).options];
}

/** Other code than the select's own render may add or change options later. */
function observing(link: Link, read: Behaviour['_read'], show: Behaviour['_write']): Behaviour {
  const observer = new MutationObserver(() => schedule(link));
  return {
    _read: read,
    _write(value) {
      observer.takeRecords();
      observer.observe(link.el, { childList: true, subtree: true, attributeFilter: ['value'] });
      show(value);
      link._seen = peek(link);
    },
    _stop: () => observer.disconnect(),
  };
}

export const selectControl: Control = (link) => {
  const select = link.el as unknown as HTMLSelectElement;
  const indexOf = (value: unknown): number => optionsOf(link).findIndex((option) => isSame(link, choiceOf(link, option), value));
  return observing(
    link,
    (current) => (select.selectedIndex < 0 || select.selectedIndex == indexOf(current) ? current : choiceOf(link, select.options[select.selectedIndex])),
    // The browser picks the first option whenever the options change, so this cannot wait for the model to.
    (value) => select.selectedIndex == indexOf(value) || (select.selectedIndex = indexOf(value)),
  );
};

export const multiSelectControl: Control = (link) => {
  const peekSelected = (): string => optionsOf(link).map(({ selected }) => +selected).join('');
  const itemsOf = (value: unknown): unknown[] => [...((value || []) as unknown[])];
  const read = (current: unknown): unknown => {
    const choices = optionsOf(link).filter((option) => option.selected).map((option) => choiceOf(link, option));
    const items = itemsOf(current);
    if (items.length == choices.length && choices.every(finderIn(link, items))) return current;
    return current instanceof Set ? new Set(choices) : choices;
  };
  const show = (value: unknown): void => {
    const isHeld = finderIn(link, itemsOf(value));
    for (const option of optionsOf(link)) if (option.selected != isHeld(choiceOf(link, option))) option.selected = !option.selected;
  };
  return { ...observing(link, read, show), _peek: peekSelected };
};

/** Lets options with `selected` give an empty model its first value. */
export function seeded(control: Control): Control {
  return (link) => {
    const inner = control(link);
    /** Whether `selected` has had its chance. */
    let isSeeded = false;
    return {
      ...inner,
      _forget: () => (isSeeded = false),
      _read(current) {
        isSeeded = true;
        return inner._read!(current);
      },
      _write(value) {
        isSeeded ||= (value ?? '') !== '';
        const seeds = isSeeded ? [] : optionsOf(link).filter((option) => option.defaultSelected).map((option) => choiceOf(link, option));
        if (seeds.length) {
          isSeeded = true;
          write(link, (value = link.el.multiple ? seeds : seeds.at(-1)));
        }
        inner._write(value);
      },
    };
  };
}
