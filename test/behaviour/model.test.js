import { describe, expect, test } from 'vitest';
import { runInDom } from '../support/dom.js';
import { formSource, mountForm } from '../support/forms.js';

describe('the scope', () => {
  test('is deeply reactive', async () => {
    const { $, state, settle } = await mountForm({
      model: `address = { city: 'a' }; topics = []; set = new Set(); map = new Map([['k', { n: 1 }]]); bag = { x: 1 }; get city() { return this.address.city; }`,
      jsx: `<input n-bind="city" /><p>{[this.state.topics.join('+'), this.state.set.size, [...this.state.map.values()][0].n, Object.keys(this.state.bag)].join()}</p>`,
    });
    const steps = [
      [() => state.topics.push('b', 'a'), 'b+a,0,1,x'],
      [() => state.topics.sort(), 'a+b,0,1,x'],
      [() => (state.topics.length = 0), ',0,1,x'],
      [() => state.set.add(1), ',1,1,x'],
      [() => state.map.get('k').n++, ',1,2,x'],
      [() => delete state.bag.x, ',1,2,'],
    ];
    for (const [change, text] of steps) {
      change();
      await settle();
      expect($('p').textContent).toBe(text);
    }
    state.address.city = 'b';
    await settle();
    expect($('input').value).toBe('b');
  });

  test('tells the binding of an item when its list is cut short', async () => {
    const { input, state, settle } = await mountForm({ model: `list = ['a'];`, jsx: '<input n-bind="list.0" />' });
    state.list.length = 0;
    await settle();
    expect(input.value).toBe('');
  });

  test('finds the objects that were put into it, and leaves dates and private fields working', async () => {
    const { input, window, state, type, settle } = await mountForm({
      model: `items = []; day = new Date(0); #code = 'a'; get code() { return this.#code; } set code(text) { this.#code = text.toUpperCase(); }`,
      jsx: '<input n-bind="code" />',
    });
    const item = new window.Object();
    state.items.push(item);
    type(input, 'b');
    await settle();
    expect([state.items.includes(item), state.items.indexOf(state.items[0]), state.day.getTime(), input.value]).toEqual([true, 0, 0, 'B']);
  });

  test('is made for each component, with ctor and factory', async () => {
    const { state, mount } = await mountForm({ model: 'constructor(n) { this.n = n; }', options: '{ ctor: 2, factory: (model) => { model.n *= 10; } }', jsx: '' });
    state.n++;
    expect([state.n, mount('x-form').state.n]).toEqual([21, 20]);
  });

  test('can be assigned, also a plain object, which keeps the rules and is what a reset restores', async () => {
    const { input, model, type, blur, settle } = await mountForm({ model: `@MinLength(2) name = '';`, jsx: '<input n-bind="name" />' });
    blur(input);
    model.setScope({ name: 'x' });
    await settle();
    expect([input.value, model.state.isValid, model.state.state.name.touched]).toEqual(['x', false, false]);
    type(input, 'yy');
    model.reset();
    await settle();
    expect([input.value, model.getScope().name]).toEqual(['x', 'x']);
  });

  test('is restored in depth by reset(), again and again', async () => {
    const { $, model, state, settle } = await mountForm({ model: `address = { city: 'a' }; items = [{ n: 1 }];`, jsx: '<p>{JSON.stringify(this.state)}</p>' });
    for (let round = 0; round < 2; round++) {
      state.address.city = 'b';
      state.items[0].n = 2;
      state.items.unshift({ n: 3 });
      state.address = null;
      await settle();
      model.reset();
      await settle();
      expect($('p').textContent).toBe('{"address":{"city":"a"},"items":[{"n":1}]}');
    }
  });
});

