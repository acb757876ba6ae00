import { expect, test } from 'vitest';
import { mountApp } from '../support/component.js';

const before = `export const store = new lib.Store({ actions: { SET: () => 0 }, reducer: { SET: (_, n) => ({ n }) }, state: { n: 0 } });
  const tick = () => Promise.resolve();`;

test.each([
  'render() { return tick().then(() => <p>{store.state.n}</p>); }',
  'render() { return tick().then(() => { throw 1; }).catch(() => <p>{store.state.n}</p>); }',
  'async render() { const n = await tick().then(() => store.state.n); return <p>{n}</p>; }',
  'load() { return tick().then(() => store.state.n); } render() { return this.load().then((n) => <p>{n}</p>); }',
  'render = async () => <p>{store.state.n}</p>;',
])('follows the store and keeps its nodes: %s', async (members) => {
  const { app, element, html, $, settle } = await mountApp(members, { before });
  await element.updateComplete;
  const paragraph = $('p');
  await app.store.dispatch('SET', 1);
  await settle();
  await element.updateComplete;
  expect(html()).toBe('<p>1</p>');
  expect($('p')).toBe(paragraph);
});

test('a render that is inherited from another file may be async', async () => {
  const files = { 'base.ts': "import { BaseComponent } from 'enbind'; export class Base extends BaseComponent { render() { return Promise.resolve('late'); } }" };
  const child = "import { Base } from './base.js'; @CustomElement('x-child') class Child extends Base {}";
  const { $ } = await mountApp('<x-child />', { before: child, others: 'Child', files });
  await $('x-child').updateComplete;
  expect($('x-child').textContent).toBe('late');
});
