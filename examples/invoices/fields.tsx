// Field components. TypeScript checks that each gets a field of the right type.
import type { Field, Renderable } from 'enbind';
import { euros } from './money.js';

interface Props<Value> {
  label: string;
  field: Field<Value>;
}

function Labelled<Value>({ label, field, children }: Props<Value> & { children: Renderable }) {
  return (
    <div class="field">
      <label>{label} {children}</label>
      <div class="notes">
        <small class="problem" n-error={field.value} />
        <small class="warning" n-warning={field.value} />
        <small class="muted" n-if={field.pending}>Checking…</small>
      </div>
    </div>
  );
}

export const Text = ({ label, field }: Props<string>) => (
  <Labelled label={label} field={field}><input n-bind={field.value} n-trim /></Labelled>
);

/** For a field that the server is asked about: not on every keystroke. */
export const CheckedText = ({ label, field }: Props<string>) => (
  <Labelled label={label} field={field}><input n-bind={field.value} n-trim n-debounce="300" /></Labelled>
);

export const Day = ({ label, field }: Props<string>) => (
  <Labelled label={label} field={field}><input type="date" n-bind={field.value} /></Labelled>
);

export const Count = ({ label, field }: Props<number | null>) => (
  <Labelled label={label} field={field}><input type="number" n-bind={field.value} /></Labelled>
);

export const Money = ({ label, field }: Props<number | null>) => (
  <Labelled label={label} field={field}><input inputmode="decimal" n-bind={field.value} n-format={euros} /></Labelled>
);
