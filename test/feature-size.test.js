import { expect, test } from 'vitest';
import { measure } from './support/size.js';

/** The module of each optional feature, and a class head or a member that uses it. */
const FEATURES = {
  'component/shadow-dom.js': { head: '@enbind.ShadowDOM()' },
  'component/parent-styles.js': { head: '@enbind.UseParentStyles()' },
  'component/services.js': { head: "@enbind.InjectService('clock', Date)" },
  'features/form-control.js': { head: '@enbind.FormControl()' },
  'component/built-in.js': { head: "@enbind.Extends('p')" },
  'component/select.js': { member: "@enbind.Select('p') paragraph;" },
  'component/dispose-field.js': { member: '@enbind.Dispose(clearTimeout) timer;' },
  'component/finish.js': { content: '<n-finish />' },
  'component/slots.js': { content: '<slot />' },
  'component/directives.js': { options: 'directives: [enbind.BaseDirective]' },
};

async function featuresIn({ head = '', member = '', content = '', options = '' }) {
  const { modules } = await measure({
    source: `import * as enbind from 'enbind';
      @enbind.CustomElement('x-a') ${head} class A extends enbind.BaseComponent { ${member} render() { return <p>${content}</p>; } }
      enbind.GlobalProvider.bootstrap({ components: [A], ${options} });`,
  });
  return modules.filter((module) => module in FEATURES || module.startsWith('nyaf/'));
}

test('a plain component carries no optional feature and nothing for nyaf', async () => {
  expect(await featuresIn({})).toEqual([]);
});

test.each(Object.entries(FEATURES))('%s comes without any other feature', async (module, use) => {
  expect(await featuresIn(use)).toEqual([module]);
});
