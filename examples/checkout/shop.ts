// What the shop offers. Prices are in cents.
export interface Offer {
  id: string;
  name: string;
  price: number;
}

export const PRODUCTS: Offer[] = [
  { id: 'mug', name: 'Mug', price: 1200 },
  { id: 'poster', name: 'Poster', price: 1850 },
  { id: 'bag', name: 'Tote bag', price: 900 },
];

export const DELIVERIES: Offer[] = [
  { id: 'pickup', name: 'Pick-up', price: 0 },
  { id: 'standard', name: 'Standard', price: 490 },
  { id: 'express', name: 'Express', price: 1200 },
];

export const COUNTRIES = ['Austria', 'France', 'Germany'];

export const COUPON_DISCOUNT = 0.1;

export function priceOf(offers: Offer[], id: string): number | undefined {
  return offers.find((offer) => offer.id === id)?.price;
}

/** Only the server knows the codes. The page asks it, and server.ts puts its own look-up here. */
export const coupons = {
  async exists(code: string, signal?: AbortSignal): Promise<boolean> {
    const response = await fetch(`/api/checkout/coupon?${new URLSearchParams({ code })}`, { signal });
    return response.ok && (await response.json()) === true;
  },
};
