// One form, written in many ways: the page depends neither on how it is cut up nor on what a render has passed over.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markup, runInDom } from '../support/dom.js';
import { check, choice, pick, TIMEOUT } from './support/fuzz.js';

const OURS = 'BaseComponent, CustomElement, fieldOf, GlobalProvider, Properties, Range, Required, Validate, ViewModel, When';

/** The declarations of the app, each with the names of the others that it uses. */
const PIECES = {
  Line: [[], `class Line { id = 0; @Required() name = 'a'; @Range(1, 9) @Validate((count, { root }) => count > root.limit && 'Over') count = 1; isOpen = false; tags: string[] = []; }`],
  Order: [['Line'], `class Order { limit = 5; isChecked = true; @When((order) => order.isChecked) lines: Line[] = []; }`],
  Message: [[], `const Message = ({ line }) => <b n-error={line.count} />;`],
  Text: [[], `const Text = ({ field }) => <label title={field.name + field.changed}><input n-bind={field.value} /><b n-error={field.value} /></label>;`],
  Tags: [[], `@CustomElement('x-tags') @Properties({ line: null }) class Tags extends BaseComponent {
    render() { const { line } = this.data; return line.tags.map((tag, index) => <input n-bind={line.tags[index]} title={tag} />); } }`],
  Row: [['Message', 'Text', 'Tags'], `const Row = ({ line }) => (
    <p><Text field={fieldOf(line.name)} /><input type="number" step="2" n-bind={line.count} /><Message line={line} />{line.count}<Tags n-if={line.isOpen} line={line} /></p>);`],
};

const ROWS = [
  '(line) => <Row key={line} line={line} />',
  '(line) => <Row key={line.id} line={line} />',
  '(line, index) => <div title={index}><Row line={line} /></div>',
  '(line) => (line.isOpen ? <Row key={line.id} line={line} /> : <i key={line.id}>{line.name}</i>)',
  '(line) => <><Row line={line} />{line.count > 3 && <hr />}</>',
  '(line) => <div key={line.name + line.id}>{line.tags.map((tag) => <u>{tag}{line.count}</u>)}</div>',
];

/** With `skips` off, the rows read a variable that the compiler cannot follow, and so all run each time. */
const formOf = (row, skips) => `@CustomElement('x-order') @ViewModel(Order) class Form extends BaseComponent {
  render() {
    const { scope, state } = this.model;
    return <form n-names><div>{scope.lines.map(${skips ? row : row.replace('=> ', '=> window.nothing ?? ')})}</div>
      <output>{scope.lines.reduce((sum, line) => sum + (line.isOpen ? line.count : 0), 0)} {String(state.isValid)}</output></form>;
  }
}
GlobalProvider.bootstrap({ components: [Form] });`;

/** `layout` gives each piece its file, and says how the entry loads the form. */
function filesOf(row, { skips = true, homes = [], isReversed, isLazy, comment = '' } = {}) {
  const names = Object.keys(PIECES);
  // A piece stands in the file of the one before it, or starts the next.
  let file = 0;
  const fileOf = Object.fromEntries(names.map((name, index) => [name, `part${(file += +!!homes[index])}`]));
  const files = {};
  const add = (name, uses, code) => (files[name] ??= []).push({ uses: uses.filter((used) => fileOf[used] != name), code });
  for (const [name, [uses, code]] of Object.entries(PIECES)) add(fileOf[name], uses, code.replace(/^(class|const)|\) (?=class)/, (start) => (start == ') ' ? ') export ' : `export ${start}`)));
  add(homes.length ? 'form' : 'part0', ['Order', 'Row'], formOf(row, skips));
  const sources = Object.entries(files).map(([name, parts]) => {
    const imports = [`import { ${OURS} } from 'enbind';`, ...[...new Set(parts.flatMap(({ uses }) => uses))].map((used) => `import { ${used} } from './${fileOf[used]}.js';`)];
    return [`${name}.tsx`, [comment, ...(isReversed ? imports.reverse() : imports), ...parts.map(({ code }) => code)].join('\n')];
  });
  const last = `'./${sources.at(-1)[0].replace('.tsx', '.js')}'`;
  return { 'app.tsx': isLazy ? `export const ready = import(${last});` : `import ${last};`, ...Object.fromEntries(sources) };
}

async function start(files) {
  const page = await runInDom(files);
  await page.app?.ready;
  return page;
}

const lineOf = (id) => ({ id, name: 'a', count: 1, isOpen: id % 2 == 0, tags: ['x', 'y'] });
const own = ({ window }, value) => window.JSON.parse(JSON.stringify(value));

