import { type Control, isNew } from '../link.js';

function filesIn(value: unknown): File[] {
  return [value ?? []].flat() as File[];
}

function holdsFiles(input: HTMLInputElement, files: File[]): boolean {
  return input.files!.length == files.length && files.every((file, index) => file == input.files![index]);
}

export const fileControl: Control = (link) => {
  const { el } = link;
  return {
    _read: (current) => (holdsFiles(el, filesIn(current)) ? current : el.multiple ? [...el.files!] : (el.files![0] ?? null)),
    _write(value) {
      const files = filesIn(value).filter((file) => file instanceof File);
      if (!files.length) {
        if (el.files!.length) el.value = '';
      } else if (!holdsFiles(el, files) && globalThis.DataTransfer) {
        // The only way to make a FileList.
        const transfer = new DataTransfer();
        for (const file of files) transfer.items.add(file);
        el.files = transfer.files;
      }
      isNew(link, el.value);
    },
  };
};

/** `n-append`: the chosen files add to the list, and the input is left empty for the next ones. */
export const appendingFileControl: Control = (link) => {
  const { el } = link;
  return {
    _read(current) {
      const chosen = [...el.files!];
      el.value = '';
      return chosen.length ? [...filesIn(current), ...chosen] : current;
    },
    _undo: (_, value) => value,
    _write: () => isNew(link, ''),
  };
};
