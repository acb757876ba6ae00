// The smallest inputs on which the generated tests once failed.
import { beforeAll, describe, expect, test } from 'vitest';
import { compareComponent, compareTree } from './support/compare.js';
import { createSandbox } from './support/sandbox.js';

let sandbox;
beforeAll(async () => {
  sandbox = await createSandbox();
});

/** A tree, and the values of `v` in each render. */
const TREES = {
  'a select loses its selection when the option of its value goes': [
    '<select data-live="value" value={v[0]}>{v[1].map((item) => <option key={item}>{item}</option>)}</select>',
    [['b', ['b']], ['b', ['a']]],
  ],
  'a select keeps its value when unkeyed options change places': [
    '<select data-live="value" value={v[0]}>{v[1].map((item) => <option>{item}</option>)}</select>',
    [['b', ['a', 'b']], ['b', ['b', 'a']]],
  ],
  'a select that has no option of its value stays without a choice when other children change': [
    '<select data-live="value" value={v[0]}>{v[1].map((item) => <div key={item} />)}<option>d</option></select>',
    [['a', ['a']], ['a', []]],
  ],
  'a part of a table follows another element in a template': ['<div><template><div /><tbody /></template></div>', [[]]],
  'a link deep inside a link leaves it open': ['<a><svg><title><a /></title></svg>a</a>', [[]]],
  'an attribute from a spread may be a NUL': ['<p><x-a {...v[0]} /></p>', [[{ id: '\0' }]]],
  'a string does not take over the text node of a fragment beside it': ['<p>{[v[0], <>{v[1]}</>]}</p>', [[null, 'c'], ['b', 'b']]],
};

const TOGGLE = ['data.flag = true', 'data.flag = false'];
const REVERSE = ['data.items = [...data.items].reverse()', 'data.items = data.items.slice(1)'];

