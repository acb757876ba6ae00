import { Derived } from '../signals/derived.js';
import { notify, type Readers } from '../signals/watcher.js';
import { FieldNode, fieldsIn } from './field.js';

/** The fields of a model that fail or are being checked. The model is walked when its objects change, and after an edit only that field reports. */
export class Census extends Derived<Set<FieldNode>> {
  constructor(scopeOf: () => unknown) {
    super(() => new Set([...fieldsIn(scopeOf()).keys()].filter((field) => isFlawed(field._judged()))));
  }

  override _notify(_?: unknown, source?: Readers): void {
    if (!(source instanceof FieldNode)) super._notify();
    else if (isFlawed(source) ? this._value?.add(source) : this._value?.delete(source)) notify(this);
  }
}

function isFlawed(field: FieldNode): boolean {
  return field._isPending || field._errors.length > 0;
}
