// A removed component, model or row is freed, whatever it has read.
/* global app */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../generated/support/fuzz.js';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

/** Each reads something that outlives the form. */
const READS = {
  constant: { model: 'home = HOME;', jsx: '<input n-bind="home.city" /><b n-error="home.city" />' },
  validate: { model: `@Validate((code, { root }) => store.state.limit < root.lines.length && 'Over') code = '';`, jsx: '<input n-bind="code" />' },
  custom: { model: `@Custom(async () => store.state.limit) late = '';` },
  when: { model: '@When(() => store.state.limit > 1) shipping = new Address();', jsx: '<input n-bind="shipping.city" />' },
  rowRule: { line: `@Validate((count, { root }) => count > root.lines.length + store.state.limit && 'Over') count = 1;` },
  state: { jsx: '<i>{[this.model.state.isValid, this.model.state.changed, this.model.state.issues.length].join()}</i>' },
  sum: { jsx: '<i>{this.model.scope.lines.reduce((sum, line) => sum + line.name.length * store.state.limit, 0)}</i>' },
  subscriber: { model: 'other = HOME;', start: 'this.model.subscribe(() => this.refresh());' },
  outside: { model: 'third = HOME;', start: 'void this.model.state.isValid, this.model.state.changed;' },
  schema: { model: 'fourth = HOME;', options: `schema: { '~standard': { validate: (value) => ({ value }) } }` },
  submit: { act: 'for (const each of [form, staying]) each.firstChild.requestSubmit(); await settle();' },
  fields: { jsx: '{this.model.scope.lines.map((line) => <u key={line}>{fieldOf(line.name).name}</u>)}' },
};

function appOf(names) {
  const all = (part) => names.map((name) => READS[name][part] ?? '').join(' ');
  return `import { BaseComponent, Custom, CustomElement, fieldOf, GlobalProvider, handleSubmit, Required, Store, Validate, ViewModel, When } from 'enbind';
    export const store = new Store({ actions: {}, reducer: {}, state: { limit: 5 } });
    export const watched = { rows: [], forms: [] };
    class Address { @Required() city = 'Rome'; }
    export const HOME = new Address();
    class Line { @Required() name = 'a'; ${all('line')} }
    class Order { lines: Line[] = [new Line()]; ${all('model')} }
    @CustomElement('x-order') @ViewModel(Order, { ${all('options')} })
    class Form extends BaseComponent {
      constructor() { super(); ${all('start')} }
      render() { return <form n-submit={handleSubmit(this.model, () => {})}>{this.model.scope.lines.map((line) => <p key={line}><input n-bind={line.name} /><b n-error={line.name} /></p>)}${all('jsx')}</form>; }
    }
    GlobalProvider.bootstrap({ components: [Form] });
    const settle = () => new Promise((resolve) => setTimeout(resolve));
    export async function run() {
      const staying = document.body.appendChild(new Form());
      for (let turn = 0; turn < 20; turn++) {
        const form = document.body.appendChild(new Form());
        const line = new Line();
        staying.model.scope.lines.push(line);
        await settle();
        ${all('act')}
        watched.rows.push(new WeakRef(line));
        watched.forms.push(new WeakRef(form), new WeakRef(form.model), new WeakRef(form.model.scope));
        staying.model.scope.lines.pop();
        form.remove();
        await settle();
      }
    }`;
}

const NAMES = Object.keys(READS);
const MIXES = [NAMES, ...fc.sample(fc.subarray(NAMES, { minLength: 1 }), runs(5))];

test.each(MIXES.map((names) => [names.join(', '), names]))('with %s', async (_, names) => {
  const { page } = await open(appOf(names));
  await page.evaluate(() => app.run());
  const session = await page.context().newCDPSession(page);
  const alive = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => Object.values(app.watched).flatMap((references) => references.filter((reference) => reference.deref())).length);
  };
  await expect.poll(alive, { timeout: 5000 }).toBe(0);
});
