import type { Progress } from '../model/model-binder.js';

/** What its schema has last made of each view model, where that was valid. */
export const outputs = /*#__PURE__*/ new WeakMap<Progress, { _value: unknown }>();

/** From an output of a schema to the values that it was made of. */
export const inputs = /*#__PURE__*/ new WeakMap<object, unknown>();
