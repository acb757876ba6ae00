import { createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

// A signal for each field is faster than a store, both to create and to write.
function createField({ name, value: initial }) {
  const [value, setValue] = createSignal(initial);
  return { name, value, setValue };
}

const onInput = (setValue, event) => setValue(event.currentTarget.value);

export function mount(root, initial) {
  const fields = initial.map(createField);
  const Form = () => (
    <form>
      <For each={fields}>
        {({ name, value, setValue }) => <label>{name}<input type="text" value={value()} onInput={[onInput, setValue]} /></label>}
      </For>
    </form>
  );
  return {
    read: (index) => fields[index].value(),
    write: (index, value) => fields[index].setValue(value),
    unmount: render(Form, root),
  };
}
