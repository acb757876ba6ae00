import { BaseComponent, CustomElement, Properties, Styles } from 'enbind';
import { type Invoice, totalOf } from './invoice.js';
import { euros } from './money.js';

@CustomElement('invoice-list')
@Properties({ invoices: [] })
@Styles(`
  :host { display: grid; gap: 1rem; outline: none }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 0.5rem; text-align: left }
  :is(th, td):last-child { text-align: right }
  tbody tr { border-top: 1px solid var(--line) }
`)
export class InvoiceList extends BaseComponent<{ invoices: Invoice[] }> {
  render() {
    return (
      <>
        <header class="bar apart">
          <h1>Invoices</h1>
          <a class="button primary" href="#/invoices/new">New invoice</a>
        </header>
        <div class="card">
          <table>
            <thead>
              <tr><th>Number</th><th>Customer</th><th>Due</th><th>Total</th></tr>
            </thead>
            <tbody>
              {this.data.invoices.map((invoice) => (
                <tr key={invoice.id}>
                  <td><a href={`#/invoices/${invoice.id}`}>{invoice.number}</a></td>
                  <td>{invoice.customer}</td>
                  <td>{invoice.due}</td>
                  <td>{euros.format(totalOf(invoice))}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </>
    );
  }
}
