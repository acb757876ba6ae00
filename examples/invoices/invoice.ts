// The editor and the server both check an invoice with these classes.
import { MaxLength, Range, Required, Validate, type Values, When } from 'enbind';

/** Whether another invoice has the number. The page asks the server, and the server looks it up. */
export const numbers = {
  async isTaken(number: string, id: string, signal: AbortSignal): Promise<boolean> {
    const response = await fetch(`/api/invoices/taken?${new URLSearchParams({ number, id })}`, { signal });
    if (!response.ok) throw Error(`The server answered ${response.status}.`);
    return response.json();
  },
};

export class Address {
  @Required('Enter the street to ship to.') street = '';
  @Required('Enter the city to ship to.') city = '';
}

export class Line {
  @Required('Say what the item is.') @MaxLength(80) text = '';
  @Required('Enter a quantity.') @Range(1, 999, 'Enter a quantity from 1 to 999.') count: number | null = 1;

  @Required('Enter a price.')
  @Range(0, 1_000_000, 'Enter a price from 0 to a million.')
  @Validate((price: number | null) => price === 0 && 'This item is free.', { warning: true })
  price: number | null = null;
}

export class Invoice {
  id = '';

  @Required('Enter the invoice number.')
  @Validate<string, Invoice>(async (number, { model, signal }) => ((await numbers.isTaken(number, model.id, signal)) ? `${number} is taken.` : undefined))
  number = '';

  @Required('Enter the customer.') customer = '';
  @Required('Enter the date of issue.') issued = '';

  @Required('Enter the due date.')
  @Validate<string, Invoice>((due, { model }) => due < model.issued && 'The due date is before the date of issue.')
  due = '';

  shipElsewhere = false;
  @When((invoice: Invoice) => invoice.shipElsewhere) shipping = new Address();
  @Required('Add at least one item.') lines: Line[] = [new Line()];
}

export function totalOf({ lines }: Values<Invoice>): number {
  return lines.reduce((sum, line) => sum + (line.count ?? 0) * (line.price ?? 0), 0);
}
