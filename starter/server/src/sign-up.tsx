import { BaseComponent, CustomElement, type ModelBinder, StyleUrl, ViewModel } from 'enbind';
import { Member } from './member.js';

const TOPICS = ['News', 'Events', 'Offers'];

/** The browser posts this form by itself, with or without JavaScript, to the action in handle.ts. */
@CustomElement('sign-up')
@StyleUrl('./sign-up.css')
@ViewModel(Member)
export class SignUp extends BaseComponent {
  declare model: ModelBinder<Member>;

  render() {
    const { scope } = this.model;
    return (
      <form n-names method="post" novalidate>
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

        <button>Join</button>
      </form>
    );
  }
}
