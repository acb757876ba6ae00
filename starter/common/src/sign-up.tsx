import { BaseComponent, CustomElement, GlobalProvider, handleSubmit, type ModelBinder, StyleUrl, ViewModel } from 'enbind';
import { createMember } from './api.js';
import { Member } from './member.js';

const TOPICS = ['News', 'Events', 'Offers'];

@CustomElement('sign-up')
@StyleUrl('./sign-up.css')
@ViewModel(Member)
export class SignUp extends BaseComponent {
  declare model: ModelBinder<Member>;

  /** Gets a copy of the values once they are valid. The `issues` that it returns show at their fields. */
  async join(member: Member) {
    const reply = await createMember(member);
    // The user may have left while the server was busy.
    if (!reply.issues && this.isConnected) await GlobalProvider.navigateRoute(`/welcome/${encodeURIComponent(member.name)}`);
    return reply;
  }

  render() {
    const { scope, state } = this.model;
    return (
      <form n-submit={handleSubmit(this.model, (member) => this.join(member))} novalidate>
        <h1>Sign up</h1>

        <div class="summary" n-error-summary>
          <h2>There is a problem</h2>
        </div>

        <label for="name">Name</label>
        <input id="name" autocomplete="name" n-bind="name" n-trim />
        <small n-error="name" />

        <label for="email">E-mail</label>
        <input id="email" type="email" autocomplete="email" n-bind="email" />
        <small n-error="email" />

        <label for="age">Age (optional)</label>
        <input id="age" type="number" n-bind="age" />
        <small n-error="age" />

        <fieldset>
          <legend>Topics ({scope.topics.length} chosen)</legend>
          {TOPICS.map((topic) => (
            <label key={topic}>
              <input type="checkbox" value={topic} n-bind="topics" /> {topic}
            </label>
          ))}
        </fieldset>

        <button disabled={state.submitting}>{state.submitting ? 'Joining…' : 'Join'}</button>
      </form>
    );
  }
}
