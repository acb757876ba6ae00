import {
  BaseComponent, ConfirmLeave, CustomElement, fieldOf, handleSubmit, LifeCycle, load, markSaved, type ModelBinder, Properties, StyleUrl, type Values, ViewModel,
} from 'enbind';
import { saveInvoice } from './api.js';
import { CheckedText, Count, Day, Money, Text } from './fields.js';
import { Invoice, totalOf } from './invoice.js';
import { euros } from './money.js';

@CustomElement('invoice-editor')
@ViewModel(Invoice)
@Properties({ invoice: null, saved: false })
@ConfirmLeave('Leave without saving your changes?')
@StyleUrl('./invoice-editor.css')
export class InvoiceEditor extends BaseComponent<{ invoice: unknown; saved: boolean }> {
  declare model: ModelBinder<Invoice>;

  protected override lifeCycle(step: LifeCycle): void {
    // The route has fetched the record. It is what a reset restores, and what changes are measured from.
    if (step === LifeCycle.Init) load(this.model, this.data.invoice);
  }

  render() {
    const { scope, state } = this.model;
    return (
      <form class="stack" n-submit={handleSubmit(this.model, (invoice) => this.save(invoice))}>
        <header class="bar apart">
          <h1>Invoice</h1>
          <a href="#/invoices">All invoices</a>
        </header>
        <section class="alert" aria-label="Problems" n-error-summary><h2>The invoice was not saved</h2></section>

        <div class="card fields">
          <CheckedText label="Number" field={fieldOf(scope.number)} />
          <Text label="Customer" field={fieldOf(scope.customer)} />
          <Day label="Issued" field={fieldOf(scope.issued)} />
          <Day label="Due" field={fieldOf(scope.due)} />
          <label class="choice wide"><input type="checkbox" n-bind="shipElsewhere" /> Ship elsewhere</label>
          <fieldset class="fields wide" aria-label="Shipping address" n-if={scope.shipElsewhere}>
            <Text label="Street" field={fieldOf(scope.shipping.street)} />
            <Text label="City" field={fieldOf(scope.shipping.city)} />
          </fieldset>
        </div>

        <fieldset class="card">
          <legend>Items</legend>
          {scope.lines.map((line, index) => (
            <div key={line} class="line" role="group" aria-label={`Item ${index + 1}`}>
              <Text label="Description" field={fieldOf(line.text)} />
              <Count label="Quantity" field={fieldOf(line.count)} />
              <Money label="Price" field={fieldOf(line.price)} />
              <div class="bar">
                {/* A disabled button would drop the focus. */}
                <button type="button" aria-label="Move up" aria-disabled={index === 0} n-on-click={() => this.move(index, -1)}>↑</button>
                <button type="button" aria-label="Move down" aria-disabled={index === scope.lines.length - 1} n-on-click={() => this.move(index, 1)}>↓</button>
                <button n-remove={line}>Remove</button>
              </div>
            </div>
          ))}
          <div class="bar apart">
            <button n-add="lines">Add an item</button>
            <small class="problem" n-error="lines" />
            <p>Total <output>{euros.format(totalOf(scope))}</output></p>
          </div>
        </fieldset>

        <div class="bar">
          <button class="primary" aria-disabled={state.submitting}>Save</button>
          <button type="reset">Undo changes</button>
          <p class="muted status" aria-live="polite">{state.submitting ? 'Saving…' : state.changed ? 'Unsaved changes' : this.data.saved && 'Saved'}</p>
        </div>
      </form>
    );
  }

  private async save(invoice: Values<Invoice>) {
    const result = await saveInvoice(invoice);
    if (!result.issues) {
      markSaved(this.model, invoice);
      this.data.saved = true;
    }
    return result;
  }

  private move(index: number, step: number): void {
    const { lines } = this.model.scope;
    if (lines[index + step]) lines.splice(index + step, 0, ...lines.splice(index, 1));
  }
}
