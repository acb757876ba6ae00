import {
  BaseComponent, changesOf, ConfirmLeave, CustomElement, type Field, fieldOf, handleSubmit, type Issue, markSaved, type ModelBinder,
  numberFormat, Required, setErrors, type StandardSchema, Validate, valuesOf, ViewModel, When,
} from 'enbind';
import { same } from './same.js';

class Line {
  price: number | null = null;
  total() {
    return this.price ?? 0;
  }
}

class Invoice {
  @Required() @Validate(async (number: string, { signal }) => (signal.aborted ? undefined : `${number} is taken.`)) number = '';
  @Validate<string, Invoice>((until, { model }) => until < model.number && 'Too early.', { warning: true }) until = '';
  // @ts-expect-error A check gives a message, and `true` is none.
  @Validate(() => true) code = '';
  status: 'open' | 'paid' = 'open';
  @When((invoice: Invoice) => invoice.status == 'open') lines: Line[] = [];
}

const Text = ({ field }: { field: Field<string> }) => <input n-bind={field.value} aria-required={field.required} />;

@CustomElement('x-invoice')
@ViewModel(Invoice, { showErrors: 'submit' })
@ConfirmLeave('Leave?')
export class InvoiceForm extends BaseComponent {
  declare model: ModelBinder<Invoice>;

  render() {
    const { model } = this;
    const { scope, state } = model;
    same<boolean>()(state.changed && state.submitting);
    same<number>()(state.submitCount);
    same<Issue | undefined>()(state.issues.at(0));
    same<Promise<boolean>>()(model.validate('number', 'lines.0.price'));
    // @ts-expect-error No such field.
    model.validate('nubmer');
    same<{ price: number | null }[]>()(valuesOf(model).lines);
    same<string | undefined>()(changesOf(model).number);
    markSaved(model, { status: 'paid' });
    // @ts-expect-error No such status.
    markSaved(model, { status: 'lost' });
    setErrors(model, { 'lines.0.price': 'Too high.' });
    setErrors(model, [{ message: 'Too high.', path: ['lines', { key: 0 }] }]);
    // @ts-expect-error An issue has a message.
    setErrors(model, [{ path: ['number'] }]);

    return (
      <form
        n-names
        n-submit={handleSubmit(model, (invoice, event) => {
          same<'open' | 'paid'>()(invoice.status);
          same<SubmitEvent>()(event);
          // @ts-expect-error The copy is plain data.
          invoice.lines.map((line) => line.total());
        })}
      >
        <div n-error-summary />
        <Text field={fieldOf(scope.number)} />
        {/* @ts-expect-error It could write any text into the union. */}
        <Text field={fieldOf(scope.status)} />
        {scope.lines.map((line) => <input n-bind={line.price} n-format={numberFormat('de-DE')} />)}
        {/* @ts-expect-error A format has two functions. */}
        <input n-bind="number" n-format={{ parse: Number }} />
      </form>
    );
  }
}

declare const schema: StandardSchema<{ age: number | null }, { age: number }>;

@ViewModel(schema, { initial: () => ({ age: null }) })
export class GuestForm extends BaseComponent {
  declare model: ModelBinder<{ age: number | null }, { age: number }>;

  render() {
    same<number | null>()(this.model.scope.age);
    return <form n-submit={handleSubmit(this.model, ({ age }) => same<number>()(age))} />;
  }
}

// @ts-expect-error The initial values do not fit the schema.
export const wrongStart = ViewModel(schema, { initial: () => ({ age: 'old' }) });
// @ts-expect-error No such time.
export const wrongTime = ViewModel(Invoice, { showErrors: 'never' });
