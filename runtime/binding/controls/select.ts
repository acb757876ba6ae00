import { schedule } from '../../signals/scheduler.js';
import { write } from '../commit.js';
import { type Behaviour, type Control, isNew, type Link } from '../link.js';
import { choiceOf, isSame } from './choice.js';
import { finderIn } from './members.js';

/** The options, which other code than the select's own render may add or change later. */
function optionsOf({ el }: Link): HTMLOptionElement[] {
  return [...(el as unknown as HTMLSelectElement).options];
}

/** A select whose options are all written in its JSX. */
export const fixedSelectControl: Control = (link) => {
  const select = link.el as unknown as HTMLSelectElement;
  return {
    _read(current) {
      const option = select.options[select.selectedIndex];
      return !option || isSame(link, choiceOf(link, option), current) ? current : choiceOf(link, option);
    },
    _write(value) {
      const index = optionsOf(link).findIndex((option) => isSame(link, choiceOf(link, option), value));
      // The browser picks the first option whenever the options change, so this cannot wait for the model to.
      if (select.selectedIndex != index) select.selectedIndex = index;
      isNew(link, select.value);
    },
  };
};

/** Other code than the select's own render may add or change options later. */
function observing(link: Link, inner: Behaviour): Behaviour {
  const observer = new MutationObserver(() => schedule(link));
  return {
    ...inner,
    _write(value) {
      observer.takeRecords();
      observer.observe(link.el, { childList: true, subtree: true, attributeFilter: ['value'] });
      inner._write(value);
    },
    _stop: () => observer.disconnect(),
  };
}

export const selectControl: Control = (link) => observing(link, fixedSelectControl(link));

export const multiSelectControl: Control = (link) => {
  const peekSelected = (): string => optionsOf(link).map(({ selected }) => +selected).join('');
  const itemsOf = (value: unknown): unknown[] => [...((value || []) as unknown[])];
  return observing(link, {
    _peek: peekSelected,
    _read(current) {
      const choices = optionsOf(link).filter((option) => option.selected).map((option) => choiceOf(link, option));
      const items = itemsOf(current);
      if (items.length == choices.length && choices.every(finderIn(link, items))) return current;
      return current instanceof Set ? new Set(choices) : choices;
    },
    _write(value) {
      const isHeld = finderIn(link, itemsOf(value));
      for (const option of optionsOf(link)) if (option.selected != isHeld(choiceOf(link, option))) option.selected = !option.selected;
      isNew(link, peekSelected());
    },
  });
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
