<script>
  import { createRows, shuffled, swapped } from '../rows.js';
  import { createRow } from './row.svelte.js';

  let rows = $state.raw([]);
  let selected = $state.raw(0);

  function update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
  }

  function remove(row) {
    rows = rows.toSpliced(rows.indexOf(row), 1);
  }
</script>

<div>
  <nav>
    <button id="create" onclick={() => (rows = createRows(createRow))}>create</button>
    <button id="append" onclick={() => (rows = rows.concat(createRows(createRow)))}>append</button>
    <button id="update" onclick={update}>update</button>
    <button id="swap" onclick={() => (rows = swapped(rows))}>swap</button>
    <button id="reverse" onclick={() => (rows = rows.toReversed())}>reverse</button>
    <button id="shuffle" onclick={() => (rows = shuffled(rows))}>shuffle</button>
    <button id="clear" onclick={() => (rows = [])}>clear</button>
  </nav>
  <table>
    <tbody>
      <!-- Keyed by the row itself, which spares a signal for each row. -->
      {#each rows as row (row)}
        <tr class={row.id === selected ? 'selected' : undefined}>
          <td class="id">{row.id}</td>
          <td class="label"><a onclick={() => (selected = row.id)}>{row.label}</a></td>
          <td class="remove"><a onclick={() => remove(row)}><span class="icon" aria-hidden="true"></span></a></td>
          <td class="rest"></td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