describe('ModelBinder', () => {
  test('subscribe works in the constructor, hears of each change of its field, and can be removed', async () => {
    const { host, input, log, state, type, settle } = await mountForm({
      model: `name = ''; other = 0; topics = [];`,
      members: `constructor() { super(); this.listening = this.model.subscribe('name', (...args) => log.push(args)); this.model.subscribe('topics', (path) => log.push(path)); }`,
      jsx: '<input n-bind="name" />',
    });
    type(input, 'a');
    state.name = 'a';
    state.other++;
    state.topics.push(1, 2);
    await settle();
    host.listening.remove();
    state.name = 'b';
    await settle();
    expect(log).toEqual([['name', 'a'], 'topics']);
  });

  test('a subscriber that throws stops no other', async () => {
    const { model, state, log, takeErrors } = await mountForm({ model: 'n = 0;', jsx: '' });
    model.subscribe('n', () => { throw Error('broken'); });
    model.subscribe('n', (_, value) => log.push(value));
    state.n = 1;
    expect([takeErrors(), log]).toEqual([['broken'], [1]]);
  });

  test('initialize gives a component a model by hand, and getInstance finds it', async () => {
    const { host, input, log } = await mountForm({
      before: `class User { name = 'a'; }`,
      members: 'constructor() { super(); log.push(ModelBinder.initialize(this, User), ModelBinder.getInstance(this)); }',
      jsx: '<input n-bind="name" />',
    });
    expect([input.value, log[0] === host.model, log[1] === host.model]).toEqual(['a', true, true]);
  });
});

describe('hints', () => {
  const model = `@Display('E-mail', 2, 'Where we write') @DisplayGroup('Contact', 1) @Placeholder('name@example.com') @Sortable() @Filterable(false) @Required() email = '';
    @Display('Number', 'Given by us') @Hidden() @ReadOnly() @TemplateHint('badge', { size: 2 }) id = 0;`;

  test('are read with metadataOf', async () => {
    const { log } = await mountForm({ model, members: 'constructor() { super(); log.push(metadataOf(Model)); }', jsx: '' });
    const flags = { hidden: false, sortable: false, filterable: false, readOnly: false };
    expect(log[0]).toEqual({
      email: { ...flags, display: { text: 'E-mail', order: 2, description: 'Where we write' }, displayGroup: { name: 'Contact', order: 1 }, placeholder: 'name@example.com', sortable: true, validators: ['required'] },
      id: { ...flags, display: { text: 'Number', order: 0, description: 'Given by us' }, hidden: true, readOnly: true, templateHint: { name: 'badge', params: { size: 2 } }, validators: [] },
    });
  });

  test("are read by nyaf's names, on the model and its binder, and are no fields", async () => {
    const page = await mountForm({ model, jsx: '' });
    for (const holder of [page.state, page.model]) {
      expect([holder.__displayText__email, holder.__groupName__email, holder.__watermark__email, holder.__isHidden__id, holder.__displayDesc__id]).toEqual(['E-mail', 'Contact', 'name@example.com', true, 'Given by us']);
    }
    expect(Object.keys(page.state)).toEqual(['email', 'id']);
  });
});

test('a model in another file adds to its parent, and @Translate changes known texts only', async () => {
  const { app, mount } = await runInDom({
    'app.tsx': formSource({ before: `import { Child, Parent } from './models.js'; export const about = [metadataOf(Child), metadataOf(Parent)];`, model: '', jsx: '' }).replace('@ViewModel(Model', '@ViewModel(Child'),
    'models.ts': `import { Display, MinLength, Pattern, Required, Translate } from 'enbind';
      export class Parent { @Display('Name', 'Yours') @MinLength(3, 'Short') name = 'a'; }
      @Translate({ Name: 'Nom', Short: 'Court', City: 'Cité', constructor: 'x' })
      export class Child extends Parent {
        @Pattern(/\\d/, 'toString') name = 'b';
        @Translate({ City: 'Ville' }) @Display('City') @Required('Needed') city = '';
      }`,
  });
  const { state, scope } = mount('x-form').model;
  const [child, parent] = app.about;
  expect([state.errors.name, state.errors.city, scope.__displayText__name]).toEqual([['Court', 'toString'], ['Needed'], 'Nom']);
  expect([child.name.display, child.city.display.text]).toEqual([{ text: 'Nom', order: 0, description: 'Yours' }, 'Ville']);
  expect([parent.name.display.text, parent.name.validators, parent.city]).toEqual(['Name', ['minlength'], undefined]);
});
