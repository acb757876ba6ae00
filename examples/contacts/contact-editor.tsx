import {
  BaseComponent, ConfirmLeave, CustomElement, GlobalProvider, handleSubmit, Inject, LifeCycle, load, markSaved, type ModelBinder, Properties, ViewModel,
} from 'enbind';
import { ContactFields } from './contact.js';
import { Notices } from './notices.js';
import { withSearch } from './search.js';
import { findContact, store } from './store.js';

/** Edits the contact of the route, or makes a new one where the route names none. */
@CustomElement('contact-editor')
@ViewModel(ContactFields)
@Properties({ contactId: '' })
@ConfirmLeave('Discard your changes?')
export default class ContactEditor extends BaseComponent<{ contactId: string; failed?: boolean }> {
  declare model: ModelBinder<ContactFields>;
  @Inject(Notices) private notices!: Notices;

  /** Chosen once, so that saving twice makes one contact. */
  private readonly newId = crypto.randomUUID();

  render() {
    const { contactId, failed } = this.data;
    const { submitting } = this.model.state;
    return (
      <form n-submit={handleSubmit(this.model, (fields) => this.save(fields))}>
        <h2 n-if={!contactId}>New contact</h2>
        <div class="field">
          <label for="name">Name</label>
          <input id="name" n-bind="name" n-trim n-ready={(input) => input.focus()} />
          <small class="error" n-error="name" />
        </div>
        <div class="field">
          <label for="email">E-mail</label>
          <input id="email" type="email" n-bind="email" />
          <small class="error" n-error="email" />
        </div>
        <div class="field">
          <label for="phone">Phone</label>
          <input id="phone" type="tel" n-bind="phone" n-trim />
          <small class="error" n-error="phone" />
        </div>
        <div class="field">
          <label for="notes">Notes</label>
          <textarea id="notes" rows={3} n-bind="notes" />
          <small class="error" n-error="notes" />
        </div>
        <p n-if={failed} class="alert" role="alert">The contact could not be saved. Please try again.</p>
        <div class="bar">
          {/* A disabled button would drop the focus. */}
          <button class="primary" aria-disabled={submitting}>{submitting ? 'Saving…' : 'Save'}</button>
          <a class="button" href={`#${withSearch(contactId ? `/contacts/${contactId}` : '/')}`}>Cancel</a>
        </div>
      </form>
    );
  }

  protected override lifeCycle(step: LifeCycle): void {
    // The model is a copy, so the store changes only on Save.
    if (step === LifeCycle.Init) load(this.model, findContact(this.data.contactId) ?? {});
  }

  private async save(fields: ContactFields): Promise<void> {
    const contact = { ...fields, id: this.data.contactId || this.newId };
    this.data.failed = false;
    try {
      await store.dispatch('SAVE', contact);
    } catch {
      this.data.failed = true;
      return;
    }
    markSaved(this.model, fields);
    this.notices.show(`Saved ${contact.name}.`);
    // A user who has typed on meanwhile is not done yet.
    if (this.isConnected && !this.model.state.changed) await GlobalProvider.navigateRoute(withSearch(`/contacts/${contact.id}`));
  }
}
