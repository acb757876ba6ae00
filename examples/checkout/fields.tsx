import type { Field, JSX, Renderable } from 'enbind';
import { t } from './language.js';

interface Props<Value> {
  id: string;
  label: string;
  field: Field<Value>;
  wide?: boolean;
}

/** A label, the control that it is given, and the field's message. */
export function Labelled<Value>({ id, label, field, wide, children }: Props<Value> & { children: Renderable }) {
  return (
    <div class={{ field: true, wide }}>
      <label for={id}>{t(label)}</label>
      {children}
      <small class="error" n-error={field.value} />
    </div>
  );
}

type Hints = Pick<JSX.IntrinsicElements['input'], 'autocomplete' | 'inputmode'>;

export function TextField({ autocomplete, inputmode, ...props }: Props<string> & Hints) {
  return (
    <Labelled {...props}>
      <input id={props.id} autocomplete={autocomplete} inputmode={inputmode} n-bind={props.field.value} n-trim />
    </Labelled>
  );
}

export function PasswordField(props: Props<string>) {
  return (
    <Labelled {...props}>
      <input id={props.id} type="password" autocomplete="new-password" n-bind={props.field.value} />
    </Labelled>
  );
}
