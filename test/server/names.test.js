// `n-names` in a browser, and what `readForm` makes of the post that it leads to.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { mountApp } from '../support/component.js';
import { runOnServer } from '../support/server.js';

const open = useBrowser();

const MODEL = `
  class Line { name = ''; size: 's' | 'm' = 's'; }
  class Order { email = ''; address = { city: '' }; lines = [new Line(), new Line()]; }`;

describe('names', () => {
  const mount = (jsx, options) => mountApp(jsx, { before: MODEL, decorators: '@lib.ViewModel(Order)', ...options });
  const namesIn = ({ element }) => [...element.querySelectorAll('input, select, textarea')].map(({ name }) => name);

  test('a control is named by its path, however it is bound, unless it has a name or its form does not ask', async () => {
    const app = await mount(
      `<>
        <form n-names id="order">
          <input n-bind="email" /><textarea n-bind={this.model.scope.address.city} /><select n-bind="lines.1.size" />
          <Text field={lib.fieldOf(this.model.scope.lines[0].name)} /><input name="own" n-bind="email" /><input />
        </form>
        <input form="order" n-bind="lines.1.name" />
        <form><input n-bind="email" /></form>
      </>`,
      { before: `${MODEL} const Text = ({ field }) => <input n-bind={field.value} />;` },
    );
    expect(namesIn(app)).toEqual(['email', 'address.city', 'lines.1.size', 'lines.0.name', 'own', '', 'lines.1.name', '']);
  });

  test('names follow their rows, and radios keep their dots', async () => {
    const app = await mount(`<form n-names>{this.model.scope.lines.map((line) => <p key={line}><input type="radio" value="s" n-bind={line.size} /><input type="radio" value="m" n-bind={line.size} /></p>)}</form>`);
    const { lines } = app.element.model.scope;
    const posted = async () => (await app.settle(), String(new URLSearchParams([...new app.window.FormData(app.$('form'))])));
    lines[1].size = 'm';
    expect(await posted()).toBe('lines.0.size=s&lines.1.size=m');
    lines.reverse();
    expect(await posted()).toBe('lines.0.size=m&lines.1.size=s');
    lines.unshift({ name: '', size: 'm' });
    expect(await posted()).toBe('lines.0.size=m&lines.1.size=m&lines.2.size=s');
    lines.splice(0, 2);
    expect(await posted()).toBe('lines.0.size=s');
  });

  test("without a view model, the path is that in the component's data, and a control that comes later is named too", async () => {
    const app = await mountApp(`<form n-names><input n-bind="query" />{this.data.rows.map((row) => <input key={row} n-bind={row.text} />)}</form>`, { props: "{ query: '', rows: [] }" });
    await app.update({ rows: [{ text: 'a' }, { text: 'b' }] });
    await app.settle();
    expect(namesIn(app)).toEqual(['query', 'rows.0.text', 'rows.1.text']);
  });
});

