// Which edits the Vite plugin applies in place. vite.test.js shows both outcomes in a browser.
import { expect, test } from 'vitest';
import { hotFooter } from '../../dist/transformer/hosts/shared/hot.js';

const SOURCE = `import { BaseComponent, CustomElement, GlobalProvider, Properties, Store, Styles, ViewModel } from 'enbind';
import { Member } from './member';
const SIZES = ['S', 'M'];
@CustomElement('my-card') @Properties({ count: 0 }) @ViewModel(Member) @Styles('p { top: 0 }')
export class Card extends BaseComponent {
  field = 1;
  listener = this.bound.bind(this);
  bound() { return 'bound'; }
  lifeCycle() { return 'hook'; }
  helper() { return 'helper'; }
  render() { return <p>{SIZES.join()} text</p>; }
}
GlobalProvider.bootstrap({ components: [Card] });
`;

const shapeOf = (source) => /shape: "(.+?)"/.exec(hotFooter(source, '/card.tsx', 1))?.[1];

test.each([
  ['render', 'text', 'other'],
  ['another method', "'helper'", "'other'"],
  ['a new method with its import', /^([^]*)helper\(\)/, "import { x } from './x';\n$1other() { return x; } helper()"],
  ['the styles', 'top: 0', 'top: 1px'],
  ['a type', 'const SIZES', 'interface Size {}\nconst SIZES'],
])('an edit of %s keeps the shape', (_, from, to) => {
  expect(shapeOf(SOURCE)).toBeDefined();
  expect(shapeOf(SOURCE.replace(from, to))).toBe(shapeOf(SOURCE));
});

test.each([
  ['a field', 'field = 1', 'field = 2'],
  ['a decorator', 'count: 0', 'count: 1'],
  ['a hook', "'hook'", "'other'"],
  ['a method that a field holds', "'bound'", "'other'"],
  ["the model's import", './member', './other'],
  ['a constant', "'M'", "'L'"],
])('an edit of %s changes the shape', (_, from, to) => {
  expect(shapeOf(SOURCE.replace(from, to))).toBeDefined();
  expect(shapeOf(SOURCE.replace(from, to))).not.toBe(shapeOf(SOURCE));
});

test.each([
  ['a #private member', 'field', '#field'],
  ['a static field', 'field', 'static field'],
  ['a class that uses its own name', "'helper'", 'this instanceof Card'],
  ['routes', 'components: [Card]', "routes: { '/': { component: Card } }"],
  ['an outlet', '<p>', '<p n-router-outlet>'],
  ['a store', 'const SIZES', 'const store = new Store({});\nconst SIZES'],
  ['a variable', 'const SIZES', 'let SIZES'],
  ['an array that is changed', 'SIZES.join()', 'SIZES.pop()'],
  ['a statement with an effect', 'const SIZES', 'setInterval(tick);\nconst SIZES'],
])('a module with %s takes no hot update', (_, from, to) => {
  expect(shapeOf(SOURCE.replace(from, to))).toBeUndefined();
});
