import { BaseComponent, CustomElement, fieldOf, handleSubmit, type ModelBinder, Properties, type SubmitResult, type Values, ViewModel } from 'enbind';
import { DeliveryPicker } from './delivery-picker.js';
import { Labelled, PasswordField, TextField } from './fields.js';
import { chooseLanguage, type Language, language, money, t } from './language.js';
import { ARTWORK_TYPES, billOf, Order, type Receipt } from './order.js';
import { COUNTRIES, PRODUCTS } from './shop.js';

interface Data {
  receipt: Receipt | null;
}

/** Without JavaScript it posts the form, and the server sends that back in the other language. */
function LanguageButton({ code, name }: { code: Language; name: string }) {
  const choose = (event: Event): void => {
    event.preventDefault();
    chooseLanguage(code);
  };
  return <button name="refresh" formaction={`?lang=${code}`} formnovalidate lang={code} aria-current={language() === code} n-on-click={choose}>{name}</button>;
}

@CustomElement('checkout-form')
@ViewModel(Order)
@Properties<Data>({ receipt: null })
export class CheckoutForm extends BaseComponent<Data> {
  declare model: ModelBinder<Order>;

  render() {
    if (this.data.receipt) return this.renderReceipt(this.data.receipt);
    const { scope } = this.model;

    return (
      <form class="checkout" n-names method="post" action={`?lang=${language()}`} enctype="multipart/form-data" n-submit={handleSubmit(this.model, (order) => this.send(order))}>
        {/* Enter presses the first submit button, which must be one that orders. */}
        <input type="submit" hidden />
        <header class="bar apart wide">
          <h1>{t('Checkout')}</h1>
          <nav class="bar" aria-label={t('Language')}>
            <LanguageButton code="en" name="English" />
            <LanguageButton code="de" name="Deutsch" />
          </nav>
        </header>
        <div class="alert wide" n-error-summary><h2>{t('The order has not been placed')}</h2></div>

        <div class="stack">
          <fieldset class="card">
            <legend>{t('Items')}</legend>
            {scope.items.map((item, index) => (
              <div key={item} class="item" role="group" aria-label={`${t('Item')} ${index + 1}`}>
                <Labelled id={`product-${index}`} label="Product" field={fieldOf(item.product)}>
                  <select id={`product-${index}`} n-bind={item.product}>
                    <option value="">{t('Choose…')}</option>
                    {PRODUCTS.map(({ id, name, price }) => <option key={id} value={id}>{t(name)}, {money(price)}</option>)}
                  </select>
                </Labelled>
                <Labelled id={`quantity-${index}`} label="Quantity" field={fieldOf(item.quantity)}>
                  <input id={`quantity-${index}`} type="number" min="1" max="20" n-bind={item.quantity} />
                </Labelled>
                <button n-remove={item}>{t('Remove')}</button>
              </div>
            ))}
            <div>
              <button n-add="items">{t('Add an item')}</button>
              <small class="error" n-error="items" />
            </div>
            <Labelled id="artwork" label="Artwork to print (optional)" field={fieldOf(scope.artwork)}>
              <input id="artwork" type="file" accept={ARTWORK_TYPES} n-bind="artwork" />
            </Labelled>
          </fieldset>

          <fieldset class="card">
            <legend>{t('Account')}</legend>
            <div class="fields">
              <Labelled id="email" label="E-mail" field={fieldOf(scope.email)} wide>
                <input id="email" type="email" autocomplete="email" n-bind="email" />
              </Labelled>
              <PasswordField id="password" label="Password" field={fieldOf(scope.password)} />
              <PasswordField id="confirmation" label="Repeat the password" field={fieldOf(scope.confirmation)} />
            </div>
          </fieldset>

          <fieldset class="card">
            <legend>{t('Address')}</legend>
            <div class="fields">
              <TextField id="full-name" label="Full name" autocomplete="shipping name" field={fieldOf(scope.address.name)} wide />
              <TextField id="street" label="Street" autocomplete="shipping address-line1" field={fieldOf(scope.address.street)} />
              <TextField id="postcode" label="Postcode" autocomplete="shipping postal-code" inputmode="numeric" field={fieldOf(scope.address.postcode)} />
              <TextField id="city" label="City" autocomplete="shipping address-level2" field={fieldOf(scope.address.city)} />
              <Labelled id="country" label="Country" field={fieldOf(scope.address.country)}>
                <select id="country" autocomplete="shipping country-name" n-bind="address.country">
                  <option value="">{t('Choose…')}</option>
                  {COUNTRIES.map((country) => <option key={country} value={country}>{t(country)}</option>)}
                </select>
              </Labelled>
            </div>
          </fieldset>

          <section class="card">
            <h2 id="delivery-title">{t('Delivery')}</h2>
            <DeliveryPicker role="radiogroup" aria-labelledby="delivery-title" n-bind="delivery" />
            <small class="error" n-error="delivery" />
          </section>
        </div>

        {this.renderSummary()}
      </form>
    );
  }

