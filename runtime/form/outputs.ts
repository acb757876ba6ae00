import type { Progress } from '../model/model-binder.js';

/** What its schema has last made of each view model, where that was valid. */
export const outputs = /*#__PURE__*/ new WeakMap<Progress, { _value: unknown }>();
