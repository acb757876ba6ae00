import { BaseComponent, CustomElement, GlobalProvider, Select } from 'enbind';
import { currentSearch, withSearch } from './search.js';
import { store } from './store.js';

@CustomElement('contact-list')
export class ContactList extends BaseComponent {
  @Select('.detail') private detail!: HTMLElement;

  render() {
    const { contacts, phase } = store.state;
    const search = currentSearch();
    const shown = contacts
      .filter(({ name, email }) => `${name} ${email}`.toLowerCase().includes(search.toLowerCase()))
      .sort((a, b) => a.name.localeCompare(b.name));

    return (
      <>
        <header class="bar apart wide">
          <h1>Contacts</h1>
          <a class="button primary" href={`#${withSearch('/new')}`}>New contact</a>
        </header>
        <nav class="card stack" aria-label="Contacts">
          <form role="search" n-submit={(data) => GlobalProvider.navigateRoute(withSearch('/', String(data.get('q')).trim()))}>
            <input type="search" name="q" value={search} placeholder="Search, then Enter" aria-label="Search" />
          </form>
          <p n-if={phase === 'loading'} class="muted">Loading…</p>
          <p n-else-if={phase === 'failed'} class="alert" role="alert">
            The contacts could not be loaded. <button n-on-click={() => store.dispatch('LOAD')}>Try again</button>
          </p>
          <p n-else-if={shown.length === 0} class="muted">No contact found.</p>
          <ul n-else>
            {shown.map(({ id, name, email }) => (
              <li key={id}>
                <a href={`#${withSearch(`/contacts/${id}`)}`} n-link class={{ open: id === GlobalProvider.route.params.contactId }}>
                  <b>{name}</b> <small>{email}</small>
                </a>
              </li>
            ))}
          </ul>
        </nav>
        <section class="card detail" aria-label="Details" tabindex="-1" n-router-outlet="detail">
          <p class="muted">Pick a contact.</p>
        </section>
      </>
    );
  }

  /** An editor keeps the focus that it has taken, and a search the one that it has. */
  async showDetail(): Promise<void> {
    await this.updateComplete;
    if (this.querySelector('form:focus-within')) return;
    this.detail.focus({ preventScroll: true });
    this.detail.scrollIntoView({ block: 'nearest' });
  }
}
