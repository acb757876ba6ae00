import { createEffect, createMemo, createSignal, createUniqueId, For } from 'solid-js';
import { createStore } from 'solid-js/store';
import { render } from 'solid-js/web';
import { newLine, rules, totalOf, valueOf } from '../ledger.js';

export function Ledger(props) {
  const [lines, setLines] = createStore(props.lines);
  // With a count of failures, the Save button does not follow every field.
  const [failures, setFailures] = createSignal(0);

  function field(line, index, key, type) {
    const id = createUniqueId();
    const [touched, setTouched] = createSignal(false);
    const message = createMemo(() => rules[key](line[key]));
    const input = (
      <input
        class={key}
        type={type}
        value={line[key]}
        aria-describedby={id}
        aria-required={key === 'name' || undefined}
        aria-invalid={touched() && !!message()}
        onInput={(event) => setLines(index(), key, valueOf(event.target))}
        onFocusOut={() => setTouched(true)}
      />
    );
    createEffect((last) => {
      if (message() !== last) {
        input.setCustomValidity(message());
        setFailures((count) => count + !!message() - !!last);
      }
      return message();
    }, '');
    return [input, <small id={id}>{touched() ? message() : ''}</small>];
  }

  return (
    <form>
      <div>
        <For each={lines}>
          {(line, index) => (
            <p>
              {field(line, index, 'name')}
              {field(line, index, 'count', 'number')}
              {field(line, index, 'price', 'number')}
              {field(line, index, 'note')}
            </p>
          )}
        </For>
      </div>
      <output>{totalOf(lines)}</output>
      <button disabled={failures() > 0}>Save</button>
    </form>
  );
}

export const mount = (root, rows) => render(() => <Ledger lines={Array.from({ length: rows }, newLine)} />, root);
