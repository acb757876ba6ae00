// `n-add`, `n-remove` and `n-append`, with real keys and clicks.
/* global axe, host */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { openForm } from '../support/browser-form.js';

const open = useBrowser();
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

const CLAIM = {
  before: `import { Disabled } from 'enbind';
    class Party { @Required() name = ''; share = 1; phones: string[] = []; constructor(name = '') { this.name = name; } }`,
  model: `@Required() title = 'Claim'; locked = false;
    @Disabled((claim) => claim.locked) parties: Party[] = [new Party('a'), new Party('b'), new Party('c')];
    plates: string[] = ['x', 'x', 'y']; notes: { text: string; done: boolean }[] | null = null;`,
  jsx: `<form n-submit={handleSubmit(this.model, (value) => void log.push(value))}>
    <input id="title" aria-label="Title" n-bind="title" />
    {this.model.scope.parties.map((party) => <p key={party} class="party">
      <button class="remove" n-remove={party}>Remove</button><input type="hidden" value={party.share} n-bind={party.share} /><input aria-label="Name" n-bind={party.name} /><small n-error={party.name} />
      {party.phones.map((_, index) => <input class="phone" aria-label="Phone" n-bind={party.phones[index]} />)}<button class="add-phone" n-add={party.phones}>Add a phone</button>
    </p>)}
    <p><button id="add" n-add="parties">Add a party</button></p>
    {this.model.scope.plates.map((_, index) => <p class="plate"><input aria-label="Plate" n-bind={this.model.scope.plates[index]} /><button n-remove={this.model.scope.plates[index]}>Remove</button></p>)}
    <button id="add-plate" n-add="plates">Add a plate</button>
    {this.model.scope.notes?.map((note) => <input key={note} aria-label="Note" n-bind={note.text} />)}<button id="add-note" n-add="notes">Add a note</button>
    <button id="send">Send</button>
  </form>`,
};
const NAMES = 'host.state.parties.map(({ name }) => name).join()';

test('n-add adds an instance or an empty value, and what is typed next goes into it', async () => {
  const { page, keyboard, read } = await openForm(open, CLAIM);
  for (const [button, text] of [['#add', 'd'], ['.add-phone >> nth=1', '12'], ['#add-plate', 'z'], ['#add-note', 'n']]) {
    await page.click(button);
    await keyboard.type(text);
  }
  expect(await read('host.state.parties[3].constructor == host.state.parties[0].constructor')).toBe(true);
  expect(await read('[app.log.length, host.model.state.submitCount]')).toEqual([0, 0]);
  await keyboard.press('Enter');
  const party = (name, phones = []) => ({ name, share: 1, phones });
  expect(await read('app.log')).toEqual([{ title: 'Claim', locked: false, parties: [party('a'), party('b', ['12']), party('c'), party('d')], plates: ['x', 'x', 'y', 'z'], notes: [{ text: 'n', done: false }] }]);
  await page.evaluate(AXE);
  expect(await page.evaluate(async () => (await axe.run(host)).violations.map(({ id }) => id))).toEqual([]);
});

test('n-add finds the control of the new row in a field component', async () => {
  const { page, keyboard, read } = await openForm(open, {
    before: `class Party { name = ''; } const Text = ({ field }) => <input n-bind={field.value} />;`,
    model: `parties: Party[] = [new Party()]; plates: string[] = ['x'];`,
    jsx: `<form>
      {this.model.scope.parties.map((party) => <Text key={party} field={fieldOf(party.name)} />)}<button id="add" n-add="parties">Add</button>
      {this.model.scope.plates.map((_, index) => <Text field={fieldOf(this.model.scope.plates[index])} />)}<button id="add-plate" n-add="plates">Add</button>
    </form>`,
  });
  for (const button of ['#add', '#add-plate']) {
    await page.click(button);
    await keyboard.type('new');
  }
  expect(await read(`[${NAMES}, host.state.plates.join()]`)).toEqual([',new', 'x,new']);
});

test('they work in an invalid form, and check nothing', async () => {
  const { page, read } = await openForm(open, CLAIM);
  await read("host.state.title = host.state.parties[0].name = ''");
  await page.click('.remove >> nth=1');
  await page.click('#add');
  expect([await read(NAMES), await page.locator('[aria-invalid=true]').count(), await read('host.model.state.changed')]).toEqual([',c,', 0, true]);
});

