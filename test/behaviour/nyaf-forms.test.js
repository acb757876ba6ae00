import { expect, test } from 'vitest';
import { runInDom } from '../support/dom.js';
import { diagnosticsOf, mountForm } from '../support/forms.js';

test.each([
  `n-bind={to((m) => m.name, 'value')}`,
  `n-bind={to((m) => m.name, (el) => el.value)}`,
  `n-bind={to((m) => m.name, 'value', ValueBindingHandler)}`,
  `n-bind value={bind((m) => m.name, ValueBindingHandler)}`,
  'n-bind="name:ValueBindingHandler"',
])('%s is two-way', async (binding) => {
  const { input, state, type } = await mountForm({ model: `name = 'a';`, jsx: `<input ${binding} />` });
  expect(input.value).toBe('a');
  type(input, 'b');
  expect(state.name).toBe('b');
});

test('the other handler classes, keys and <n-bind> follow the model', async () => {
  const { $, input, state, settle } = await mountForm({
    model: `on = false; @Display('Name') name = 'a';`,
    jsx: `<input type="checkbox" n-bind={to((m) => m.on, 'checked')} />
      <p n-bind={to((m) => m.on, 'innerText', DisplayBindingHandler)} /><b n-bind="on: visibility" />
      <i n-bind title={bind((m) => m.name)} lang={bind((m) => m.name, DefaultBindingHandler, Display.text)} />
      <u n-bind={to((m) => m.name, 'innerText', TextBindingHandler)} /><s n-bind="name:default:title" /><n-bind data={bind((m) => m.name)} />`,
  });
  expect([$('p').style.display, $('b').style.visibility]).toEqual(['block', 'visible']);
  input.click();
  state.name = 'b';
  await settle();
  expect([$('p').style.display, $('b').style.visibility, $('i').title, $('i').lang, $('u').textContent, $('s').title, $('n-bind').textContent]).toEqual(['none', 'hidden', 'b', 'Name', 'b', 'b', 'b']);
});

test('val() shows an element while one validator fails', async () => {
  const { $, set } = await mountForm({
    model: `@Required('Needed') @Email() email = '';`,
    jsx: '<p n-bind={val((m) => m.email, Required, DisplayBindingHandler)} /><b n-bind={val((m) => m.email, Email)}>No address</b>',
  });
  expect([$('p').style.display, $('p').textContent, $('b').style.display]).toEqual(['block', 'Needed', 'none']);
  await set({ email: 'x' });
  expect([$('p').style.display, $('b').style.display, $('b').textContent]).toEqual(['none', 'block', 'No address']);
});

test('a subclass of a handler is found by its class, its key and its @BindName', async () => {
  const { $$, state, type, settle } = await mountForm({
    model: `name = 'a';`,
    before: `@BindName('loud') class Loud extends ValueBindingHandler { listener(binding) { binding.value = binding.el.value + '!'; } }`,
    options: '{ handler: { key: new Loud() } }',
    jsx: `<input n-bind={to((m) => m.name, 'value', Loud)} /><input n-bind="name: key" /><input n-bind="loud: name" />`,
  });
  for (const [index, input] of $$('input').entries()) {
    type(input, index);
    await settle();
    expect([state.name, ...$$('input').map(({ value }) => value)]).toEqual(Array(4).fill(`${index}!`));
  }
});

test('instances of the handler classes work under any name', async () => {
  const { $, input, settle } = await mountForm({
    model: 'on = false;',
    options: `{ handlers: { a: new CheckedBindingHandler(), b: new TextBindingHandler(), c: new DisplayBindingHandler(), d: new VisibilityBindingHandler(), e: new DefaultBindingHandler() } }`,
    jsx: '<input type="checkbox" n-bind="a: on" /><p n-bind="b: on" /><b n-bind="c: on" /><i n-bind="d: on" /><u n-bind="on:e:title" />',
  });
  input.click();
  await settle();
  expect([$('p').textContent, $('b').style.display, $('i').style.visibility, $('u').title]).toEqual(['true', 'none', 'hidden', 'true']);
});

test('@ViewUpdates keeps a property of the matching elements current', async () => {
  const { $, $$, set } = await mountForm({
    model: `name = 'a'; more = false;`,
    decorators: `@ViewUpdates([{ selector: 'p', target: 'title', property: 'name' }, { selector: 'b', target: 'textContent', property: 'name', binder: TextBindingHandler }])`,
    jsx: '<p /><b /><p n-if={this.state.more} />',
  });
  await set({ more: true });
  await set({ name: 'b' });
  expect([...$$('p').map(({ title }) => title), $('b').textContent]).toEqual(['b', 'b', 'b']);
});

test('a component written for @nyaf/forms runs, with the names that nyaf gave to rules', async () => {
  const { $, mount, type } = await runInDom(`import JSX, { BaseComponent, CustomElement, GlobalProvider } from '@nyaf/lib';
    import { IModel, MinLength, ModelBinder, Readonly, ViewModel, to } from '@nyaf/forms';
    class User { @MinLength(2, 'Short') @Readonly() name = 'a'; }
    @CustomElement('x-user') @ViewModel(User)
    class View extends BaseComponent<{}> implements IModel<User> {
      model: ModelBinder<User>;
      render() { return <input n-bind={to<User>((c) => c.name, 'value')} />; }
    }
    GlobalProvider.bootstrap({ components: [View] });`);
  const { scope } = mount('x-user').model;
  expect([scope.__has__minlength__name, scope.__err__minlength__name, scope.__isValid__minlength__name, scope.__isReadonly__name]).toEqual([true, 'Short', false, true]);
  type($('input'), 'ab');
  expect(scope.__isValid__minlength__name).toBe(true);
});

test('a selector that is not a path is a build error', () => {
  expect(diagnosticsOf({ jsx: `<input n-bind={to((m) => m.a + m.b, 'value')} />` })).toEqual(['invalid-selector']);
});
