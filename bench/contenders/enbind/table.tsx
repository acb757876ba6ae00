import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
import { createRows, shuffled, swapped } from '../rows.js';

interface Row {
  id: number;
  label: string;
}

@CustomElement('bench-table')
@Properties({ rows: [], selected: 0 })
export class Table extends BaseComponent<{ rows: Row[]; selected: number }> {
  update() {
    this.setData('rows', this.data.rows.map((row, index) => (index % 10 ? row : { ...row, label: row.label + ' !!!' })));
  }

  removeRow(id: number) {
    this.setData('rows', this.data.rows.filter((row) => row.id !== id));
  }

  render() {
    return (
      <div>
        <nav>
          <button id="create" n-on-click={() => this.setData('rows', createRows())}>create</button>
          <button id="append" n-on-click={() => this.setData('rows', this.data.rows.concat(createRows()))}>append</button>
          <button id="update" n-on-click={() => this.update()}>update</button>
          <button id="swap" n-on-click={() => this.setData('rows', swapped(this.data.rows))}>swap</button>
          <button id="reverse" n-on-click={() => this.setData('rows', this.data.rows.toReversed())}>reverse</button>
          <button id="shuffle" n-on-click={() => this.setData('rows', shuffled(this.data.rows))}>shuffle</button>
          <button id="clear" n-on-click={() => this.setData('rows', [])}>clear</button>
        </nav>
        <table>
          <tbody>
            {this.data.rows.map((row) => (
              <tr key={row.id} class={row.id === this.data.selected ? 'selected' : ''}>
                <td class="id">{row.id}</td>
                <td class="label"><a n-on-click={() => this.setData('selected', row.id)}>{row.label}</a></td>
                <td class="remove"><a n-on-click={() => this.removeRow(row.id)}><span class="icon" aria-hidden="true" /></a></td>
                <td class="rest" />
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  }
}

GlobalProvider.bootstrap({ components: [Table] });

export function mount(root: Element) {
  root.append(new Table());
}
