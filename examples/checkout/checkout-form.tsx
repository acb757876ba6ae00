import { BaseComponent, CustomElement, type ModelBinder, Properties, type Renderable, type SchemaIssue, Select, ViewModel } from 'enbind';
import { DeliveryPicker } from './delivery-picker.js';
import { language, money, t } from './language.js';
import { ARTWORK_TYPES, billOf, LineItem, Order, type Receipt } from './order.js';
import { COUNTRIES, PRODUCTS } from './shop.js';

interface Data {
  sending: boolean;
  /** Why the server has not taken the order. */
  issues: readonly SchemaIssue[];
  receipt: Receipt | null;
}

function Field({ id, label, wide, children }: { id: string; label: string; wide?: boolean; children: Renderable }) {
  return (
    <div class={{ field: true, wide }}>
      <label for={id}>{t(label)}</label>
      {children}
    </div>
  );
}

@CustomElement('checkout-form')
@ViewModel(Order)
@Properties<Data>({ sending: false, issues: [], receipt: null })
export class CheckoutForm extends BaseComponent<Data> {
  declare model: ModelBinder<Order>;
  @Select('.add-item') private addButton!: HTMLButtonElement;

  render() {
    if (this.data.receipt) return this.renderReceipt(this.data.receipt);

    return (
      <form class="checkout" n-submit={(data) => this.send(data)}>
        <header class="bar apart wide">
          <h1>{t('Checkout')}</h1>
          <nav class="bar" aria-label={t('Language')}>
            <a href="?lang=en" lang="en" aria-current={language === 'en'}>English</a>
            <a href="?lang=de" lang="de" aria-current={language === 'de'}>Deutsch</a>
          </nav>
        </header>

        <div class="stack">
          <fieldset class="card">
            <legend>{t('Items')}</legend>
            {this.model.scope.items.map((item, index) => (
              <div key={item} class="item" role="group" aria-label={`${t('Item')} ${index + 1}`}>
                <Field id={`product-${index}`} label="Product">
                  <select id={`product-${index}`} n-bind={item.product}>
                    <option value="">{t('Choose…')}</option>
                    {PRODUCTS.map(({ id, name, price }) => <option key={id} value={id}>{t(name)}, {money(price)}</option>)}
                  </select>
                  <small class="error" n-error={item.product} />
                </Field>
                <Field id={`quantity-${index}`} label="Quantity">
                  <input id={`quantity-${index}`} type="number" min="1" max="20" n-bind={item.quantity} />
                  <small class="error" n-error={item.quantity} />
                </Field>
                <button type="button" n-on-click={() => this.removeItem(index)}>{t('Remove')}</button>
              </div>
            ))}
            <div>
              <button type="button" class="add-item" n-on-click={() => this.addItem()}>{t('Add an item')}</button>
              <small class="error" n-error="items" />
            </div>
            <Field id="artwork" label="Artwork to print (optional)">
              <input id="artwork" name="artwork" type="file" accept={ARTWORK_TYPES.join()} n-bind="artwork" />
              <small class="error" n-error="artwork" />
            </Field>
          </fieldset>

          <fieldset class="card">
            <legend>{t('Account')}</legend>
            <div class="fields">
              <Field id="email" label="E-mail" wide>
                <input id="email" type="email" autocomplete="email" n-bind="email" />
                <small class="error" n-error="email" />
              </Field>
              <Field id="password" label="Password">
                <input id="password" type="password" autocomplete="new-password" n-bind="password" />
                <small class="error" n-error="password" />
              </Field>
              <Field id="confirmation" label="Repeat the password">
                <input id="confirmation" type="password" autocomplete="new-password" n-bind="confirmation" />
                <small class="error" n-error="confirmation" />
              </Field>
            </div>
          </fieldset>

          <fieldset class="card">
            <legend>{t('Address')}</legend>
            <div class="fields">
              <Field id="full-name" label="Full name" wide>
                <input id="full-name" autocomplete="shipping name" n-bind="address.name" n-trim />
                <small class="error" n-error="address.name" />
              </Field>
              <Field id="street" label="Street">
                <input id="street" autocomplete="shipping address-line1" n-bind="address.street" n-trim />
                <small class="error" n-error="address.street" />
              </Field>
              <Field id="postcode" label="Postcode">
                <input id="postcode" inputmode="numeric" autocomplete="shipping postal-code" n-bind="address.postcode" n-trim />
                <small class="error" n-error="address.postcode" />
              </Field>
              <Field id="city" label="City">
                <input id="city" autocomplete="shipping address-level2" n-bind="address.city" n-trim />
                <small class="error" n-error="address.city" />
              </Field>
              <Field id="country" label="Country">
                <select id="country" autocomplete="shipping country-name" n-bind="address.country">
                  <option value="">{t('Choose…')}</option>
                  {COUNTRIES.map((country) => <option key={country} value={country}>{t(country)}</option>)}
                </select>
                <small class="error" n-error="address.country" />
              </Field>
            </div>
          </fieldset>

          <section class="card">
            <h2 id="delivery-title">{t('Delivery')}</h2>
            <DeliveryPicker name="delivery" role="radiogroup" aria-labelledby="delivery-title" n-bind="delivery" />
            <small class="error" n-error="delivery" />
          </section>
        </div>

        {this.renderSummary()}
      </form>
    );
  }

