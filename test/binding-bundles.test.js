import { expect, test } from 'vitest';
import { formSource } from './support/forms.js';
import { measure } from './support/size.js';

/** The modules of the binder and the model in the bundle of a form, beyond those that every binding needs. */
async function modulesOf(parts) {
  const { modules } = await measure({ source: formSource(parts) });
  return modules.filter((name) => /^(binder|model)\/(?!(bind|link|commit|events|kept)\.js)/.test(name)).map((name) => name.replace(/^binder\/(controls\/)?|\.js$/g, '')).sort();
}

test.each([
  ['<input n-bind="a" />', ['text']],
  ['<input type="number" n-bind="a" />', ['number', 'text']],
  ['<input type="checkbox" n-bind="a" />', ['checkbox']],
  ['<input type="file" n-bind="a" />', ['file']],
  ['<select n-bind="a" />', ['choice', 'select', 'text']],
  ['<input n-bind="a" n-lazy />', ['delayed', 'text']],
  ['<form n-submit={() => {}}><input n-bind="a" /></form>', ['submit', 'text']],
])('%s brings only %j', async (jsx, modules) => {
  expect(await modulesOf({ jsx })).toEqual(modules);
});

test('a view model brings only the validators that it has, and no decorator', async () => {
  const { code, modules } = await measure({ source: formSource({ model: `@Required() a = '';`, jsx: '<input n-bind="a" />' }) });
  expect([code.includes('is required'), code.includes('e-mail')]).toEqual([true, false]);
  expect(modules.filter((name) => /decorator|hints|schema|custom-rule|registry|handler/.test(name))).toEqual([]);
});
