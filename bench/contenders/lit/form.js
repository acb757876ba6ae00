import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { LightElement } from './light-element.js';

// An element is Lit's unit of update: with one for each field, a keystroke does not render the whole form.
class Field extends LightElement {
  static properties = { field: { attribute: false } };

  write(value) {
    this.field.value = value;
    this.requestUpdate();
  }

  onInput(event) {
    this.write(event.target.value);
  }

  render() {
    const { name, value } = this.field;
    return html`<label>${name}<input type="text" .value=${live(value)} @input=${this.onInput}></label>`;
  }
}

class Form extends LightElement {
  static properties = { fields: { attribute: false } };

  render() {
    return html`<form><div>${this.fields.map((field) => html`<bench-field .field=${field}></bench-field>`)}</div></form>`;
  }
}

customElements.define('bench-field', Field);
customElements.define('bench-form', Form);

export function mount(root, fields) {
  const form = new Form();
  form.fields = fields;
  root.append(form);
  return {
    read: (index) => fields[index].value,
    write: (index, value) => form.querySelectorAll('bench-field')[index].write(value),
    unmount: () => form.remove(),
  };
}
