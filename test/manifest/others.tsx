import * as lib from 'enbind';

@lib.CustomElement('star-rating')
@lib.FormControl()
@lib.Properties({ value: 0 })
class StarRating extends lib.BaseComponent {
  render() {
    return <b n-on-click={() => this.dispatchEvent(new Event('change'))} />;
  }
}

@lib.CustomElement('fancy-button')
@lib.Extends('button')
class FancyButton extends lib.BaseComponent {
  render() {}
}

/** @internal */
@lib.CustomElement('inner-part')
class InnerPart extends lib.BaseComponent {
  render() {}
}

lib.GlobalProvider.bootstrap({ components: [StarRating, FancyButton, InnerPart] });

@lib.CustomElement('plain-note')
/** Stands after the decorator. */
export default class PlainNote extends lib.BaseComponent {
  render() {
    return `<p><slot name="icon"></slot>${this.id}</p>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'plain-note': PlainNote;
  }
}