describe('a form with every kind of control', () => {
  const APP = `
    import { BaseComponent, CustomElement, GlobalProvider, numberFormat, Properties, Required, valuesOf, ViewModel } from 'enbind';
    export { valuesOf };
    export class Line { name = ''; done = false; }
    export class All {
      @Required() text = ''; trimmed = ''; story = ''; count: number | null = null; price: number | null = null; due: Date | null = null; day = '';
      on = false; off = true; answer: 'yes' | 'no' = 'no'; colours: string[] = ['red']; many: number[] = []; size: number | null = 1; gift: boolean | null = null;
      stars = 0; lines = [new Line(), new Line()]; file: File | null = null;
    }
    const euros = numberFormat('de-DE', { minimumFractionDigits: 2 });
    @CustomElement('star-picker') @Properties({ value: 0 })
    class StarPicker extends BaseComponent<{ value: number }> { render() { return <>{[1, 2].map((star) => <input key={star} type="radio" value={star} n-bind="value" />)}</>; } }
    @CustomElement('all-form') @ViewModel(All)
    export class AllForm extends BaseComponent {
      render() {
        return <form n-names method="post" enctype="multipart/form-data">
          <input n-bind="text" /><input n-bind="trimmed" n-trim /><textarea n-bind="story" /><input type="number" n-bind="count" />
          <input n-bind="price" n-format={euros} /><small n-error="price" /><input type="date" n-bind="due" n-date /><input type="date" n-bind="day" />
          <input type="checkbox" n-bind="on" /><input type="checkbox" n-bind="off" /><input type="checkbox" n-bind="answer" n-true-value="yes" n-false-value="no" />
          <input type="checkbox" value="red" n-bind="colours" /><input type="checkbox" value="blue" n-bind="colours" />
          <select multiple n-bind="many"><option value={1}>One</option><option value={2}>Two</option></select>
          <select n-bind="size"><option value={null}>None</option><option value={1}>One</option></select>
          <input type="radio" value={true} n-bind="gift" /><input type="radio" id="no-gift" value={false} n-bind="gift" />
          <StarPicker n-bind="stars" /><input type="file" n-bind="file" />
          {this.model.scope.lines.map((line) => <p key={line}><input n-bind={line.name} /><input type="checkbox" n-bind={line.done} /></p>)}
          <button>Send</button>
        </form>;
      }
    }
    if (globalThis.window) GlobalProvider.bootstrap({ components: [StarPicker, AllForm], hydrate: true });`;

  const ENTERED = {
    text: ' ä & ü ', trimmed: 'a', story: 'one\ntwo', count: 3, price: 1234.5, due: new Date(2024, 1, 29), day: '2024-03-01', on: true, off: false, answer: 'yes',
    colours: ['blue'], many: [1, 2], size: null, gift: false, stars: 2, lines: [{ name: '', done: false }, { name: 'b', done: true }], file: null,
  };

  async function enter(page) {
    const texts = { text: ' ä & ü ', trimmed: ' a ', story: 'one\ntwo', count: '3', price: '1.234,5', due: '2024-02-29', day: '2024-03-01', 'lines.1.name': 'b' };
    for (const [name, text] of Object.entries(texts)) await page.fill(`[name="${name}"]`, text);
    for (const selector of ['[name=on]', '[name=off]', '[name=answer]', '[value=red]', '[value=blue]', '#no-gift', '[name=stars][value="2"]', '[name="lines.1.done"]']) await page.click(selector);
    await page.selectOption('[name=many]', ['1', '2']);
    await page.selectOption('[name=size]', { label: 'None' });
  }

  /** Clicks the button, and reads the body that the browser sends. */
  async function post(page, server) {
    const [request] = await Promise.all([page.waitForRequest((each) => each.method() === 'POST'), page.waitForEvent('load'), page.click('button')]);
    return server.readForm(server.All, await new Request(request.url(), { method: 'POST', headers: { 'Content-Type': request.headers()['content-type'] }, body: request.postDataBuffer() }).formData());
  }

  const WITHOUT_SCRIPT = { context: { javaScriptEnabled: false } };

  test.for([['without JavaScript', WITHOUT_SCRIPT], ['hydrated', {}]])('posts what was entered, %s', async ([, options]) => {
    const server = await runOnServer(APP);
    const { page } = await open(APP, { html: await server.renderToString(server.AllForm), ...options });
    await enter(page);
    expect(await post(page, server)).toEqual({ value: ENTERED });
  });

  test('a post that is shown again posts the same again, and hydrates to the same model', async () => {
    const server = await runOnServer(APP);
    const first = await open(APP, { html: await server.renderToString(server.AllForm), ...WITHOUT_SCRIPT });
    await enter(first.page);
    await first.page.fill('[name=price]', '1.5');
    const html = await server.renderToString(server.AllForm, { form: await post(first.page, server) });

    const { page } = await open(APP, { html, ...WITHOUT_SCRIPT });
    expect([await page.inputValue('[name=price]'), await page.innerText('small')]).toEqual(['1.5', 'Enter a number such as 1.234,50.']);
    await page.fill('[name=price]', '1234,5');
    expect(await post(page, server)).toEqual({ value: ENTERED });

    const hydrated = await open(APP, { html });
    await hydrated.settle();
    expect([await hydrated.page.inputValue('[name=price]'), await hydrated.page.innerText('small')]).toEqual(['1.5', 'Enter a number such as 1.234,50.']);
    expect(await hydrated.page.evaluate(() => window.app.valuesOf(document.querySelector('all-form').model))).toEqual({ ...ENTERED, price: null });
  });
});