test('by keyboard, the focus goes to the next row, then the one before, and then the add button', async () => {
  const { page, keyboard, read } = await openForm(open, CLAIM);
  const focus = "document.activeElement.id || document.activeElement.parentNode.querySelector('[aria-label]').value";
  await page.focus('.remove >> nth=1');
  for (const [key, names, focused] of [['Enter', 'a,c', 'c'], ['Space', 'a', 'a'], ['Enter', '', 'add']]) {
    await keyboard.press(key);
    expect([await read(NAMES), await read(focus)]).toEqual([names, focused]);
  }
});

test('a double click, or a key that is held, removes one row', async () => {
  const { page, keyboard, read } = await openForm(open, CLAIM);
  await page.dblclick('.remove >> nth=0', { delay: 20 });
  await page.dblclick('.plate button >> nth=1', { delay: 20 });
  expect([await read(NAMES), await read('[...host.state.plates]')]).toEqual(['b,c', ['x', 'y']]);
  await page.focus('.remove >> nth=0');
  for (let count = 0; count < 3; count++) await keyboard.down('Enter');
  await keyboard.up('Enter');
  expect(await read(NAMES)).toBe('c');
  // The add button takes the place of the last row.
  await page.dblclick('.remove', { delay: 20 });
  expect([await read(NAMES), await read('document.activeElement.id')]).toEqual(['', 'add']);
});

test('@Disabled disables the buttons of its list', async () => {
  const { page, read } = await openForm(open, CLAIM);
  await read('host.state.locked = true');
  expect(await page.locator('button:disabled').count()).toBe(7);
  await read('host.state.locked = false');
  expect(await page.locator('button:disabled').count()).toBe(0);
});

test("rows may be components, in a component's data, and without an add button the focus stays near", async () => {
  const { page, keyboard, read } = await openForm(open, {
    before: `@CustomElement('x-row') @ShadowDOM() @Properties({ row: {} }) class Row extends BaseComponent { render() { return <><input n-bind={this.data.row.text} /><button n-remove={this.data.row}>Remove</button></>; } }`,
    components: 'Row',
    data: "{ rows: [{ text: 'a' }] }",
    jsx: `<div id="list">{this.data.rows.map((row) => <Row key={row} row={row} />)}</div><button id="add" n-if={this.data.rows.length == 1} n-add="rows">Add</button>`,
  });
  await page.click('#add');
  await keyboard.type('b');
  expect(await read('host.data.rows')).toEqual([{ text: 'a' }, { text: 'b' }]);
  await page.click('x-row button >> nth=0');
  await keyboard.press('Enter');
  expect([await read('host.data.rows'), await page.locator('x-row').count(), await read('document.activeElement.id')]).toEqual([[], 0, 'list']);
});

test('where no type is declared, the controls of a row tell whether it is an object', async () => {
  const { page, keyboard, read } = await openForm(open, {
    model: 'tags = []; rows = [];',
    jsx: `{this.state.tags.map((_, index) => <input n-bind={\`tags.\${index}\`} />)}<button n-add="tags" />{this.state.rows.map((row) => <input n-bind={row.text} />)}<button n-add="rows" />`,
  });
  for (const index of [0, 1]) {
    await page.click(`button >> nth=${index}`);
    await keyboard.type('a');
  }
  expect(await read('JSON.stringify(host.state)')).toBe('{"tags":["a"],"rows":[{"text":"a"}]}');
});

test('n-append adds the chosen files to the list, and n-remove takes one out', async () => {
  const { page, read } = await openForm(open, {
    model: 'photos: File[] = [];',
    jsx: '<input type="file" multiple n-bind="photos" n-append />{this.state.photos.map((photo) => <button key={photo} n-remove={photo}>{photo.name}</button>)}',
  });
  const choose = (...names) => page.setInputFiles('input', names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })));
  await choose('a', 'b');
  await choose('a');
  await choose();
  await page.click('text=b');
  expect(await read('[host.state.photos.map(({ name }) => name), input.value]')).toEqual([['a', 'a'], '']);
});
