import { describe, expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { mountApp } from '../support/component.js';

const LIST = '<ul>{this.data.rows.map((row) => <li key={row}>{row}</li>)}</ul>';

describe('a render is plain JavaScript', () => {
  test('early returns, switch, loops and plain fields follow each change', async () => {
    const { html, update, element } = await mountApp(
      `suffix = '';
      render() {
        const { mode = 'none', count } = this.data;
        if (count < 0) return;
        switch (mode) {
          case 'none': return <i>none{this.suffix}</i>;
          case 'text': return String('<b>');
        }
        const rows = [];
        for (let index = 0; index < count; index++) rows.push(<b>{index}</b>);
        return rows;
      }`,
      { props: '{ count: 2 }' },
    );
    element.suffix = '!';
    element.refresh();
    await element.updateComplete;
    expect(html()).toBe('<i>none!</i>');
    await update({ mode: 'text' });
    expect(html()).toBe('&lt;b&gt;');
    await update({ mode: 'loop' });
    expect(html()).toBe('<b>0</b><b>1</b>');
    await update({ count: -1 });
    expect(html()).toBe('');
  });

  test('a render that changes nothing writes nothing', async () => {
    const jsx = '<><p class={["a", { b: this.data.n }]} style={{ top: this.data.n }} title={this.data.n} n-show={!this.data.n} {...{ id: "a" }}>{this.data.n}{[1, <b />]}</p>text{this.data.n}</>';
    const { mutations, update } = await mountApp(jsx, { props: '{ n: 0 }' });
    expect(await mutations(() => update({ other: {} }))).toEqual([]);
  });

  test('a node can move from one place of the JSX to another', async () => {
    const { $, html, update } = await mountApp('render() { const node = <input />; const { left } = this.data; return <p>{left && node}<hr />{!left && node}</p>; }', { props: '{ left: true }' });
    const input = $('input');
    await update({ left: false });
    expect(html()).toBe('<p><hr><input></p>');
    await update({ left: true });
    expect(html()).toBe('<p><input><hr></p>');
    expect($('input')).toBe(input);
  });

  test("a render follows another component's data", async () => {
    const before = `@CustomElement('x-source') @Properties({ n: 1 }) class Source extends BaseComponent { render() {} }`;
    const { $, html, element } = await mountApp('<p>{document.querySelector("x-source").n}</p>', { before, others: 'Source', html: '<x-source></x-source><x-app></x-app>' });
    $('x-source').n = 2;
    await element.updateComplete;
    expect(html()).toBe('<p>2</p>');
  });

  test('a parent renders first, so a child that it removes never sees the new state', async () => {
    const before = `@CustomElement('x-child') class Child extends BaseComponent { render() { return <b>{this.closest('x-app').data.user.name}</b>; } }`;
    const { html, update } = await mountApp('<p><x-child n-if={this.data.user} /></p>', { before, others: 'Child', props: '{ user: { name: "a" } }' });
    await update({ other: 1 });
    await update({ user: null });
    expect(html()).toBe('<p></p>');
  });
});

describe('nodes that are changed by hand are not reused', () => {
  test.each([
    ['a method call', 'const p = <p />; p.append(this.data.n); return p;'],
    ['a nested node', 'const d = <div><p /></div>; d.querySelector("p").append(this.data.n); return d;'],
    ["a local function's parameter", 'const add = (p) => p.append(this.data.n); const p = <p />; add(p); return p;'],
    ["a helper's result", 'const make = () => <p />; const p = make(); p.append(this.data.n); return p;'],
    ['the items of a list', 'const list = [1].map(() => <p />); list.forEach((p) => p.append(this.data.n)); return list;'],
    ['a fragment that is appended', 'const p = <p />; p.append(<>{this.data.n}</>); return p;'],
    ['a field', 'this.p = <p />; this.p.append(this.data.n); return this.p;'],
    ['an imported helper', 'const p = imported(); p.append(this.data.n); return p;'],
    ['an imported function that is called for its effect', 'const p = <p />; decorate(p, this.data.n); return p;'],
  ])('through %s', async (_, body) => {
    const files = { 'other.tsx': 'export const imported = () => <p />; export const decorate = (p, n) => p.append(n);' };
    const { element, update } = await mountApp(`render() { ${body} }`, { props: '{ n: "a" }', before: 'import { imported, decorate } from "./other";', files });
    await update({ n: 'b' });
    expect(element.textContent).toBe('b');
  });

  test('a change in a handler leaves the node in place', async () => {
    const { $, update } = await mountApp('render() { const input = <input />; return <p n-on-click={() => (input.value = "")}>{input}</p>; }');
    const input = $('input');
    await update({ other: 1 });
    expect($('input')).toBe(input);
  });
});

describe('lists', () => {
  test.each([
    ['a swap', [1, 5, 3, 4, 2, 6], 2],
    ['first to last', [2, 3, 4, 5, 6, 1], 1],
    ['last to first', [6, 1, 2, 3, 4, 5], 1],
    ['a reversal', [6, 5, 4, 3, 2, 1], 5],
    ['a removal', [1, 2, 4, 5, 6], 0],
  ])('%s takes the fewest moves', async (_, rows, moves) => {
    const { element, update, mutations } = await mountApp(LIST, { props: '{ rows: [1, 2, 3, 4, 5, 6] }' });
    const records = await mutations(() => update({ rows }));
    expect(records.flatMap((record) => [...record.addedNodes])).toHaveLength(moves);
    expect(element.textContent).toBe(rows.join(''));
  });

  test('duplicate keys show every row, are named in development, and leave the next update right', async () => {
    const { element, update, warnings } = await mountApp(LIST, { props: '{ rows: [1, 1, 2] }' });
    expect(element.textContent).toBe('112');
    await update({ rows: [2, 1, 1, 1] });
    expect(element.textContent).toBe('2111');
    await update({ rows: [3, 1, 2] });
    expect(element.textContent).toBe('312');
    expect(warnings.some((warning) => warning.includes('duplicate key 1'))).toBe(!IS_PRODUCTION);
  });

  test('two lists over one array, through one helper, keep their own rows', async () => {
    const members = 'row = (n) => <li key={n}>{n}</li>; render() { const { rows } = this.data; return <div><ul>{rows.map(this.row)}</ul><ol>{rows.map(this.row)}</ol></div>; }';
    const { $, $$, update, warnings } = await mountApp(members, { props: '{ rows: [1, 2, 3] }' });
    const row = $('ol li');
    await update({ rows: [4, 1, 2, 3] });
    expect([$('ul').textContent, $('ol').textContent, warnings]).toEqual(['4123', '4123', []]);
    expect($$('ol li')[1]).toBe(row);
  });

  test('a row that moves keeps its focus and its inner branches', async () => {
    const { $$, document, update } = await mountApp('<ul>{this.data.rows.map((row) => <li key={row}><input n-if={row} /></li>)}</ul>', { props: '{ rows: [1, 2, 3] }' });
    const [input] = $$('input');
    input.focus();
    await update({ rows: [2, 3, 1] });
    expect($$('input')[2]).toBe(input);
    expect(document.activeElement).toBe(input);
  });

  test('rows that other code has moved or removed end up where the data says', async () => {
    const { $, $$, element, update } = await mountApp(LIST, { props: '{ rows: [1, 2, 3, 4, 5] }' });
    $('ul').append($$('li')[1]);
    await update({ rows: [1, 3, 4, 5, 2] });
    expect(element.textContent).toBe('13452');
    $$('li')[1].remove();
    await update({ rows: [1, 3, 6, 4, 5, 2] });
    expect(element.textContent).toBe('136452');
  });

  test('data that the rows read is read once, unless a row may change it, and handlers read it when they run', async () => {
    const rows = (text) => `{[1, 2].map((row) => <b n-on-click={() => log.push(this.data.n)}>{${text}}</b>)}`;
    const members = `lifeCycle(step) { if (step == lib.LifeCycle.Load) log.push(this.textContent); }
      count = 0; next() { if (this.count < 2) this.data.m = ++this.count; return ''; } render() { return <p>${rows('this.data.n')}${rows('this.next() + this.data.m')}</p>; }`;
    const { $, element, log } = await mountApp(members, { props: '{ n: 0, m: 0 }' });
    expect(log.shift()).toBe('0012');
    element.n = 5;
    $('b').click();
    expect(log).toEqual([5]);
  });

  test('without a key, rows are reused by position', async () => {
    const { $$, update } = await mountApp(LIST.replace(' key={row}', ''), { props: '{ rows: [1, 2] }' });
    const [first] = $$('li');
    await update({ rows: [2] });
    expect([$$('li').length, first.isConnected, first.textContent]).toEqual([1, true, '2']);
  });
});

describe('async renders', () => {
  const SLOW = 'async render() { const { n } = this.data; await new Promise((resolve) => log.push(resolve)); return <p>{n}</p>; }';

  test('a render that was overtaken neither shows nor writes', async () => {
    const { html, element, log, settle } = await mountApp(SLOW, { props: '{ n: 0 }' });
    log[0]();
    await element.updateComplete;
    element.n = 1;
    await settle();
    element.n = 2;
    await settle();
    log[2]();
    await element.updateComplete;
    log[1]();
    await settle();
    expect(html()).toBe('<p>2</p>');
  });

  test('updateComplete waits for the render that overtakes, and not for the one that never ends', async () => {
    const { html, element, log, settle } = await mountApp(SLOW, { props: '{ n: 0 }' });
    const complete = element.updateComplete.then(html);
    await settle();
    element.n = 1;
    await settle();
    log[1]();
    expect(await Promise.race([complete, settle(50).then(() => 'still waiting')])).toBe('<p>1</p>');
  });

  test("updateComplete waits for a child's async render", async () => {
    const before = `@CustomElement('x-child') class Child extends BaseComponent { async render() { await new Promise((r) => setTimeout(r, 5)); return <b>{this.data.n}</b>; } }`;
    const { $, element, update } = await mountApp('<x-child n={this.data.n} />', { before, others: 'Child', props: '{ n: 0 }' });
    await update({ n: 1 });
    await $('x-child').updateComplete;
    expect(element.textContent).toBe('1');
  });

  test('writing data that the render has not read yet asks for no other render', async () => {
    const { html, log, settle } = await mountApp('async render() { log.push(1); this.setData("rows", await Promise.resolve([1, 2])); return <p>{this.data.rows}</p>; }');
    await settle();
    expect([html(), log.length]).toEqual(['<p>12</p>', 1]);
  });
});

describe('errors', () => {
  test('a render that throws is reported, keeps its page, and stops no other component', async () => {
    const { $$, element, takeErrors } = await mountApp('render() { if (this.data.n == 1) throw Error("broken"); return <p>{this.data.n}</p>; }', { props: '{ n: 0 }', html: '<x-app></x-app><x-app></x-app>' });
    const [one, two] = $$('x-app');
    one.n = 1;
    two.n = 2;
    await element.updateComplete;
    expect([takeErrors(), one.textContent, two.textContent]).toEqual([['broken'], '0', '2']);
    one.n = 3;
    await element.updateComplete;
    expect(one.textContent).toBe('3');
  });

  test.each([
    ['sync', 'render() { log.push(1); return <p>{this.data.n++}</p>; }'],
    ['async', 'async render() { log.push(1); await 0; return <p>{this.data.n++}</p>; }'],
  ])('a %s render that keeps triggering itself stops after 100 rounds', async (_, members) => {
    const { log, settle, takeErrors } = await mountApp(members, { props: '{ n: 0 }' });
    await settle();
    expect(takeErrors()).toEqual([expect.stringContaining('x-app')]);
    expect(log).toHaveLength(100);
  });

  test('a chain of 150 nested components is no loop', async () => {
    const { element, update } = await mountApp('render() { const { depth, n } = this.data; return depth ? <x-app depth={depth - 1} n={n} /> : n; }', { props: '{ depth: 150, n: 0 }' });
    await update({ n: 1 });
    expect(element.textContent).toBe('1');
  });
});

test('assigning an object again shows what has changed inside it', async () => {
  const { element, update, html } = await mountApp('<p>{this.data.user.name}</p>', { props: "{ user: { name: 'a' } }" });
  await update({ user: Object.assign(element.data.user, { name: 'b' }) });
  expect(html()).toBe('<p>b</p>');
});