/** The body of `render`, the steps, and other declarations of the module. */
const COMPONENTS = {
  'nodes stay when a render catches an error from inside JSX': [
    `let node;
    try { node = <q>{data.flag ? null.missing : 'fine'}</q>; } catch { node = <em />; }
    return <div data-id="outer">{node}</div>;`,
    TOGGLE,
  ],
  'a local of a keyed row stays with its row': [
    `return <ul>{data.items.map((item) => { const field = <input data-id={item.id} />; return <li key={item.id}>{field}</li>; })}</ul>;`,
    REVERSE,
  ],
  'a keyed list in a local of a keyed row stays with its row': [
    `return <ul>{data.items.map((item) => { const parts = [1, 2].map((part) => <input key={part} data-id={item.id + '/' + part} />); return <li key={item.id}>{parts}</li>; })}</ul>;`,
    REVERSE,
  ],
  'the second call of a helper keeps its nodes when the first is left out': [
    `const first = data.flag && field('first'); const second = field('second'); return <p>{first}{second}</p>;`,
    TOGGLE,
    'const field = (id) => <input data-id={id} />;',
  ],
  'nodes that a render keeps in a cache are not reused for other entries': [
    `return <ul>{data.items.map((item) => { if (!cache.has(item.id)) cache.set(item.id, <li>{item.label}</li>); return cache.get(item.id); })}</ul>;`,
    ['data.items = [...data.items, item()]', 'data.items = [...data.items, item()]'],
    'const cache = new Map();',
  ],
  'a node that a function component changes by hand starts afresh': [
    `return <Marked><b>{data.text}</b></Marked>;`,
    ['data.count++'],
    `function Marked({ children }) { const [child] = [children].flat(); child.append('!'); return <p>{child}</p>; }`,
  ],
  'a node in an object that is changed by hand starts afresh': [
    `const parts = { head: <b>{data.text}</b> }; parts.head.append('!'); return <p>{parts.head}</p>;`,
    ['data.count++'],
  ],
  'a list at the start of an optional chain cuts the whole chain short': [
    'return <ul>{this.data.missing?.map((item) => <li>{item}{this.data.text}</li>).reverse()}</ul>;',
    [],
  ],
  'a row whose key is assigned after its locals keeps its node': [
    `return <ul>{data.items.map((item) => { let key = 0; const field = <input />; key = item.id; return <li key={key} data-id={key}>{field}</li>; })}</ul>;`,
    REVERSE,
  ],
  'a local stays with its row where other rows are left out': [
    `return <ul>{data.items.map((item) => { const field = <input data-id={item.id} />; return item.done ? null : <li key={item.id}>{field}</li>; })}</ul>;`,
    REVERSE,
  ],
  'a local of a loop stays with its row': [
    `const rows = []; for (const item of data.items) { const field = <input data-id={item.id} />; rows.push(<li key={item.id}>{field}</li>); } return <ul>{rows}</ul>;`,
    REVERSE,
  ],
  'a node that each render assigns to a field stays': [`this.field = <input data-id="field" />; return <p>{this.field}{data.count}</p>;`, ['data.count++']],
  'a row returns to its list when another place no longer takes it': [
    `const rows = data.items.map((item) => <li key={item.id}>{item.label}</li>); return <div><ul>{rows}</ul><ol>{data.flag && rows[1]}</ol></div>;`,
    TOGGLE,
  ],
  'what is inside a keyed row that awaits stays with its row': [
    `return (async () => { const rows = []; for (const item of data.items) rows.push(<li key={item.id}>{item.label && <b data-id={item.id}>{await item.label}</b>}</li>); return <ul>{rows}</ul>; })();`,
    REVERSE,
  ],
  'a list inside a keyed row that awaits stays with its row': [
    `return (async () => { const rows = []; for (const item of data.items) rows.push(<li key={item.id}>{await item.label}{[1, 2].map((part) => <b key={part} data-id={item.id + '/' + part} />)}</li>); return <ul>{rows}</ul>; })();`,
    REVERSE,
  ],
  'two calls of a helper keep their lists apart beside a sibling that awaits': [
    `return (async () => <p>{await data.text}{rows('a', data.items)}{rows('b', data.items)}</p>)();`,
    REVERSE,
    'const rows = (name, items) => items.map((item) => <b key={item.id} data-id={name + item.id} />);',
  ],
  "a custom element's children stay with a keyed row that awaits": [
    `return (async () => { const rows = []; for (const item of data.items) rows.push(<p key={item.id}><x-a>{item.id}<b data-id={item.id} /></x-a>{await item.label}</p>); return rows; })();`,
    REVERSE,
  ],
  'rows that are rendered in parallel keep their nodes': [
    `return (async () => <ul>{await Promise.all(data.items.map(async (item) => { const label = await item.label; return <li key={item.id} data-id={item.id}>{label}</li>; }))}</ul>)();`,
    REVERSE,
  ],
  'nodes that a callback pushes into a local of the render stay': [
    `const groups = {}; data.items.forEach((item) => (groups[item.done] ??= []).push(<li key={item.id} data-id={item.id} />)); return <ul>{Object.values(groups)}</ul>;`,
    REVERSE,
  ],
};

describe('trees', () => {
  test.each(Object.keys(TREES))('%s', async (name) => {
    const [jsx, renders] = TREES[name];
    expect(await compareTree(sandbox, { jsx, renders })).toBeUndefined();
  });
});

describe('components', () => {
  test.each(Object.keys(COMPONENTS))('%s', (name) => {
    const [render, steps, declarations = ''] = COMPONENTS[name];
    const source = `import { BaseComponent, CustomElement, GlobalProvider, Properties, ShadowDOM } from 'enbind';
      ${declarations}
      @CustomElement('x-root')
      export class Root extends BaseComponent {
        render() {
          const { data } = this;
          ${render}
        }
      }
      GlobalProvider.bootstrap({ components: [Root] });`;
    return compareComponent(sandbox, { source, steps });
  });
});
