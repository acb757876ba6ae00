import { GlobalProvider } from 'enbind';
import { CheckoutForm } from './checkout-form.js';
import { DeliveryPicker } from './delivery-picker.js';

// server.ts has rendered the form. The components take over its nodes, and whatever has been typed into them.
GlobalProvider.bootstrap({ components: [DeliveryPicker, CheckoutForm], hydrate: true });
