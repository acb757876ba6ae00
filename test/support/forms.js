import { compile } from 'enbind/compiler';
import { runInDom } from './dom.js';

const RENDER = 5;

const IMPORTS = `BaseComponent, BindName, CheckedBindingHandler, Compare, Custom, CustomElement, DefaultBindingHandler, Display,
  DisplayBindingHandler, DisplayGroup, EMail, Email, Filterable, FormControl, GlobalProvider, Hidden, MaxLength, MinLength,
  ModelBinder, Pattern, Placeholder, Properties, Range, ReadOnly, Required, ShadowDOM, Sortable, TemplateHint,
  TextBindingHandler, Translate, ValueBindingHandler, ViewModel, ViewUpdates, VisibilityBindingHandler,
  bind, excludeHandlers, metadataOf, registerHandler, schemaOf, to, val,
  ConfirmLeave, Store, Validate, When, changesOf, fieldOf, handleStep, handleSubmit, markSaved, numberFormat, setErrors, valuesOf,
  Accept, Disabled, Each, MaxSize, OneOf, load, readForm, setMessages`;

/**
 * The source of an `<x-form>` that renders `jsx`. Its state is a view model with the class body `model`, or else the
 * object literal `data`. `before` is code above the class, and `log` an exported array that any part can push to.
 */
export function formSource({ jsx, model, data = '{}', options = '', before = '', decorators = '', members = '', components = '' }) {
  return `import { ${IMPORTS} } from 'enbind';
    export const log = [];
    ${before}
    ${model === undefined ? '' : `export class Model { ${model} }`}
    @CustomElement('x-form') ${decorators}
    ${model === undefined ? `@Properties(${data})` : `@ViewModel(Model, ${options})`}
    class Form extends BaseComponent {
      ${members}
      get state() { return this.model?.scope ?? this.data; }
      render() { return <>${jsx}</>; }
    }
    GlobalProvider.bootstrap({ components: [Form, ${components}] });`;
}

/** Runs `formSource(parts)` in jsdom. `state` is the scope or the data. */
export async function mountForm(parts) {
  const page = await runInDom(formSource(parts));
  // Counted from outside: a render that counted by itself would have an effect, and could never be passed over.
  page.window.document.addEventListener('lifecycle', ({ target, detail }) => detail == RENDER && (target.renders = (target.renders ?? 0) + 1));
  const host = page.mount('x-form');
  await page.settle();
  return {
    ...page,
    host,
    model: host.model,
    state: host.state,
    log: page.app.log,
    input: page.$('input'),
    blur: (element) => page.fire(element, 'blur', { bubbles: false }),
    /** Picks options of a select as a user would. */
    choose(select, ...indexes) {
      if (select.multiple) for (const option of select.options) option.selected = indexes.includes(option.index);
      else select.selectedIndex = indexes[0];
      page.fire(select, 'input');
      page.fire(select, 'change');
    },
    /** Assigns to the state, and waits for the page. */
    set(values) {
      Object.assign(host.state, values);
      return page.settle();
    },
  };
}

/** The codes of the diagnostics of `formSource(parts)`. */
export function diagnosticsOf(parts) {
  return compile(formSource(parts), { filename: 'form.tsx' }).diagnostics.map(({ code }) => code);
}

/** Declares a test for each kind of state that a path can be bound to. `holding({ name: 'source' })` gives its parts. */
export const STATES = [
  ['data', (fields) => ({ data: `{ ${Object.entries(fields).map(([name, value]) => `${name}: ${value}`).join()} }` })],
  ['a view model', (fields) => ({ model: Object.entries(fields).map(([name, value]) => `${name} = ${value};`).join(' ') })],
];
