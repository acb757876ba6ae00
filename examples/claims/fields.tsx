import type { Field, Format, JSX } from 'enbind';
import { t } from './language.js';

type Props<Value> = { field: Field<Value>; format?: Format<Value>; debounce?: number } & Pick<JSX.IntrinsicElements['input'], 'autocomplete' | 'inputmode' | 'readonly'>;

/** A text input with its label and its message. TypeScript checks that a format fits the field. */
export function Input<Value>({ field, format, debounce = 0, ...attributes }: Props<Value>) {
  return (
    <div class="field">
      <label>{field.label}{field.required && <span aria-hidden="true"> *</span>}
        <input {...attributes} n-bind={field.value} n-trim n-format={format} n-debounce={debounce} />
      </label>
      <div class="notes">
        <small class="error" n-error={field.value} />
        <small class="hint" n-if={field.pending}>{t('Checking…')}</small>
      </div>
    </div>
  );
}

/** The buttons of a row. A disabled one would drop the focus. */
export function RowTools({ list, index }: { list: unknown[]; index: number }) {
  const moveTo = (place: number): void => {
    if (place in list) list.splice(place, 0, ...list.splice(index, 1));
  };
  return (
    <div class="bar tools">
      <button type="button" aria-label={t('Move up')} aria-disabled={index === 0} n-on-click={() => moveTo(index - 1)}>↑</button>
      <button type="button" aria-label={t('Move down')} aria-disabled={index === list.length - 1} n-on-click={() => moveTo(index + 1)}>↓</button>
      <button n-remove={list[index]}>{t('Remove')}</button>
    </div>
  );
}
