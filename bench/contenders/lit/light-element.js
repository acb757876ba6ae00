import { LitElement } from 'lit';

/** Renders without a shadow root, so that its controls belong to the form around it. */
export class LightElement extends LitElement {
  createRenderRoot() {
    return this;
  }
}