  private renderSummary() {
    const { scope, state } = this.model;
    const coupon = fieldOf(scope.coupon);
    const hasCoupon = coupon.value !== '' && !coupon.pending && coupon.errors.length === 0;
    const bill = billOf(scope, hasCoupon);

    return (
      <section id="total" class="card summary">
        <h2>{t('Summary')}</h2>
        <Labelled id="coupon" label="Coupon (optional)" field={coupon}>
          <input id="coupon" autocomplete="off" aria-describedby="coupon-status" n-bind="coupon" n-trim n-debounce="300" />
          <small id="coupon-status" class="hint" role="status">
            {t(coupon.pending ? 'Checking…' : hasCoupon ? 'Coupon accepted.' : 'Try WELCOME10.')}
          </small>
        </Labelled>
        <dl class={{ blank: bill.goods === 0 }}>
          <div><dt>{t('Items')}</dt><dd>{money(bill.goods)}</dd></div>
          <div n-if={hasCoupon}><dt>{t('Discount')}</dt><dd>−{money(bill.discount)}</dd></div>
          <div><dt>{t('Delivery')}</dt><dd>{money(bill.delivery)}</dd></div>
          <div class="total"><dt>{t('Total')}</dt><dd>{money(bill.total)}</dd></div>
        </dl>
        <div class="without-script">
          <button name="refresh" formaction={`?lang=${language()}#total`} formnovalidate>{t('Update the total')}</button>
          <p class="hint">{t('Without JavaScript, the total follows your choices when you update it. Enter the passwords and the artwork last.')}</p>
        </div>
        <label class="choice"><input type="checkbox" n-bind="terms" /> {t('I accept the terms of sale')}</label>
        <small class="error" n-error="terms" />
        {/* A disabled button would drop the focus. */}
        <button class="primary" aria-disabled={state.submitting}>{t(state.submitting ? 'Sending…' : 'Place the order')}</button>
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
        <form n-submit={() => this.setData('receipt', null)}>
          <button formnovalidate name="lang" value={language()}>{t('Start another order')}</button>
        </form>
      </section>
    );
  }

  /** `handleSubmit` calls this only when every rule has passed, and shows the issues that it returns at their fields. */
  private async send({ artwork, ...order }: Values<Order>): Promise<SubmitResult | undefined> {
    const body = new FormData();
    body.set('order', JSON.stringify(order));
    if (artwork) body.set('artwork', artwork);
    const answer = await fetch('/api/checkout/orders', { method: 'POST', body })
      .then((response) => (response.ok || response.status === 422 ? response.json() : Promise.reject(Error(response.statusText))))
      .catch(() => ({ issues: [{ message: t('The order could not be sent. Please try again.') }] }));
    if (answer.issues) return answer;
    this.data.receipt = answer;
    this.model.scope = new Order();
  }
}
