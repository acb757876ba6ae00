import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { ROOT } from './bundle.js';
import { markup, runInDom } from './dom.js';

/** Runs `entry` under the check.js of the fixture `name`. */
export async function runFixture(name, entry) {
  const { default: check } = await import(pathToFileURL(join(ROOT, 'fixtures', name, 'check.js')));
  const dom = await runInDom({ entry }, { html: '<x-app></x-app>' });
  await dom.settle();
  const element = dom.$('x-app');
  const update = (data) => {
    Object.assign(element.data, data);
    return element.updateComplete;
  };
  expect.hasAssertions();
  await check({ ...dom, element, update, html: () => markup(element) });
}
