import { BaseComponent, CustomElement, Properties } from 'enbind';
import { money, t } from './language.js';
import { DELIVERIES } from './shop.js';

/** It has no shadow root, so the form posts its radios even without JavaScript. `n-names` names them after the field that it is bound to. */
@CustomElement('delivery-picker')
@Properties({ value: '' })
export class DeliveryPicker extends BaseComponent<{ value: string }> {
  render() {
    return (
      <>
        {DELIVERIES.map(({ id, name, price }) => (
          <label key={id}>
            <input type="radio" value={id} n-bind="value" />
            <b>{t(name)}</b>
            <span class="price">{money(price)}</span>
          </label>
        ))}
      </>
    );
  }
}
