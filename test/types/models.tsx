import {
  BaseComponent, bind, Compare, Custom, CustomElement, Display, Email, type IBindingHandler, MaxLength, metadataOf, MinLength,
  type ModelBinder, Pattern, Placeholder, Range, registerHandler, Required, schemaOf, to, ViewModel,
} from 'enbind';
import { same } from './same.js';

class Account {
  @Required('Needed') @Email() @Display('Address', 'Where we write to') @Placeholder('name@example.com') email = '';
  @MinLength(8) @MaxLength(64) @Pattern(/\d/) password = '';
  @Compare('password') repeated = '';
  @Range(18, 120) age: number | null = null;
  @Range(new Date(0), new Date()) born: Date | null = null;
  @Custom(async (account: Account) => account.agreed) agreed = false;
}

const upper: IBindingHandler = {
  react(binding) {
    binding.el.textContent = String(binding.value).toUpperCase();
  },
};
registerHandler('upper', upper);

@CustomElement('x-account')
@ViewModel(Account, { handlers: { upper } })
export class AccountForm extends BaseComponent {
  declare model: ModelBinder<Account>;

  render() {
    same<number | null>()(this.model.scope.age);
    same<boolean>()(this.model.state.isValid);
    same<Promise<boolean>>()(this.model.validate());
    this.model.scope = new Account();
    // @ts-expect-error No such field.
    this.model.scope.emial = '';
    return (
      <form>
        <input n-bind={to<Account>((account) => account.email, 'value')} />
        <input n-bind type="checkbox" checked={bind<Account>((account) => account.agreed)} />
        <label n-bind innerText={bind<Account>((account) => account.email)} />
      </form>
    );
  }
}

export const label = <label>{metadataOf(Account).email.display.text}</label>;
export const result = schemaOf(Account)['~standard'].validate({});
