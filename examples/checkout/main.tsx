import { GlobalProvider } from 'enbind';
import { CheckoutForm } from './checkout-form.js';
import { DeliveryPicker } from './delivery-picker.js';
import { language, t } from './language.js';

document.documentElement.lang = language;
document.title = t('Checkout');
GlobalProvider.bootstrap({ components: [DeliveryPicker, CheckoutForm] });