  private renderSummary() {
    const { sending, issues } = this.data;
    const { scope, state } = this.model;
    const isChecking = state.state.coupon.pending;
    const hasCoupon = scope.coupon !== '' && !isChecking && state.errors.coupon.length === 0;
    const bill = billOf(scope, hasCoupon);

    return (
      <section class="card summary">
        <h2>{t('Summary')}</h2>
        <Field id="coupon" label="Coupon (optional)">
          <input id="coupon" autocomplete="off" aria-describedby="coupon-status" n-bind="coupon" n-trim n-debounce="300" />
          <small id="coupon-status" class="hint" role="status">
            {t(isChecking ? 'Checking…' : hasCoupon ? 'Coupon accepted.' : 'Try WELCOME10.')}
          </small>
          <small class="error" n-error="coupon" />
        </Field>
        <dl>
          <div><dt>{t('Items')}</dt><dd>{money(bill.goods)}</dd></div>
          <div n-if={hasCoupon}><dt>{t('Discount')}</dt><dd>−{money(bill.discount)}</dd></div>
          <div><dt>{t('Delivery')}</dt><dd>{money(bill.delivery)}</dd></div>
          <div class="total"><dt>{t('Total')}</dt><dd>{money(bill.total)}</dd></div>
        </dl>
        <label class="choice"><input type="checkbox" n-bind="terms" /> {t('I accept the terms of sale')}</label>
        <small class="error" n-error="terms" />
        <div class="alert" role="alert" n-if={issues.length > 0}>
          {issues.map(({ message, path: [field, index] }) => (
            <p>{field === 'items' && typeof index === 'number' && `${t('Item')} ${index + 1}: `}{t(message)}</p>
          ))}
        </div>
        {/* A disabled button would drop the focus. */}
        <button class="primary" aria-disabled={sending}>{t(sending ? 'Sending…' : 'Place the order')}</button>
      </section>
    );
  }

  private renderReceipt({ number, total, artwork }: Receipt) {
    return (
      <section class="card receipt">
        <h1 tabindex="-1" n-ready={(heading) => heading.focus()}>{t('Thank you')}</h1>
        <dl>
          <div><dt>{t('Order number')}</dt><dd>{number}</dd></div>
          <div n-if={artwork}><dt>{t('Artwork')}</dt><dd>{artwork}</dd></div>
          <div class="total"><dt>{t('Total')}</dt><dd>{money(total)}</dd></div>
        </dl>
        <button n-on-click={() => this.setData('receipt', null)}>{t('Start another order')}</button>
      </section>
    );
  }

  private async addItem(): Promise<void> {
    const count = this.model.scope.items.push(new LineItem());
    await this.updateComplete;
    this.querySelector<HTMLElement>(`#product-${count - 1}`)?.focus();
  }

  private removeItem(index: number): void {
    this.model.scope.items.splice(index, 1);
    this.addButton.focus();
  }

  /** `n-submit` calls this only when every rule has passed, the async one included. */
  private async send(body: FormData): Promise<void> {
    if (this.data.sending) return;
    this.data.sending = true;
    this.data.issues = [];
    body.set('order', JSON.stringify(this.model.scope));
    try {
      const response = await fetch('/api/checkout/orders', { method: 'POST', body });
      if (response.ok) {
        this.data.receipt = await response.json();
        this.model.scope = new Order();
      } else {
        this.data.issues = (await response.json()).issues;
      }
    } catch {
      this.data.issues = [{ message: 'The order could not be sent. Please try again.', path: [] }];
    } finally {
      this.data.sending = false;
    }
  }
}
