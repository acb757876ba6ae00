import { schedule } from '../../signals/scheduler.js';
import { write } from '../commit.js';
import { type Control, isNew, type Link } from '../link.js';
import { choiceOf, isSame } from './choice.js';

interface SelectLink extends Link {
  _observer?: MutationObserver;
  /** Whether `selected` has had its chance to seed the model. */
  _seeded?: boolean;
}

/** The options, which other code than the select's own render may add or change later. */
function optionsOf(link: SelectLink): HTMLOptionElement[] {
  (link._observer ??= new MutationObserver(() => schedule(link))).takeRecords();
  link._observer.observe(link.el, { childList: true, subtree: true, attributeFilter: ['value'] });
  return [...(link.el as unknown as HTMLSelectElement).options];
}

const stop = (link: SelectLink): void => link._observer?.disconnect();

export const selectControl: Control = {
  _name: 'select',
  _read(link, current) {
    const select = link.el as unknown as HTMLSelectElement;
    const option = select.options[select.selectedIndex];
    return !option || isSame(link, choiceOf(link, option), current) ? current : choiceOf(link, option);
  },
  _write(link, value) {
    const select = link.el as unknown as HTMLSelectElement;
    const index = optionsOf(link).findIndex((option) => isSame(link, choiceOf(link, option), value));
    // The browser picks the first option whenever the options change, so this cannot wait for the model to.
    if (select.selectedIndex != index) select.selectedIndex = index;
    isNew(link, select.value);
  },
  _stop: stop,
};

function peekSelected({ el }: Link): string {
  return [...(el as unknown as HTMLSelectElement).selectedOptions].map(({ index }) => index).join();
}

export const multiSelectControl: Control = {
  _name: 'select',
  _peek: peekSelected,
  _read(link, current) {
    const choices = optionsOf(link).filter((option) => option.selected).map((option) => choiceOf(link, option));
    const items = [...((current || []) as unknown[])];
    if (items.length == choices.length && choices.every((choice) => items.some((item) => isSame(link, choice, item)))) return current;
    return current instanceof Set ? new Set(choices) : choices;
  },
  _write(link, value) {
    const items = [...((value || []) as unknown[])];
    for (const option of optionsOf(link)) {
      const selected = items.some((item) => isSame(link, choiceOf(link, option), item));
      if (option.selected != selected) option.selected = selected;
    }
    isNew(link, peekSelected(link));
  },
  _stop: stop,
};

/** Lets options with `selected` give an empty model its first value. */
export function seeded(control: Control): Control {
  return {
    ...control,
    _forget: (link: SelectLink) => (link._seeded = false),
    _read(link: SelectLink, current) {
      link._seeded = true;
      return control._read!(link, current);
    },
    _write(link: SelectLink, value) {
      link._seeded ||= (value ?? '') !== '';
      const seeds = link._seeded ? [] : optionsOf(link).filter((option) => option.defaultSelected).map((option) => choiceOf(link, option));
      if (seeds.length) {
        link._seeded = true;
        write(link, (value = link.el.multiple ? seeds : seeds.at(-1)));
      }
      control._write(link, value);
    },
  };
}
