import { BaseComponent, CustomElement, Email, GlobalProvider, ModelBinder, Range, Required, ViewModel } from 'enbind';

class Member {
  @Required() @Email() email = '';
  @Range(18, 120) age: number | null = null;
  topics: string[] = [];
}

@CustomElement('sign-up')
@ViewModel(Member)
class SignUp extends BaseComponent<{ sent?: boolean }> {
  declare model: ModelBinder<Member>;

  render() {
    return (
      <form n-submit={() => this.setData('sent', true)}>
        <input type="email" n-bind="email" /> <small n-error="email" />
        <input type="number" n-bind="age" />
        {['News', 'Events'].map((topic) => (
          <label key={topic}><input type="checkbox" value={topic} n-bind="topics" /> {topic}</label>
        ))}
        <button>Join</button>
        <p n-if={this.data.sent}>Welcome, {this.model.scope.email}</p>
      </form>
    );
  }
}

GlobalProvider.bootstrap({ components: [SignUp] });
