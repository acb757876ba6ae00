import { BaseComponent, CustomElement, GlobalProvider, type ModelBinder, ViewModel } from 'enbind';

interface Field {
  name: string;
  value: string;
}

class Survey {
  fields: Field[] = [];
}

@CustomElement('bench-form')
@ViewModel(Survey)
class Form extends BaseComponent {
  declare model: ModelBinder<Survey>;

  render() {
    return (
      <form>
        <div>
          {this.model.scope.fields.map((field, index) => (
            <label key={field.name}>{field.name}<input type="text" n-bind={`fields.${index}.value`} /></label>
          ))}
        </div>
      </form>
    );
  }
}

GlobalProvider.bootstrap({ components: [Form] });

export function mount(root: Element, fields: Field[]) {
  const form = new Form();
  form.model.scope.fields = fields;
  root.append(form);
  return {
    read: (index: number) => form.model.scope.fields[index].value,
    write: (index: number, value: string) => (form.model.scope.fields[index].value = value),
    unmount: () => form.remove(),
  };
}
