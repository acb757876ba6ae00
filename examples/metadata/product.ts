// Add a field with a hint here, and both the form and the table have it.
import { Display, DisplayGroup, Filterable, Hidden, MaxLength, Placeholder, Range, ReadOnly, Required, Sortable, TemplateHint } from 'enbind';

export class Product {
  @Hidden()
  id: string = crypto.randomUUID();

  @Display('Name', 1) @DisplayGroup('Description', 1)
  @Placeholder('As on the label') @Sortable() @Filterable()
  @Required() @MaxLength(40)
  name = '';

  @Display('Category', 2) @DisplayGroup('Description', 1)
  @TemplateHint('select', ['Garden', 'Kitchen', 'Office']) @Sortable() @Filterable()
  @Required()
  category = '';

  @Display('Price', 3, 'In euros, with tax') @DisplayGroup('Sales', 2)
  @TemplateHint('number') @Sortable()
  @Required() @Range(0, 1000)
  price: number | null = null;

  @Display('Added', 4, 'Set by the system') @DisplayGroup('Sales', 2)
  @TemplateHint('date') @ReadOnly() @Sortable()
  added = new Date().toISOString().slice(0, 10);

  @Display('In stock', 5) @DisplayGroup('Sales', 2)
  @TemplateHint('checkbox')
  inStock = true;
}

export const SAMPLES: Product[] = [
  { name: 'Watering can', category: 'Garden', price: 14.5, added: '2024-03-02' },
  { name: 'Desk lamp', category: 'Office', price: 39, added: '2024-01-18' },
  { name: 'Kettle', category: 'Kitchen', price: 120, added: '2024-05-27', inStock: false },
  { name: 'Notebook', category: 'Office', price: 4.25, added: '2023-11-09' },
  { name: 'Garden lamp', category: 'Garden', price: 22, added: '2024-04-11' },
].map((values) => Object.assign(new Product(), values));
