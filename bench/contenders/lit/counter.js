import { html, LitElement } from 'lit';

class Counter extends LitElement {
  static properties = { count: { type: Number } };

  constructor() {
    super();
    this.count = 0;
  }

  render() {
    return html`<button @click=${() => this.count++}>Count: ${this.count}</button>`;
  }
}

customElements.define('x-app', Counter);
