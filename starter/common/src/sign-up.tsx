import { BaseComponent, CustomElement, GlobalProvider, type ModelBinder, ViewModel } from 'enbind';
import { Member } from './member.js';

const TOPICS = ['News', 'Events', 'Offers'];

@CustomElement('sign-up')
@ViewModel(Member)
export class SignUp extends BaseComponent {
  declare model: ModelBinder<Member>;

  /** `n-submit` calls this only when the form is valid. */
  join() {
    GlobalProvider.navigateRoute(`/welcome/${encodeURIComponent(this.model.scope.name)}`);
  }

  render() {
    return (
      <form n-submit="join" novalidate>
        <h1>Sign up</h1>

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
          <legend>Topics ({this.model.scope.topics.length} chosen)</legend>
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
