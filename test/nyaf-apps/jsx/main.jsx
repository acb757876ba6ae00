// A list of chores, written the way plain JavaScript apps for nyaf 0.7 are.
import JSX, { BaseComponent, CustomElement, Events, GlobalProvider, Properties, Select } from '@nyaf/lib';
import { Required, ViewModel } from '@nyaf/forms';
import './chores.css';
import logo from './logo.svg';

window.JSX = JSX;

class Draft {
  @Required() text = '';
}

@CustomElement('chore-input')
@Events(['add'])
@ViewModel(Draft)
class ChoreInput extends BaseComponent {
  model;

  @Select('input') input;

  add() {
    if (!this.model.state.isValid) return;
    this.dispatch('add', { detail: this.model.scope.text, bubbles: true });
    this.model.scope.text = '';
    this.input.focus();
  }

  async render() {
    this.caption ??= this.textContent;
    return (
      <>
        <input n-bind="value: text" />
        <button n-on-Click={this.add}>{this.caption}</button>
      </>
    );
  }
}

@CustomElement('chore-list')
@Properties({ chores: [] })
class ChoreList extends BaseComponent {
  done = [];

  toggle(chore) {
    this.done.push(chore);
    this.setup();
  }

  renderChore(chore) {
    return <li class={this.done.includes(chore) ? 'done' : ''} n-on-click={() => this.toggle(chore)}>{chore}</li>;
  }

  async render() {
    const chores = this.data.chores;
    if (!chores.length) return <p>Nothing to do</p>;
    const items = [];
    for (const chore of chores) items.push(this.renderChore(chore));
    return <ul>{items}</ul>;
  }
}

@CustomElement('app-main')
class Main extends BaseComponent {
  constructor() {
    super();
    super.setData('chores', []);
  }

  async render() {
    super.setData('count', super.data.chores.length);
    return await (
      <>
        <h1><img src={logo} alt="" />{this.data.count} chores</h1>
        <chore-input n-on-add={(event) => this.setData('chores', [...this.data.chores, event.detail])}>Add one</chore-input>
        <chore-list chores={this.data.chores} />
      </>
    );
  }
}

GlobalProvider.bootstrap({ components: [Main, ChoreInput, ChoreList] });
