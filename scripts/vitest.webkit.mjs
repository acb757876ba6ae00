import { configFor } from './other-engine.js';

export default configFor('webkit', [
  // WebKit has no customised built-in elements.
  "@Extends in 'WebKit'",
]);
