import { mount as mountComponent, unmount } from 'svelte';
import Form, { Field } from './Form.svelte';

export function mount(target, initial) {
  const fields = initial.map((field) => new Field(field));
  const form = mountComponent(Form, { target, props: { fields } });
  return {
    read: (index) => fields[index].value,
    write: (index, value) => (fields[index].value = value),
    unmount: () => unmount(form),
  };
}
