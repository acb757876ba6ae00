import { BaseComponent, CustomElement, Events, Properties } from 'enbind';
import { choicesOf, type Field } from './fields.js';

interface Data {
  fields: Field[];
  rows: object[];
  filters: Record<string, string>;
  sortKey: string;
  descending: boolean;
}

function cellOf(row: object, key: string): unknown {
  return (row as Record<string, unknown>)[key];
}

function format(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'number' ? value.toFixed(2) : String(value ?? '');
}

function compare(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : format(a).localeCompare(format(b));
}

/** A table for the instances of any model class. Its `edit` event has the row as its detail. */
@CustomElement('model-table')
@Properties<Data>({ fields: [], rows: [], filters: {}, sortKey: '', descending: false })
@Events(['edit'])
export class ModelTable extends BaseComponent<Data> {
  render() {
    const { fields, rows, filters, sortKey, descending } = this.data;
    const shown = rows.filter((row) => fields.every(({ key }) => format(cellOf(row, key)).toLowerCase().includes(filters[key]?.toLowerCase() ?? '')));
    if (sortKey) shown.sort((a, b) => compare(cellOf(a, sortKey), cellOf(b, sortKey)) * (descending ? -1 : 1));

    return (
      <>
        <div class="fields" role="search">
          {fields.filter((field) => field.filterable).map((field) => (
            <div key={field.key} class="field">
              <label for={`filter-${field.key}`}>Filter by {field.display.text.toLowerCase()}</label>
              <select n-if={choicesOf(field)} id={`filter-${field.key}`} n-bind={filters[field.key]}>
                <option value="" selected>All</option>
                {choicesOf(field)?.map((choice) => <option key={choice}>{choice}</option>)}
              </select>
              <input n-else id={`filter-${field.key}`} type="search" n-bind={filters[field.key]} n-trim />
            </div>
          ))}
        </div>
        <table>
          <thead>
            <tr>
              {fields.map(({ key, display, sortable, templateHint }) => (
                <th key={key} class={templateHint?.name} aria-sort={key !== sortKey ? undefined : descending ? 'descending' : 'ascending'}>
                  {sortable ? <button n-on-click={() => this.sortBy(key)}>{display.text}</button> : display.text}
                </th>
              ))}
              <th><span class="visually-hidden">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <tr key={row}>
                {fields.map(({ key, templateHint }) => <td key={key} class={templateHint?.name}>{format(cellOf(row, key))}</td>)}
                <td><button n-on-click={() => this.dispatch('edit', { detail: row })}>Edit</button></td>
              </tr>
            ))}
          </tbody>
        </table>
        <p class="hint" role="status">{shown.length} of {rows.length} shown</p>
      </>
    );
  }

  private sortBy(key: string): void {
    this.data.descending = key === this.data.sortKey && !this.data.descending;
    this.data.sortKey = key;
  }
}
