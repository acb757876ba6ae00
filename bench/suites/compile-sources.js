// The files that the compile suite compiles. A unit is 150 lines, and no two files have the same text.
const LINES_PER_UNIT = 150;
const SECTIONS_PER_UNIT = 4;

const numbered = (units, write) => Array.from({ length: units * SECTIONS_PER_UNIT }, (_, index) => write(index)).join('\n');

/** Fills the few lines that are left with constants. */
function toLength(source, units) {
  const missing = units * LINES_PER_UNIT - source.split('\n').length;
  return source + Array.from({ length: missing }, (_, index) => `\nexport const LIMIT_${index}: number = ${index * 10};`).join('');
}

const ITEM = `interface Item {
  id: number;
  title: string;
  price: number;
  done: boolean;
}`;

export function enbindSource(file, units) {
  const source = `import { BaseComponent, CustomElement, Properties } from 'enbind';

${ITEM}

@CustomElement('x-panel-${file}')
@Properties({ items: [], query: '', open: false, selected: 0 })
export class Panel${file} extends BaseComponent<{ items: Item[]; query: string; open: boolean; selected: number }> {
${numbered(units, (n) => `  total${n}(items: Item[]): number {
    const open = items.filter((item) => !item.done && item.price > ${n});
    return open.reduce((sum, item) => sum + item.price, 0);
  }

  remove${n}(id: number): void {
    this.setData('items', this.data.items.filter((item) => item.id !== id));
  }
`)}
  render() {
    return (
      <main>
${numbered(units, (n) => `        <section class="panel" aria-label="Part ${n} of ${file}">
          <header class={{ open: this.data.open }}>
            <h2>Part ${n}: {this.data.query}</h2>
            <button type="button" n-on-click={() => this.setData('open', !this.data.open)}>Toggle</button>
          </header>
          <label>
            Search <input type="text" placeholder="Title" n-bind="query" />
          </label>
          <p n-if={this.data.items.length === 0}>Nothing here yet.</p>
          <ul>
            {this.data.items.map((item) => (
              <li key={item.id} class={item.id === this.data.selected ? 'selected' : ''}>
                <a href={'#/items/' + item.id} title={item.title}>{item.title}</a>
                <span class="price">{item.price.toFixed(2)}</span>
                <button disabled={item.done} n-on-click={() => this.remove${n}(item.id)}>Remove</button>
              </li>
            ))}
          </ul>
          <footer style={{ opacity: this.data.open ? 1 : 0.5 }}>
            <strong>Total</strong> <output>{this.total${n}(this.data.items)}</output>
          </footer>
        </section>`)}
      </main>
    );
  }
}`;
  return toLength(source, units);
}

export function solidSource(file, units) {
  const source = `import { For, Show } from 'solid-js';
import { createStore } from 'solid-js/store';

${ITEM}

export function Panel${file}() {
  const [data, setData] = createStore<{ items: Item[]; query: string; open: boolean; selected: number }>({ items: [], query: '', open: false, selected: 0 });
${numbered(units, (n) => `  function total${n}(items: Item[]): number {
    const open = items.filter((item) => !item.done && item.price > ${n});
    return open.reduce((sum, item) => sum + item.price, 0);
  }

  function remove${n}(id: number): void {
    setData('items', data.items.filter((item) => item.id !== id));
  }
`)}
  return (
    <main>
${numbered(units, (n) => `      <section class="panel" aria-label="Part ${n} of ${file}">
        <header classList={{ open: data.open }}>
          <h2>Part ${n}: {data.query}</h2>
          <button type="button" onClick={() => setData('open', !data.open)}>Toggle</button>
        </header>
        <label>
          Search <input type="text" placeholder="Title" value={data.query} onInput={(event) => setData('query', event.target.value)} />
        </label>
        <Show when={data.items.length === 0}><p>Nothing here yet.</p></Show>
        <ul>
          <For each={data.items}>{(item) => (
            <li class={item.id === data.selected ? 'selected' : ''}>
              <a href={'#/items/' + item.id} title={item.title}>{item.title}</a>
              <span class="price">{item.price.toFixed(2)}</span>
              <button disabled={item.done} onClick={() => remove${n}(item.id)}>Remove</button>
            </li>
          )}</For>
        </ul>
        <footer style={{ opacity: data.open ? 1 : 0.5 }}>
          <strong>Total</strong> <output>{total${n}(data.items)}</output>
        </footer>
      </section>`)}
    </main>
  );
}`;
  return toLength(source, units);
}

/** TypeScript with neither JSX nor an import of enbind. */
export function plainSource(file, units) {
  const source = `${ITEM}

${numbered(units * 3, (n) => `export function summarise${n}(items: Item[], limit = ${file}): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { title, price, done } of items) {
    if (done || price > limit) continue;
    const key = title.trim().toLowerCase().slice(0, ${n + 1});
    totals.set(key, (totals.get(key) ?? 0) + price);
  }
  const sorted = [...totals].sort((a, b) => b[1] - a[1]);
  return new Map(sorted);
}
`)}`;
  return toLength(source, units);
}
