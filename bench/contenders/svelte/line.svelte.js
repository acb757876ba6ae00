/* global $state */
// A class with state fields is faster than a deep proxy, both to create and to write.
export class Line {
  constructor({ name, count, price, note }) {
    this.name = $state.raw(name);
    this.count = $state.raw(count);
    this.price = $state.raw(price);
    this.note = $state.raw(note);
  }
}
