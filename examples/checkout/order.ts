// The form and the server both check an order with these classes.
import { Accept, Compare, Custom, Email, MaxLength, MaxSize, MinLength, Pattern, Range, Required, Translate, Validate } from 'enbind';
import { dictionary } from './language.js';
import { COUNTRIES, COUPON_DISCOUNT, coupons, DELIVERIES, priceOf, PRODUCTS } from './shop.js';

export const ARTWORK_TYPES = 'image/png,image/jpeg';
const NOT_PRINTABLE = 'Choose a PNG or JPEG of up to 2 MB.';
const TOO_LONG = 'Use at most 80 characters.';

function checkCoupon(code: string, { signal }: { signal: AbortSignal }): Promise<string | undefined> | undefined {
  if (code) return coupons.exists(code, signal).then((exists) => (exists ? undefined : 'We could not confirm this coupon.'));
}

@Translate(dictionary)
export class Address {
  @Required() @MaxLength(80, TOO_LONG) name = '';
  @Required() @MaxLength(80, TOO_LONG) street = '';
  @Required() @Pattern(/^\d{4,5}$/, 'Enter 4 or 5 digits.') postcode = '';
  @Required() @MaxLength(80, TOO_LONG) city = '';

  @Required('Choose a country.')
  @Custom(({ country }: Address) => !country || COUNTRIES.includes(country), 'Choose a country.')
  country = '';
}

@Translate(dictionary)
export class LineItem {
  @Required('Choose a product.')
  @Custom(({ product }: LineItem) => !product || priceOf(PRODUCTS, product) !== undefined, 'Choose a product.')
  product = '';

  @Required('Enter 1 to 20.')
  @Range(1, 20, 'Enter 1 to 20.')
  @Custom(({ quantity }: LineItem) => Number.isInteger(quantity ?? 0), 'Enter 1 to 20.')
  quantity: number | null = 1;

  get price(): number {
    return (priceOf(PRODUCTS, this.product) ?? 0) * Math.max(this.quantity ?? 0, 0);
  }
}

@Translate(dictionary)
export class Order {
  @Required('Add at least one item.') items: LineItem[] = [new LineItem()];

  @Accept(ARTWORK_TYPES, NOT_PRINTABLE) @MaxSize(2_000_000, NOT_PRINTABLE)
  artwork: File | null = null;

  @Required() @Email() email = '';
  @Required() @MinLength(8, 'Use at least 8 characters.') password = '';
  @Required() @Compare('password', 'The passwords do not match.') confirmation = '';

  address = new Address();

  @Required('Choose a delivery.')
  @Custom(({ delivery }: Order) => !delivery || priceOf(DELIVERIES, delivery) !== undefined, 'Choose a delivery.')
  delivery = '';

  @Validate(checkCoupon)
  coupon = '';

  @Required('Accept the terms to order.') terms = false;
}

export function billOf(order: Order, hasCoupon: boolean) {
  const goods = order.items.reduce((sum, item) => sum + item.price, 0);
  const discount = hasCoupon ? Math.round(goods * COUPON_DISCOUNT) : 0;
  const delivery = priceOf(DELIVERIES, order.delivery) ?? 0;
  return { goods, discount, delivery, total: goods - discount + delivery };
}

/** The server's answer to an order that it has taken. */
export interface Receipt {
  number: number;
  total: number;
  artwork?: string;
}
