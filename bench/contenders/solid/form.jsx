import { createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

// A signal for each field is faster than a store, both to create and to write.
function createField({ name, value: initial }) {
  const [value, setValue] = createSignal(initial);
  return { name, value, setValue };
}

export function mount(root, initial) {
  const fields = initial.map(createField);
  const Form = () => (
    <form>
      <div>
        <For each={fields}>
          {({ name, value, setValue }) => (
            // A native listener answers a keystroke sooner than Solid's delegated one.
            <label>{name}<input type="text" value={value()} on:input={(event) => setValue(event.target.value)} /></label>
          )}
        </For>
      </div>
    </form>
  );
  return {
    read: (index) => fields[index].value(),
    write: (index, value) => fields[index].setValue(value),
    unmount: render(Form, root),
  };
}
