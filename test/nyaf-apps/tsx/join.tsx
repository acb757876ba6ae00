import JSX, { BaseComponent, CustomElement } from '@nyaf/lib';
import { bind, Display, DisplayBindingHandler, IModel, MinLength, ModelBinder, Required, to, val, ViewModel } from '@nyaf/forms';

class ReaderModel {
  @Display('Your name')
  @Required('A name is needed')
  @MinLength(3, 'Too short')
  name = '';

  city = 'Exampleton';
  news = false;
}

@CustomElement('app-join')
@ViewModel(ReaderModel)
export class JoinComponent extends BaseComponent<object> implements IModel<ReaderModel> {
  model: ModelBinder<ReaderModel>;

  save(event: Event) {
    event.preventDefault();
    this.dataset.saved = this.model.state.isValid ? JSON.stringify(this.model.scope) : 'refused';
  }

  async render() {
    return await (
      <form novalidate n-on-Submit={(event) => this.save(event)}>
        <label for="name" n-bind={to<ReaderModel>((reader) => reader.name, 'innerText', undefined, Display.text)} />
        <input id="name" n-bind="value: name" />
        <small n-bind={val<ReaderModel>((reader) => reader.name, MinLength, DisplayBindingHandler)}>Three letters or more</small>
        <input id="city" n-bind value={bind<ReaderModel>((reader) => reader.city)} />
        <input id="news" type="checkbox" n-bind="news:checked" />
        <output n-bind={to<ReaderModel>((reader) => reader.name, 'innerText')} />
        <button>Join</button>
      </form>
    );
  }
}
