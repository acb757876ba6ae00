import { BaseComponent, CustomElement, GlobalProvider, type ModelBinder, Properties, Select, ViewModel } from 'enbind';
import { choicesOf, type Field, fieldsOf, groupsOf } from './fields.js';
import { ModelTable } from './model-table.js';
import { Product, SAMPLES } from './product.js';

const FIELDS = fieldsOf(Product);
const GROUPS = [...groupsOf(FIELDS)];

@CustomElement('product-manager')
@ViewModel(Product)
@Properties({ products: SAMPLES })
class ProductManager extends BaseComponent<{ products: Product[] }> {
  declare model: ModelBinder<Product>;
  @Select('form :is(input, select)') private firstControl!: HTMLElement;

  private get isNew(): boolean {
    return this.data.products.every(({ id }) => id !== this.model.scope.id);
  }

  render() {
    return (
      <div class="stack">
        <h1>Products</h1>
        <ModelTable class="card stack" fields={FIELDS} rows={this.data.products} n-on-edit={(event: CustomEvent<Product>) => this.edit(event.detail)} />
        <form class="card stack" n-submit={() => this.save()}>
          <h2>{this.isNew ? 'New product' : 'Edit product'}</h2>
          {GROUPS.map(([name, fields]) => (
            <fieldset key={name}>
              <legend>{name}</legend>
              <div class="fields">{fields.map((field) => this.renderField(field))}</div>
            </fieldset>
          ))}
          <div class="bar">
            <button class="primary">Save</button>
            <button type="button" n-on-click={() => this.edit(new Product())}>Cancel</button>
          </div>
        </form>
      </div>
    );
  }

  private renderField(field: Field<keyof Product>) {
    const { key, display, placeholder, readOnly, templateHint } = field;
    const choices = choicesOf(field);
    const id = `field-${key}`;
    const hintId = display.description && `hint-${key}`;

    return (
      <div key={key} class="field">
        <label for={id}>{display.text}</label>
        <select n-if={choices} id={id} disabled={readOnly} aria-describedby={hintId} n-bind={this.model.scope[key]}>
          <option value="">Choose…</option>
          {choices?.map((choice) => <option key={choice}>{choice}</option>)}
        </select>
        <input
          n-else
          id={id}
          type={templateHint?.name ?? 'text'}
          step="any"
          placeholder={placeholder}
          readonly={readOnly}
          aria-describedby={hintId}
          n-bind={this.model.scope[key]}
        />
        <small n-if={hintId} id={hintId} class="hint">{display.description}</small>
        <small class="error" n-error={this.model.scope[key]} />
      </div>
    );
  }

  /** The form gets a copy, so that the table changes only on Save. */
  private edit(product: Product): void {
    this.model.scope = Object.assign(new Product(), product);
    this.firstControl.focus();
  }

  private save(): void {
    const { products } = this.data;
    const saved = Object.assign(new Product(), this.model.scope);
    this.data.products = this.isNew ? [...products, saved] : products.map((product) => (product.id === saved.id ? saved : product));
    this.model.scope = new Product();
  }
}

GlobalProvider.bootstrap({ components: [ModelTable, ProductManager] });
