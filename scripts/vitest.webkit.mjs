import { configFor } from './other-engine.js';

export default configFor('webkit', [
  // WebKit has no customised built-in elements.
  "@Extends in 'WebKit'",
  'the element of a customised built-in',
  // Its driver cannot give a page a time zone.
  'a date in another time zone',
  // Under Xvfb, WebKitGTK's page crashes in any view transition, also on a page without enbind.
  'transition holds the change',
  'routerTransitions animates',
]);
