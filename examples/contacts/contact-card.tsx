import { BaseComponent, CustomElement, GlobalProvider, Inject, Properties } from 'enbind';
import type { Contact } from './contact.js';
import { Notices } from './notices.js';
import { withSearch } from './search.js';
import { findContact, store } from './store.js';

@CustomElement('contact-card')
@Properties({ contactId: '' })
export class ContactCard extends BaseComponent<{ contactId: string }> {
  @Inject(Notices) private notices!: Notices;

  render() {
    if (store.state.phase !== 'ready') return null;
    const contact = findContact(this.data.contactId);
    if (!contact) return <p class="muted">There is no such contact.</p>;

    return (
      <article class="stack">
        <header class="bar">
          <span class="avatar" aria-hidden="true">{[...contact.name][0]}</span>
          <h2>{contact.name}</h2>
        </header>
        {/* An outlet shows its own children while no route aims at it. */}
        <div n-router-outlet="panel">
          <dl>
            <dt>E-mail</dt>
            <dd><a href={`mailto:${contact.email}`}>{contact.email}</a></dd>
            <dt>Phone</dt>
            <dd>{contact.phone || '–'}</dd>
            <dt>Notes</dt>
            <dd>{contact.notes || '–'}</dd>
          </dl>
          <div class="bar">
            <a class="button" href={`#${withSearch(`/contacts/${contact.id}/edit`)}`}>Edit</a>
            <button n-on-click={() => this.discard(contact)}>Delete</button>
          </div>
        </div>
      </article>
    );
  }

  private async discard(contact: Contact): Promise<void> {
    if (!confirm(`Delete ${contact.name}?`)) return;
    try {
      await store.dispatch('REMOVE', contact);
    } catch {
      return this.notices.show(`${contact.name} could not be deleted.`);
    }
    this.notices.show(`Deleted ${contact.name}.`);
    if (this.isConnected) await GlobalProvider.navigateRoute(withSearch('/'));
  }
}