function mountWith(page, values) {
  const host = page.document.createElement('x-order');
  host.model.scope = own(page, values);
  return page.document.body.appendChild(host);
}

/** Ids are made up, so each stands for its place among them. */
function pageOf(host, { withFlags = true } = {}) {
  const ids = [...host.querySelectorAll('[id]')].map(({ id }) => id);
  const sorted = host.cloneNode();
  sorted.innerHTML = markup(host);
  const tags = [...sorted.querySelectorAll('*')].map((element) => [element.localName, ...[...element.attributes].map(({ name, value }) => `${name}=${ids.includes(value) ? ids.indexOf(value) : value}`).sort()].join(' '));
  return [host.textContent, withFlags ? tags : tags.map((tag) => tag.replace(/(true|false)$/, '')), [...host.querySelectorAll('input')].map(({ value, validationMessage }) => [value, validationMessage])];
}

const EDITS = [
  ({ line, number }) => line && (line.count = number % 12),
  ({ line, number }) => line && (line.name = pick(['', 'a', 'b'], number)),
  ({ line }) => line && (line.isOpen = !line.isOpen),
  ({ line }) => line?.tags.reverse(),
  ({ scope, number }) => (scope.limit = number % 9),
  ({ scope }) => (scope.isChecked = !scope.isChecked),
  ({ scope, number, page, id }) => scope.lines.splice(number % (scope.lines.length + 1), 0, own(page, lineOf(id))),
  ({ scope, number }) => scope.lines.splice(number % (scope.lines.length || 1), 1),
  ({ scope }) => scope.lines.reverse(),
  ({ scope, page }) => (scope.lines = own(page, scope.lines)),
  ({ input, page, number }) => input && page.type(input, String(number % 12)),
  ({ input, page }) => input && page.fire(input, 'blur'),
];
const batches = fc.array(fc.array(fc.tuple(choice, choice, choice), { minLength: 1, maxLength: 3 }), { maxLength: 12, size: 'max' });

/** Makes the same edits on each page, and compares them after each batch. */
async function expectSame(pages, edits) {
  const hosts = pages.map((page) => mountWith(page, { limit: 5, isChecked: true, lines: [1, 2, 3].map(lineOf) }));
  let id = 10;
  for (const batch of edits) {
    for (const [index, [kind, which, number]] of batch.entries()) {
      id++;
      for (const [side, host] of hosts.entries()) {
        const { scope } = host.model;
        // A control is only known to be the same one on all pages before the batch has changed anything.
        pick(EDITS, kind)({ page: pages[side], scope, number, id, line: pick(scope.lines, which), input: !index && pick(host.querySelectorAll('input'), which) });
      }
    }
    for (const page of pages) await page.settle();
    for (const host of hosts.slice(1)) expect(pageOf(host)).toEqual(pageOf(hosts[0]));
  }
  for (const host of hosts) host.remove();
}

test.each(ROWS)('passing over rows gives the page of running them all: %s', { timeout: TIMEOUT }, async (row) => {
  const pages = [await start(filesOf(row, { skips: false })), await start(filesOf(row))];
  await check(batches, 40, (edits) => expectSame(pages, edits));
});

test('files, lazy chunks, the order of imports and comments change nothing', { timeout: TIMEOUT }, async () => {
  const layout = fc.record({
    homes: fc.array(fc.boolean(), { minLength: 6, maxLength: 6 }),
    isReversed: fc.boolean(),
    isLazy: fc.boolean(),
    comment: fc.constantFrom('', '// n-error n-bind ViewModel fieldOf lifecycle readAttribute <slot>'),
  });
  const whole = await start(filesOf(ROWS[0]));
  await check(fc.tuple(layout, batches), 15, async ([cut, edits]) => expectSame([whole, await start(filesOf(ROWS[0], cut))], edits));
});

test('an edit of up to 1,000 fields at once gives the page of a fresh mount', { timeout: TIMEOUT }, async () => {
  const page = await start(filesOf(ROWS[0]));
  await check(fc.tuple(fc.noBias(fc.integer({ min: 1, max: 500 })), choice), 5, async ([size, seed]) => {
    const host = mountWith(page, { limit: 5, isChecked: true, lines: Array.from({ length: size }, (_, id) => ({ ...lineOf(id), isOpen: false })) });
    host.model.scope.lines.forEach((line, index) => Object.assign(line, { name: pick(['', 'b'], seed + index), count: (seed * index) % 12 }));
    const fresh = mountWith(page, host.model.scope);
    await page.settle();
    expect(pageOf(host, { withFlags: false })).toEqual(pageOf(fresh, { withFlags: false }));
    page.document.body.replaceChildren();
  });
});
