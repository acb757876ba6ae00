import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { createRows, shuffled, swapped } from '../rows.js';

export function createRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

export function Table(props) {
  const [rows, setRows] = createSignal(props.rows);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);

  const update = () =>
    batch(() => {
      const list = rows();
      for (let index = 0; index < list.length; index += 10) list[index].setLabel((label) => label + ' !!!');
    });
  const remove = (id) => setRows((list) => list.toSpliced(list.findIndex((row) => row.id === id), 1));

  return (
    <div>
      <nav>
        <button id="create" onClick={() => setRows(createRows(createRow))}>create</button>
        <button id="append" onClick={() => setRows(rows().concat(createRows(createRow)))}>append</button>
        <button id="update" onClick={update}>update</button>
        <button id="swap" onClick={() => setRows(swapped)}>swap</button>
        <button id="reverse" onClick={() => setRows(rows().toReversed())}>reverse</button>
        <button id="shuffle" onClick={() => setRows(shuffled)}>shuffle</button>
        <button id="clear" onClick={() => setRows([])}>clear</button>
      </nav>
      <table>
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? 'selected' : undefined}>
                <td class="id" textContent={id} />
                <td class="label"><a onClick={[setSelected, id]} textContent={label()} /></td>
                <td class="remove"><a onClick={[remove, id]}><span class="icon" aria-hidden="true" /></a></td>
                <td class="rest" />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  );
}

export function mount(root) {
  render(() => <Table rows={[]} />, root);
}
