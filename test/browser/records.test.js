import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { openForm } from '../support/browser-form.js';
import { runOnServer } from '../support/server.js';

const open = useBrowser();

const SOURCE = `
  import { Accept, BaseComponent, CustomElement, Disabled, Each, GlobalProvider, handleSubmit, load, OneOf, Required, setMessages, ViewModel } from 'enbind';
  import * as locales from 'enbind/locales';
  export const log = [];
  class Bank { kind = 'bank' as const; @Required() iban = ''; }
  class Card { kind = 'card' as const; @Required() pan = ''; }
  export class Model {
    approved = true;
    @Disabled((model) => model.approved) note = '';
    @Each(Required()) plates: string[] = ['A'];
    @Accept('image/*') photos: File[] = [];
    @OneOf('kind', { bank: Bank, card: Card }) payout: Bank | Card = new Bank();
    @OneOf('kind', { bank: Bank, card: Card }) others: (Bank | Card)[] = [];
  }
  const Payout = ({ id, payout }) => (
    <p id={id}>
      <select n-bind={payout.kind}><option>bank</option><option>card</option></select>
      {payout instanceof Bank ? <><input class="iban" n-bind={payout.iban} /><small n-error={payout.iban} /></> : <><input class="pan" n-bind={payout.pan} /><small n-error={payout.pan} /></>}
    </p>
  );
  @CustomElement('x-root') @ViewModel(Model) export class Root extends BaseComponent {
    constructor() {
      super();
      if (typeof process == 'object') load(this.model, { payout: { kind: 'bank', iban: 'DE1' }, others: [{ kind: 'card', pan: '1' }] });
    }
    render() {
      const { scope } = this.model;
      return (
        <form n-names n-submit={handleSubmit(this.model, (value) => void log.push(value))}>
          <Payout id="main" payout={scope.payout} />
          {scope.others.map((payout) => <Payout key={payout} id="row" payout={payout} />)}
          <input id="note" n-bind="note" /><input id="approved" type="checkbox" n-bind="approved" />
          <input n-bind="plates.0" /><small id="plate" n-error="plates.0" />
          <input type="file" multiple n-bind="photos" /><small id="photos" n-error="photos" />
          <button>Send</button><button type="reset">Reset</button>
        </form>
      );
    }
  }
  setMessages((context) => locales[context?.language]);
  GlobalProvider.bootstrap({ hydrate: true, components: [Root] });`;

async function serve(post) {
  const { Model, Root, readForm, renderToString } = await runOnServer(SOURCE);
  const html = await renderToString(Root, { form: post && (await readForm(Model, new URLSearchParams(post))) });
  const opened = await open(SOURCE, { html, before: (page) => page.evaluate('globalThis.served = [...document.querySelectorAll("input:not([type=hidden]), select")]') });
  const read = async (expression) => (await opened.settle(), opened.page.evaluate(expression));
  expect(await read('served.every((control) => control.isConnected)')).toBe(true);
  return { ...opened, html, read };
}

test('a hydrated union switches by keyboard, keeps the focus, and sends only the chosen class', async () => {
  const { page, read } = await serve();
  await page.focus('#row select');
  await page.keyboard.press('ArrowUp');
  expect(await read('document.activeElement == document.querySelector("#row select")')).toBe(true);
  await page.keyboard.press('Tab');
  await page.keyboard.type('DE2');
  await page.selectOption('#main select', 'card');
  await page.click('text=Send');
  expect(await read('[document.activeElement.className, app.log.length]')).toEqual(['pan', 0]);
  await page.keyboard.type('4');
  await page.keyboard.press('Enter');
  expect(await read('app.log')).toMatchObject([{ payout: { kind: 'card', pan: '4' }, others: [{ kind: 'bank', iban: 'DE2' }] }]);
  expect(await read('[app.log[0].payout, app.log[0].others[0]].flatMap(Object.keys)')).toEqual(['kind', 'pan', 'kind', 'iban']);
  await page.click('text=Reset');
  expect(await read('[...document.querySelectorAll("p > select, p > input")].map((control) => control.value)')).toEqual(['bank', 'DE1', 'card', '1']);
});

test('a post that switches the class comes back with its fields and messages, and hydrates', async () => {
  const { page, html, read } = await serve('payout.kind=card&payout.iban=DE1&others.0.kind=bank&others.0.iban=DE2&plates.0=&approved=on');
  expect([/name="payout.pan"/.test(html), /name="payout.iban"/.test(html), html.match(/>This field is required/g).length]).toEqual([true, false, 2]);
  expect(await read('[...document.querySelectorAll("small")].map((small) => +!!small.textContent).join("")')).toBe('1010');
  await page.selectOption('#main select', 'bank');
  expect(await read('document.querySelector("#main .iban").value')).toBe('DE1');
});

test('what the server has disabled is enabled again, and a chosen file is named in its message', async () => {
  const { page, html, read } = await serve();
  expect(html).toMatch(/<input id="note"[^>]* disabled/);
  await page.click('#approved');
  expect(await read('document.querySelector("#note").disabled')).toBe(false);
  await page.setInputFiles('[type=file]', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await page.click('text=Send');
  expect(await read('document.querySelector("#photos").textContent')).toBe('a.txt is not of an accepted type.');
});

test('requests that overlap each have their own language, in an action too', async () => {
  const routed = SOURCE.replace('components: [Root] }', "components: [Root, Frame], routes: { '/': { component: Root } } }").replace('setMessages((', "@CustomElement('x-frame') export class Frame extends BaseComponent { render() { return <main n-router-outlet />; } }\nsetMessages((");
  const { Frame, Model, action, createHandler } = await runOnServer(routed);
  const handle = createHandler(Frame, { shell: '<!--head--><!--app-->', context: ({ headers }) => ({ language: headers.get('Accept-Language') }), actions: { '/': action(Model, () => {}) } });
  const ask = async (language) => (await handle(new Request('http://localhost/', { method: 'POST', headers: { 'Accept-Language': language }, body: new URLSearchParams('payout.kind=card') }))).text();
  const pages = await Promise.all(['de', 'en', 'es'].map(ask));
  expect(pages.map((html) => [...new Set(html.match(/erforderlich|is required|obligatorio/g))])).toEqual([['erforderlich'], ['is required'], ['obligatorio']]);
});

test('a format is not blamed for a field that the saved record lacks', async () => {
  const { page, keyboard, read } = await openForm(open, {
    before: `class Bank { kind = 'bank' as const; iban = ''; } class Card { kind = 'card' as const; }
      const capitals = { parse: (text) => text.toLowerCase(), format: (value) => value.toUpperCase() };`,
    model: `@OneOf('kind', { bank: Bank, card: Card }) payout: Bank | Card = new Card();`,
    jsx: `<p><input type="radio" value="bank" n-bind="payout.kind" />{this.model.scope.payout.kind == 'bank' && <input id="iban" n-bind={this.model.scope.payout.iban} n-format={capitals} />}</p>`,
  });
  await page.click('[type=radio]');
  await page.click('#iban');
  await keyboard.type('DE');
  expect(await read('host.state.payout.iban')).toBe('de');
});
