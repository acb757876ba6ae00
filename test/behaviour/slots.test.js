import { describe, expect, test } from 'vitest';
import { jsdom } from '../support/scenario.js';

const { run } = jsdom();

const card = `
  @CustomElement('x-card') @Properties({ open: true, count: 0 })
  class Card extends BaseComponent {
    render() {
      return <article><h2><slot name="title">Untitled</slot></h2>{this.data.count}<main n-if={this.data.open}><slot /></main></article>;
    }
  }
  const parts = (card) => texts(card.querySelectorAll('h2, main'));`;

describe('slots in light DOM', () => {
  test('children appear at their slot, and page CSS applies', async () => {
    const result = await run(`${card}
      export default () => {
        const [, card, bare] = mount([Card], '<style>article b { color: rgb(1, 2, 3) }</style><x-card>a <b>b</b><i slot="title">T</i></x-card><x-card></x-card>');
        return [card.shadowRoot, parts(card), getComputedStyle(card.querySelector('b')).color, parts(bare)];
      };`);
    expect(result).toEqual([null, ['T', 'a b'], 'rgb(1, 2, 3)', ['Untitled', '']]);
  });

  test('children are the same nodes, each once, after an update, a hidden slot, a move and a later return', async () => {
    const result = await run(`${card}
      export default async () => {
        const [card, other] = mount([Card], '<x-card><b>b</b><i slot="title">T</i></x-card><div></div>');
        const given = card.querySelector('b');
        const seen = [];
        const steps = [() => card.count++, () => (card.open = false), () => (card.open = true), () => other.append(card), () => card.remove(), () => other.append(card)];
        for (const step of steps) {
          step();
          await settle();
          seen.push(parts(card).join());
        }
        return [seen, card.querySelector('main b') === given];
      };`);
    expect(result).toEqual([['T,b', 'T', 'T,b', 'T,b', 'T,b', 'T,b'], true]);
  });

  test("a parent's text, branches and lists stay live inside the slot", async () => {
    const result = await run(`${card}
      @CustomElement('x-app') @Properties({ text: 'a', items: [1], titled: false })
      class App extends BaseComponent {
        render() {
          const { text, items, titled } = this.data;
          return <x-card><i n-if={titled} slot="title">{text}</i>{text}{items.map((item) => <b key={item}>{item}</b>)}</x-card>;
        }
      }
      export default async () => {
        const [app] = mount([Card, App], '<x-app></x-app>');
        const seen = [parts(app)];
        for (const data of [{ text: 'b', items: [2, 1, 3] }, { titled: true }, { text: '', items: [], titled: false }, { text: 'c', items: [4] }]) {
          app.data = data;
          await settle();
          seen.push(parts(app));
        }
        return [seen, app.firstChild.childNodes.length];
      };`);
    expect(result).toEqual([[['Untitled', 'a1'], ['Untitled', 'b213'], ['b', 'b213'], ['Untitled', ''], ['Untitled', 'c4']], 1]);
  });

  test("a parent's only child, a text, stays live inside the slot", async () => {
    const result = await run(`${card}
      @CustomElement('x-app') class App extends BaseComponent { render() { return <x-card>{this.data.text}</x-card>; } }
      export default async () => {
        const [app] = mount([Card, App], '<x-app></x-app>');
        const seen = [];
        for (const text of ['a', 'b', null, 'c']) {
          app.setData('text', text);
          await settle();
          seen.push(parts(app).join());
        }
        return seen;
      };`);
    expect(result).toEqual(['Untitled,a', 'Untitled,b', 'Untitled,', 'Untitled,c']);
  });

  test('a slot can be passed on to the slot of an inner component', async () => {
    const result = await run(`${card}
      @CustomElement('x-panel') class Panel extends BaseComponent { render() { return <x-card><i slot="title">Panel</i><slot /></x-card>; } }
      export default async () => {
        const [panel] = mount([Card, Panel], '<x-panel><b>inside</b></x-panel>');
        const before = parts(panel);
        panel.refresh();
        await settle();
        return [before, parts(panel)];
      };`);
    expect(result).toEqual([['Panel', 'inside'], ['Panel', 'inside']]);
  });

  test('an async render gets the children too', async () => {
    const result = await run(`
      @CustomElement('x-late') class Late extends BaseComponent { async render() { await 0; return <p><slot /></p>; } }
      export default async () => {
        const [late] = mount([Late], '<x-late><b>b</b></x-late>');
        await settle();
        return [late.children.length, texts(late.querySelectorAll('p b'))];
      };`);
    expect(result).toEqual([1, ['b']]);
  });

  test('a slotted field keeps its focus through an update', async () => {
    const result = await run(`${card}
      export default async () => {
        const [card] = mount([Card], '<x-card><input></x-card>');
        card.querySelector('input').focus();
        card.count++;
        await settle();
        return document.activeElement.localName;
      };`);
    expect(result).toBe('input');
  });
});
