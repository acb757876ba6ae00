import { expect, test } from 'vitest';
import { formSource } from './support/forms.js';
import { measure } from './support/size.js';

/** The modules of a form's layers in a bundle, beyond those that every binding needs. */
async function modulesOf(parts) {
  const { modules } = await measure({ source: formSource(parts) });
  const isOptional = (name) => /^(model|fields|binding|form|features|released)\/(?!(bind|link|commit|events|kept)\.js)/.test(name);
  return modules.filter(isOptional).map((name) => name.replace(/^.*\/|\.js$/g, '')).sort();
}

test.each([
  ['<input n-bind="a" />', ['text']],
  ['<input type="number" n-bind="a" />', ['number', 'text']],
  ['<input type="checkbox" n-bind="a" />', ['checkbox']],
  ['<input type="file" n-bind="a" />', ['file']],
  ['<select n-bind="a" />', ['choice', 'select']],
  ['<input type={this.data.type} n-bind="a" />', ['any', 'checkbox', 'choice', 'file', 'hidden', 'kind', 'members', 'number', 'radio', 'text']],
  ['<input n-bind="a" n-lazy />', ['delayed', 'text']],
  ['<form n-submit={() => {}}><input n-bind="a" /></form>', ['marks', 'on-submit', 'problems', 'submit', 'text']],
])('%s brings only %j', async (jsx, modules) => {
  expect(await modulesOf({ jsx })).toEqual(modules);
});

test('a view model brings only the validators that it has, and no feature', async () => {
  const { code, modules } = await measure({ source: formSource({ model: `@Required() a = '';`, jsx: '<input n-bind="a" />' }) });
  expect([code.includes('is required'), code.includes('e-mail')]).toEqual([true, false]);
  expect(modules.filter((name) => /^(features|released)\//.test(name))).toEqual([]);
});
