import { type Control, isNew } from '../link.js';

function filesIn(value: unknown): File[] {
  return [value ?? []].flat() as File[];
}

function holds(input: HTMLInputElement, files: File[]): boolean {
  return input.files!.length == files.length && files.every((file, index) => file == input.files![index]);
}

export const fileControl: Control = {
  _name: 'file',
  _read: ({ el }, current) => (holds(el, filesIn(current)) ? current : el.multiple ? [...el.files!] : (el.files![0] ?? null)),
  _write(link, value) {
    const { el } = link;
    const files = filesIn(value).filter((file) => file instanceof File);
    if (!files.length) {
      if (el.files!.length) el.value = '';
    } else if (!holds(el, files) && globalThis.DataTransfer) {
      // The only way to make a FileList.
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      el.files = transfer.files;
    }
    isNew(link, el.value);
  },
};
