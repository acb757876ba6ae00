// Generates a module of components, written in all the ways that a render can be, and changes to their state.
// An element whose node has to stay from one render to the next gets a `data-id` that is unique on the page.
import fc from 'fast-check';
import { choice, pick } from './fuzz.js';
import { SHORT_NAMES } from './names.js';

const kind = (name, fields) => fc.record({ kind: fc.constant(name), a: choice, b: choice, form: choice, ...fields });

const { body: program } = fc.letrec((tie) => {
  const [node, element, body] = [tie('node'), tie('element'), tie('body')];
  const children = fc.array(node, { maxLength: 3 });
  const depth = { maxDepth: 4, depthIdentifier: 'render', depthSize: 'medium', withCrossShrink: true };
  return {
    body: fc.record({ statements: fc.array(tie('statement'), { maxLength: 2 }), form: choice, children: fc.array(node, { minLength: 1, maxLength: 3 }) }),
    element: kind('element', { children }),
    statement: fc.oneof(depth, kind('derived'), ...['local', 'earlyReturn', 'switch', 'loop', 'byHand', 'caught', 'shared'].map((name) => kind(name, { element })), kind('held', { node })),
    node: fc.oneof(
      depth,
      { weight: 3, arbitrary: kind('text') },
      { weight: 3, arbitrary: element },
      { weight: 2, arbitrary: kind('slot', { children }) },
      { weight: 2, arbitrary: kind('condition', { element, other: node }) },
      { weight: 3, arbitrary: kind('list', { element }) },
      { weight: 2, arbitrary: kind('helper', { body, children }) },
      { weight: 3, arbitrary: kind('component', { body, children }) },
    ),
  };
});

/** Props that nothing uses, under names that are ours or the DOM's. */
const AWKWARD = [...SHORT_NAMES, '_isOwn', '$nodes', '$click', 'nextSibling', 'nodeType', 'toString'].map((name) => `${name}: 1`).join(', ');
const DEFAULTS = `{ at: '', flag: false, other: false, count: 0, text: '', items: [], user: { name: '' }, ${AWKWARD} }`;

/** The expressions that code can use where `data` names the state. `at` is null where no node is promised to stay. */
function scopeOf(data, at, more) {
  return {
    data,
    at,
    texts: [`${data}.text`, `${data}.count`, `${data}.user.name`, `${data}.items.length`, `${data}.items[0]?.label`],
    tests: [`${data}.flag`, `${data}.other`, `!${data}.flag`, `${data}.count % 2 === 1`, `${data}.items.length > 2`],
    lists: [`${data}.items`, `${data}.items.filter((item) => !item.done)`, `[...${data}.items].reverse()`],
    users: [`${data}.user`, `{ name: ${data}.text }`],
    ...more,
  };
}

function rowScope(scope, item, identity) {
  return {
    ...scope,
    at: scope.at && `${scope.at} + ':' + ${identity}`,
    canAwait: false,
    texts: [`${item}.label`, `${item}.id`, ...scope.texts],
    tests: [`${item}.done`, ...scope.tests],
    lists: [`${item}.parts`, ...scope.lists],
    users: [`${item}.owner`, ...scope.users],
  };
}

