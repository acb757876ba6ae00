// The ledger, with rows that show their own name, so that a keystroke in one runs the render and that row.
import { BaseComponent, CustomElement, GlobalProvider, MaxLength, type ModelBinder, Range, Required, ViewModel } from 'enbind';

class Line {
  @Required() name = 'Item';
  @Range(1, 99) count: number | null = 1;
  @Range(0, 1000) price: number | null = 2;
  @MaxLength(20) note = '';
}

class Ledger {
  lines: Line[] = [];
}

/** The number of lines that the next ledger starts with. */
let initialRows = 0;

@CustomElement('bench-ledger')
@ViewModel(Ledger, { factory: (ledger: Ledger) => void (ledger.lines = Array.from({ length: initialRows }, () => new Line())) })
class LedgerForm extends BaseComponent {
  declare model: ModelBinder<Ledger>;

  render() {
    const { scope, state } = this.model;
    return (
      <form>
        <div>
          {scope.lines.map((line) => (
            <p key={line} title={line.name}>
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
