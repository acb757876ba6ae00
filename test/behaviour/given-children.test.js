import { expect, test } from 'vitest';
import { mountApp } from '../support/component.js';

const html = '<x-app><b title="1">a</b> &amp; <i title="2">b</i></x-app>';
const GIVEN = '<b title="1">a</b> &amp; <i title="2">b</i>';

test.each([
  ['<div>{Array.from(this.childNodes)}</div>', `<div>${GIVEN}</div>`],
  ['<ul>{[...this.children].map((child) => <li>{child.title}</li>)}</ul>', '<ul><li>1</li><li>2</li></ul>'],
  ['<p>{this.textContent} {this.childElementCount} {this.firstElementChild.title}</p>', '<p>a &amp; b 2 1</p>'],
  ['<div n-html={this.innerHTML} />', `<div>${GIVEN}</div>`],
  ['render() { const box = <div />; while (this.firstChild) box.append(this.firstChild); return box; }', `<div>${GIVEN}</div>`],
  ["render() { const text = this.textContent; while (this.firstChild) this.firstChild.remove(); return text; }", 'a &amp; b'],
])('every render sees the given children: %s', async (members, expected) => {
  const app = await mountApp(members, { html });
  expect(app.html()).toBe(expected);
  app.element.refresh();
  await app.element.updateComplete;
  expect(app.html()).toBe(expected);
  app.document.body.append(app.element);
  expect(app.html()).toBe(expected);
});

test('a child that reads its text follows what its parent gives it', async () => {
  const before = "@CustomElement('x-label') class Label extends BaseComponent { render() { return <button>{this.textContent}</button>; } }";
  const { $, update } = await mountApp('<x-label>Count {this.data.count}</x-label>', { props: '{ count: 1 }', before, others: 'Label' });
  const button = $('button');
  await update({ count: 2 });
  expect($('x-label').innerHTML).toBe('<button>Count 2</button>');
  expect($('button')).toBe(button);
});

test('outside a render, the children are the rendered ones', async () => {
  const { element } = await mountApp('label() { return this.textContent; } render() { return <p>{this.label()}!</p>; }', { html });
  expect(element.label()).toBe('a & b!');
});
