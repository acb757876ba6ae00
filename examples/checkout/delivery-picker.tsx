import { BaseComponent, CustomElement, FormControl, Properties, ShadowDOM } from 'enbind';
import { money, t } from './language.js';
import { DELIVERIES } from './shop.js';

/** The form cannot see the radios in the shadow root. It submits, resets and disables the element itself. */
@CustomElement('delivery-picker')
@ShadowDOM()
@FormControl()
@Properties({ value: '' })
export class DeliveryPicker extends BaseComponent<{ value: string; name: string; disabled: boolean }> {
  render() {
    return (
      <>
        {DELIVERIES.map(({ id, name, price }) => (
          <label key={id} part={id === this.data.value ? 'option chosen' : 'option'}>
            <input part="radio" type="radio" name="delivery" value={id} disabled={this.data.disabled} n-bind="value" />
            <b>{t(name)}</b>
            <span part="price">{money(price)}</span>
          </label>
        ))}
      </>
    );
  }
}
