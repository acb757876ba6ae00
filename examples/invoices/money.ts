import { numberFormat } from 'enbind';

export const euros = numberFormat('en-IE', { style: 'currency', currency: 'EUR' });