function print(root) {
  const declarations = [];
  const classes = [];
  let count = 0;
  const name = (prefix) => prefix + ++count;
  const below = (scope) => (scope.at ? `${scope.at} + '/${++count}'` : "''");
  const text = (scope, number) => pick(scope.texts, number);
  const test = (scope, number) => pick(scope.tests, number);
  const props = (scope, { a, b }) => ({ flag: test(scope, a), other: test(scope, b), count: `${scope.data}.count`, text: text(scope, a), items: pick(scope.lists, b), user: pick(scope.users, a) });
  const asAttributes = (fields) => Object.entries(fields).map(([key, value]) => ` ${key}={${value}}`).join('');
  const asObject = (fields) => `{ ${Object.entries(fields).map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
  const identified = (scope) => (scope.at ? ` data-id={${below(scope)}}` : '');

  function element(node, scope, extra = '') {
    const tag = pick(['div', 'p', 'b'], node.form);
    const own = pick(['', ` title={${text(scope, node.b)}}`, ` class={{ on: ${test(scope, node.b)} }}`, '', ` n-show={${test(scope, node.b)}}`], node.a);
    const slot = scope.isGiven ? pick(['', ' slot="side"', '', ` slot={${test(scope, node.a)} ? 'side' : ''}`], node.b) : '';
    return `<${tag}${extra}${node.b % 7 === 6 ? '' : identified(scope)}${own}${slot}>${children(node.children, { ...scope, isGiven: false })}</${tag}>`;
  }

  /** Each gives an expression. */
  const nodes = {
    element,
    text: ({ a, b, form }, scope) => pick([text(scope, a), "'t'", `${test(scope, b)} && ${text(scope, a)}`, `[${text(scope, a)}, ${text(scope, b)}]`, scope.canAwait ? `await ${text(scope, a)}` : "'t'"], form),
    // A given child can be in one place only, so each slot is used once.
    slot(node, scope) {
      const slots = scope.slots ?? [];
      const [open] = slots.splice(node.form % (slots.length || 1), 1);
      if (open === undefined) return nodes.text(node, scope);
      return open === 'children' ? `${scope.data}.children` : `<slot${open}>${children(node.children, { ...scope, slots: [] })}</slot>`;
    },
    condition(node, scope) {
      const condition = test(scope, node.a);
      return pick([
        () => `${condition} && ${element(node.element, scope)}`,
        () => `${condition} ? ${element(node.element, scope)} : (${expression(node.other, scope)})`,
        () => `<>${element(node.element, scope, ` n-if={${condition}}`)}<i n-else${identified(scope)}>${children([node.other], scope)}</i></>`,
        () => `${condition} ? (${expression(node.other, scope)}) : null`,
        () => `${condition} ? 't' : (${expression(node.other, scope)})`,
      ], node.form)();
    },
    list(node, scope) {
      const [item, index] = [name('item'), name('index')];
      const row = (identity) => ({ ...rowScope(scope, item, identity), slots: [] });
      const [keyed, key] = [row(`${item}.id`), ` key={${item}.id}`];
      const [first] = node.element.children;
      const result = pick([
        () => element(node.element, keyed, key),
        () => element(node.element, row(index)),
        () => (first?.body ? nodes[first.kind](first, keyed, key) : element(node.element, keyed, key)),
        () => `{ if (${item}.done) return <s${key}${identified(keyed)} />; return ${element(node.element, keyed, key)}; }`,
        () => `[${element(node.element, keyed, key)}, ${item}.label]`,
        () => `{ const inner = ${element(node.element, { ...keyed, isGiven: false })}; return <li${key}${identified(keyed)}>{inner}</li>; }`,
      ], node.form)();
      return `${pick(scope.lists, node.a)}.map((${item}, ${index}) => ${result})`;
    },
    helper(node, scope, key = '') {
      const form = key || !scope.members ? 'function' : pick(['function', 'method', 'twice', 'getter'], node.form);
      const at = scope.at && 'props.at';
      const fields = () => ({ at: below(scope), ...props(scope, node) });
      if (form === 'function') {
        const helper = name('Part');
        declarations.push(`function ${helper}(props) { ${body(node.body, scopeOf('props', at, { slots: ['children'] }))} }`);
        return `<${helper}${key}${asAttributes(fields())}>${children(node.children, scope)}</${helper}>`;
      }
      const member = name('part');
      const { members } = scope;
      if (form === 'getter') {
        members.push(`get ${member}() { ${body(node.body, scopeOf('this.data', scope.at === 'this.data.at' ? scope.at : null, { members }))} }`);
        return `this.${member}`;
      }
      members.push(`${member}(props) { ${body(node.body, scopeOf('props', at, { members }))} }`);
      const call = () => `this.${member}(${asObject(fields())})`;
      return form === 'twice' ? `<>{${test(scope, node.b)} && ${call()}}{${call()}}</>` : call();
    },
    component(node, scope, key = '') {
      const { type, tag } = declareClass(node.body, !!scope.at, node.form % 3 === 2, node.form % 5 === 4);
      const written = node.form % 2 ? type : tag;
      const attributes = key + identified(scope) + asAttributes({ at: scope.at ? below(scope) : `${scope.data}.at`, ...props(scope, node) });
      return `<${written}${attributes}>${children(node.children, { ...scope, isGiven: true })}</${written}>`;
    },
  };
  const expression = (node, scope) => nodes[node.kind](node, scope);
  const children = (list, scope) => list.map((node) => expression(node, scope)).map((code) => (code.startsWith('<') ? code : `{${code}}`)).join('');

  /** Each gives a statement, and may add what it declares to the `results` of its function. */
  const statements = {
    derived(node, scope) {
      const local = name('derived');
      scope.texts = [local, ...scope.texts];
      return `const { user: { name: ${local} } } = ${scope.data};`;
    },
    local(node, scope, results) {
      const local = name('node');
      const [condition, made] = [test(scope, node.a), element(node.element, scope)];
      results.push(pick([local, `${condition} && ${local}`, `<><u>{${condition} && ${local}}</u><u>{!(${condition}) && ${local}}</u></>`], node.form));
      return `const ${local} = ${made};`;
    },
    held(node, scope, results) {
      const local = name('held');
      results.push(local);
      return `const ${local} = ${expression(node.node, scope)};`;
    },
    // Rows that are made once and then dealt out between two parents.
    shared(node, scope, results) {
      const [items, rows, item] = [pick(scope.lists, node.a), name('rows'), name('item')];
      const row = element(node.element, { ...rowScope(scope, item, `${item}.id`), slots: [] }, ` key={${item}.id}`);
      // After an `await`, the list may be shorter than it was when the rows were made.
      const goesFirst = pick([`${items}[index]?.done`, `index < ${scope.data}.count % 3`, test(scope, node.b)], node.form);
      results.push(`<><ol>{${rows}.filter((_, index) => ${goesFirst})}</ol><ul>{${rows}.filter((_, index) => !(${goesFirst}))}</ul></>`);
      return `const ${rows} = ${items}.map((${item}) => ${row});`;
    },
    earlyReturn: (node, scope) => `if (${test(scope, node.a)}) return ${pick([() => element(node.element, scope), () => 'null', () => text(scope, node.b)], node.form)()};`,
    switch(node, scope, results) {
      const local = name('node');
      results.push(local);
      return `let ${local}; switch (${scope.data}.count % 3) { case 0: ${local} = ${element(node.element, scope)}; break; case 1: ${local} = <>{${text(scope, node.a)}}<hr${identified(scope)} /></>; }`;
    },
    loop(node, scope, results) {
      const [rows, item] = [name('rows'), name('item')];
      const row = { ...rowScope(scope, item, `${item}.id`), canAwait: scope.canAwait, slots: [] };
      results.push(rows);
      const skip = node.form % 2 ? `if (${item}.done) continue; ` : '';
      return `const ${rows} = []; for (const ${item} of ${pick(scope.lists, node.a)}) { ${skip}${rows}.push(${element(node.element, row, ` key={${item}.id}`)}); }`;
    },
    byHand(node, scope, results) {
      const local = name('node');
      const [condition, value] = [test(scope, node.a), text(scope, node.b)];
      const change = pick([
        `${local}.append(String(${value}));`,
        `if (${condition}) ${local}.classList.add('hand');`,
        `if (${condition}) ${local}.setAttribute('lang', 'en');`,
        `${local}.prepend(<em>{${value}}</em>);`,
        `if (${condition}) ${local}.textContent = 'hand';`,
        `for (const each of [${local}]) each.dataset.hand = (each.dataset.hand ?? '') + 'x';`,
      ], node.form);
      results.push(local);
      return `const ${local} = ${element(node.element, { ...scope, at: null, slots: [] })}; ${change}`;
    },
    caught(node, scope, results) {
      const local = name('node');
      results.push(local);
      const risky = `<q>${element(node.element, { ...scope, slots: [] })}{${test(scope, node.a)} ? null.missing : 'fine'}</q>`;
      return `let ${local}; try { ${local} = ${risky}; } catch { ${local} = <em>caught</em>; }`;
    },
  };

  function body(node, scope) {
    const results = [];
    const before = node.statements.map((statement) => statements[statement.kind](statement, scope, results));
    const inside = () => children(node.children, scope) + results.map((result) => `{${result}}`).join('');
    const result = pick([
      () => `<div${identified(scope)}>${inside()}</div>`,
      () => `<>${inside()}</>`,
      () => `[${[...node.children.map((child) => expression(child, scope)), ...results].join(', ')}]`,
    ], node.form)();
    return [...before, `return ${result};`].join('\n    ');
  }

  function declareClass(node, keepsNodes, isShadow, isAsync, type = name('Child')) {
    const tag = `x-${type.toLowerCase()}`;
    const members = [];
    const render = body(node, scopeOf('this.data', keepsNodes ? 'this.data.at' : null, { members, slots: ['', ' name="side"'], canAwait: isAsync }));
    members.push(isAsync ? `async render() {\n    await null;\n    ${render}\n  }` : `render() {\n    ${render}\n  }`);
    declarations.push(`@CustomElement('${tag}') @Properties(${DEFAULTS})${isShadow ? ' @ShadowDOM()' : ''}\nexport class ${type} extends BaseComponent {\n  ${members.join('\n  ')}\n}`);
    classes.push(type);
    return { type, tag };
  }

  declareClass(root, true, false, root.form % 5 === 4, 'Root');
  return [
    "import { BaseComponent, CustomElement, GlobalProvider, Properties, ShadowDOM } from 'enbind';",
    ...declarations,
    `GlobalProvider.bootstrap({ components: [${classes.join(', ')}] });`,
  ].join('\n');
}

/** The source of a module that exports the component `Root`. */
export const components = program.map(print);

/** Statements that change `data`, the state of `root`. `item()` makes a new item. */
const CHANGES = [
  'data.flag = !data.flag',
  'data.other = !data.other',
  'data.count++',
  "data.text = data.text ? '' : 't'",
  "data.text += 'x'",
  "data.user = { name: data.user.name + 'n' }",
  "data.user.name += 'm'; data.user = data.user",
  'data.items = [...data.items, item()]',
  'data.items = [item(), ...data.items]',
  'data.items = data.items.slice(1)',
  'data.items = data.items.map((each) => ({ ...each, done: !each.done }))',
  'data.items = []',
  'data.items.reverse(); data.items = data.items',
  'data.items.splice(1, 1, item()); data.items = data.items',
  'data.items.push(...data.items.splice(0, 1)); data.items = data.items',
  "for (const each of data.items) { each.label += 'l'; each.owner.name += 'o'; } data.items = data.items",
  'for (const each of data.items.slice(0, 1)) each.done = !each.done; data.items = data.items',
  'for (const each of data.items) each.parts.reverse().push(item(0)); data.items = data.items',
  'root.refresh()',
  'root.parentNode.append(root)',
];

/** Steps, each of one or more changes. A single tick between two changes lets the second overtake an async render. */
export const steps = fc.array(
  fc.tuple(fc.array(fc.noBias(fc.constantFrom(...CHANGES)), { minLength: 1, maxLength: 3 }), fc.boolean()).map(([changes, waits]) => changes.join(waits ? '; await null; ' : '; ')),
  { maxLength: 8, size: 'max' },
);
