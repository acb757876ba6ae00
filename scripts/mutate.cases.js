// The faults that `mutate.js` plants. `from` has to occur exactly once in `file`; `likeliest` is tried first.
const TREES = 'test/generated/trees.test.js';
const LISTS = 'test/generated/lists.test.js';
const JSX = 'test/behaviour/jsx.test.js';
const RENDERING = 'test/behaviour/rendering.test.js';
const BINDING = 'test/behaviour/binding.test.js';
const COMPONENT = 'test/behaviour/component.test.js';

const mutation = (name, file, from, to, likeliest) => ({ name, file, from, to, likeliest });

export const MUTATIONS = [
  mutation('template text is not escaped', 'transformer/emit/template.ts', 'escapeText(child.text)', 'child.text', JSX),
  mutation('template attributes are not escaped', 'transformer/emit/template.ts', 'escapeAttribute(value)', 'value', JSX),
  mutation('markup that the parser rearranges goes into templates', 'transformer/analyse/jsx/html.ts', 'return parsesAsWritten([...ancestors, child],', 'return !!parsesAsWritten || parsesAsWritten([],', TREES),
  mutation('neighbouring holes share a range', 'transformer/analyse/jsx/edges.ts', "next?.kind === 'hole' ?", 'false ?', TREES),
  mutation('foreignObject holds SVG', 'transformer/analyse/jsx/html.ts', "['foreignObject', 'desc', 'title']", "['desc', 'title']", JSX),
  mutation('n-hide shows', 'transformer/analyse/jsx/attributes.ts', "attribute.name === 'n-show' ?", 'attribute.name ?', 'test/behaviour/fixtures.test.js'),
  mutation('nodes changed by hand are reused', 'transformer/analyse/render/escape.ts', 'new Flow(subject).isChanged(node)', 'false', RENDERING),
  mutation('keys are ignored', 'runtime/dom/keyed.ts', 'block?._key !== key', '!block', LISTS),
  mutation('a list moves every row', 'runtime/dom/reorder.ts', 'let staying = ends.pop()', 'let staying = undefined', LISTS),
  mutation('zero prints nothing', 'runtime/dom/children.ts', "value != null && typeof value != 'boolean'", "value && typeof value != 'boolean'", TREES),
  mutation('a style that is no longer given stays', 'runtime/dom/styles.ts', '!declarations.has(name)', 'false', TREES),
  mutation('a tab hides a javascript: URL', 'runtime/dom/attributes.ts', String.raw`text.replace(/[\t\n\r]/g, '')`, 'text', 'test/browser/hostile.test.js'),
  mutation('assigning the same object is no change', 'runtime/values.ts', ' || isObject(one)', '', RENDERING),
  mutation('an overtaken render is shown', 'runtime/component/host.ts', 'host._pass == pass && ', '', RENDERING),
  mutation('watchers never let go', 'runtime/signals/watcher.ts', 'watchers.delete(watcher)', 'void watchers', 'test/browser/leaks.test.js'),
  mutation('dispose is not called', 'runtime/component/base-component.ts', 'this.dispose()', 'undefined', COMPONENT),
  mutation('text is rewritten during composition', 'runtime/binding/controls/text.ts', '!link._isComposing && ', '', 'test/browser/composition.test.js'),
  mutation('an empty number is zero', 'runtime/binding/controls/number.ts', 'value.trim() && ', '', 'test/behaviour/controls.test.js'),
  mutation('an edit tells no other reader', 'runtime/binding/commit.ts', 'else trigger(host!._data, keys[0]);', '', BINDING),
  mutation('an older async check counts', 'runtime/features/answer.ts', 'if (this._call != call) return;', '', 'test/behaviour/validation.test.js'),
  mutation('calls on a server share their services', 'runtime/server/install.ts', 'currentCall()?._services', 'undefined', 'test/server/render.test.js'),
  mutation('hydration writes over what was typed', 'runtime/binding/bind.ts', 'holdEdit(el);', 'void holdEdit;', 'test/browser/hydration.test.js'),
  mutation('the store misses a change in place', 'runtime/store/state.ts', 'mutated.includes(key) || ', '', 'test/store.test.js'),
  mutation('route parameters are not decoded', 'runtime/router/match.ts', '.map(decode)', '', 'test/router-match.test.js'),
];
