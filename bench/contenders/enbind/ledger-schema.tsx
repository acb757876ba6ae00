// The ledger, with a Zod schema in place of the classes and their decorators.
import { BaseComponent, CustomElement, GlobalProvider, type ModelBinder, ViewModel } from 'enbind';
import * as z from 'zod';

function range(from: number, to: number) {
  const message = `Enter a value from ${from} to ${to}.`;
  return z.number().min(from, message).max(to, message).nullable();
}

export const schema = z.object({
  lines: z.array(
    z.object({
      name: z.string().regex(/\S/, 'This field is required.'),
      count: range(1, 99),
      price: range(0, 1000),
      note: z.string().max(20, 'The maximum length is 20.'),
    }),
  ),
});

/** The number of lines that the next ledger starts with. */
let initialRows = 0;

@CustomElement('bench-ledger')
@ViewModel(schema, { initial: () => ({ lines: Array.from({ length: initialRows }, () => ({ name: 'Item', count: 1, price: 2, note: '' })) }) })
class LedgerForm extends BaseComponent {
  declare model: ModelBinder<z.input<typeof schema>, z.output<typeof schema>>;

  render() {
    const { scope, state } = this.model;
    return (
      <form>
        <div>
          {scope.lines.map((line) => (
            <p key={line}>
              <input class="name" n-bind={line.name} /><small n-error={line.name} />
              <input class="count" type="number" n-bind={line.count} /><small n-error={line.count} />
              <input class="price" type="number" n-bind={line.price} /><small n-error={line.price} />
              <input class="note" n-bind={line.note} /><small n-error={line.note} />
            </p>
          ))}
        </div>
        <output>{scope.lines.reduce((sum, line) => sum + (line.count ?? 0) * (line.price ?? 0), 0)}</output>
        <button disabled={!state.isValid}>Save</button>
      </form>
    );
  }
}

GlobalProvider.bootstrap({ components: [LedgerForm] });

export function mount(root: Element, rows: number) {
  initialRows = rows;
  const form = root.appendChild(document.createElement('bench-ledger'));
  return () => form.remove();
}
