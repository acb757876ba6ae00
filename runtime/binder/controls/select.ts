import { schedule } from '../../reactivity/scheduler.js';
import { type Control, isNew, type Link, write } from '../binding.js';
import { choiceOf, isSame } from './choice.js';

interface SelectLink extends Link {
  _observer?: MutationObserver;
}

/** The options, which other code than the select's own render may add or change later. */
function optionsOf(link: SelectLink): HTMLOptionElement[] {
  (link._observer ??= new MutationObserver(() => schedule(link))).takeRecords();
  link._observer.observe(link.el, { childList: true, subtree: true, attributeFilter: ['value'] });
  return [...(link.el as unknown as HTMLSelectElement).options];
}

/** The options with `selected`, if they may give an empty model its first value. */
function seeds(link: Link, options: HTMLOptionElement[], value: unknown): unknown[] {
  const found = link._seeded || (value ?? '') !== '' ? [] : options.filter((option) => option.defaultSelected);
  link._seeded ||= found.length > 0 || (value ?? '') !== '';
  return found.map((option) => choiceOf(link, option));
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
    const options = optionsOf(link);
    for (const seed of seeds(link, options, value)) write(link, (value = seed));
    const index = options.findIndex((option) => isSame(link, choiceOf(link, option), value));
    // The browser picks the first option whenever the options change, so this cannot wait for the model to.
    if (select.selectedIndex != index) select.selectedIndex = index;
    isNew(link, select.value);
  },
  _stop: stop,
};

export const multiSelectControl: Control = {
  _name: 'select',
  _read(link, current) {
    const choices = optionsOf(link).filter((option) => option.selected).map((option) => choiceOf(link, option));
    const items = [...((current || []) as unknown[])];
    if (items.length == choices.length && choices.every((choice) => items.some((item) => isSame(link, choice, item)))) return current;
    return current instanceof Set ? new Set(choices) : choices;
  },
  _write(link, value) {
    const options = optionsOf(link);
    const seeded = seeds(link, options, value);
    if (seeded.length) write(link, (value = seeded));
    const items = [...((value || []) as unknown[])];
    for (const option of options) {
      const selected = items.some((item) => isSame(link, choiceOf(link, option), item));
      if (option.selected != selected) option.selected = selected;
    }
    isNew(link, link.el.value);
  },
  _stop: stop,
};
