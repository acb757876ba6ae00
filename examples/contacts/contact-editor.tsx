import { BaseComponent, CustomElement, GlobalProvider, Inject, LifeCycle, type ModelBinder, Properties, ViewModel } from 'enbind';
import { ContactFields } from './contact.js';
import { Notices } from './notices.js';
import { withSearch } from './search.js';
import { findContact, store } from './store.js';

/** Edits the contact of the route, or makes a new one where the route names none. */
@CustomElement('contact-editor')
@ViewModel(ContactFields)
@Properties({ contactId: '' })
export default class ContactEditor extends BaseComponent<{ contactId: string; failed?: boolean }> {
  declare model: ModelBinder<ContactFields>;
  @Inject(Notices) private notices!: Notices;

  /** Chosen once, so that saving twice makes one contact. */
  private readonly newId = crypto.randomUUID();
  /** The model as it was loaded or last saved, as JSON. */
  private saved = '';
  private guard?: AbortController;

  private get isEdited(): boolean {
    return JSON.stringify(this.model.scope) !== this.saved;
  }

  render() {
    const { contactId, failed } = this.data;
    return (
      <form n-submit={() => this.save()}>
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
          <button class="primary">Save</button>
          <a class="button" href={`#${withSearch(contactId ? `/contacts/${contactId}` : '/')}`}>Cancel</a>
        </div>
      </form>
    );
  }

  protected override lifeCycle(step: LifeCycle): void {
    if (step === LifeCycle.Init) {
      // A copy, so that the store changes only on Save.
      this.model.scope = Object.assign(new ContactFields(), findContact(this.data.contactId));
      this.saved = JSON.stringify(this.model.scope);
    }
    if (step === LifeCycle.Connect) this.startGuard();
    if (step === LifeCycle.Disconnect) this.guard?.abort();
  }

  /** Asks before edits are lost: to a link, to Back, or to leaving the page. */
  private startGuard(): void {
    const { signal } = (this.guard = new AbortController());
    const onNavigate = (event: Event) => {
      if (this.isEdited && !confirm('Discard your changes?')) event.preventDefault();
    };
    const onUnload = (event: Event) => {
      if (this.isEdited) event.preventDefault();
    };
    GlobalProvider.routerAction.addEventListener('navigate', onNavigate, { signal });
    window.addEventListener('beforeunload', onUnload, { signal });
  }

  private async save(): Promise<void> {
    const contact = { ...this.model.scope, id: this.data.contactId || this.newId };
    const sent = JSON.stringify(this.model.scope);
    this.data.failed = false;
    try {
      await store.dispatch('SAVE', contact);
    } catch {
      this.data.failed = true;
      return;
    }
    this.saved = sent;
    this.notices.show(`Saved ${contact.name}.`);
    if (this.isConnected) await GlobalProvider.navigateRoute(withSearch(`/contacts/${contact.id}`));
  }
}
