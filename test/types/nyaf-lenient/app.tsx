// What nyaf's types accept, and enbind's own do not.
import { type IModel, ModelBinder, Required, to, ViewModel } from '@nyaf/forms';
import JSX, { BaseComponent, CustomElement, GlobalProvider, InjectService, Properties } from '@nyaf/lib';
import { type IStore, ProvideStore, Store, type StoreParams } from '@nyaf/store';
import * as strict from 'enbind';
import { same } from '../same.js';

window.JSX = JSX;

interface Counted { count: number }
interface Wider extends Counted { user: string }

const params: StoreParams<Counted> = {
  actions: { ADD: 'ADD', RESET: () => 0 },
  reducer: { ADD: (state: Counted, step: number) => ({ count: state.count + step }), RESET: (state, count) => void (state.count = count) },
  state: { count: 0 },
};
const store = new Store(params);
const merged = store.mergeStore({ actions: { LOGIN: 'LOGIN' }, reducer: { LOGIN: (_, user: string) => ({ user }) }, state: { user: '' } });
same<string>()(merged.state.user);

class Clock {
  now = 0;
}

class Person {
  @Required() name = '';
}

@CustomElement('app-panel')
@Properties({ title: '' })
@ProvideStore<Wider>(store)
@InjectService('clock', Clock)
@ViewModel(Person)
class Panel extends BaseComponent<{ title: string }> implements IStore<Wider>, IModel<Person> {
  declare store: Store<Wider>;
  declare model: ModelBinder<Person>;

  send(action: string) {
    this.setData('undeclared', this.services('clock').now);
    return this.store.dispatch(action, 1);
  }

  render() {
    const text: string = <b>{this.data.title}</b>;
    return (
      <>
        <p tooltip="up" tabindex="first" n-if={text} n-on-click={(event) => this.send(event.target.id)}>{text}</p>
        <input n-bind={to<Person>((person) => person.name, 'value')} n-on-input="send" />
        <unknown />
      </>
    );
  }
}

GlobalProvider.bootstrap({ components: [Panel], routes: { '/': { component: Panel } } });
strict.GlobalProvider.register(Panel);
document.body.append(<Panel title="a" />);

export class Strict extends strict.BaseComponent {
  render() {
    // @ts-expect-error The types of `enbind` stay as they are.
    return this.services('clock').now;
  }
}
