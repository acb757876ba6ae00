/* global $state */

// Only the label changes, so only the label is state.
class Row {
  constructor(id, label) {
    this.id = id;
    this.label = $state.raw(label);
  }
}

export const createRow = (id, label) => new Row(id, label);
