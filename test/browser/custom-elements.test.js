import { describe, expect, test } from 'vitest';
import { environments } from '../support/scenario.js';

describe.each(environments())('in $name', ({ run }) => {
  describe('a component as a custom element', () => {
    test.each([
      ['moved at once', 'other.append(counter);'],
      ['attached again after a timer', 'counter.remove(); await settle(); other.append(counter);'],
    ])('keeps working when it is %s', async (_, relocate) => {
      const result = await run(`
        @CustomElement('x-counter') @Properties({ count: 0, unit: 'a' })
        class Counter extends BaseComponent {
          render() { return <button n-on-click={() => this.data.count++}>{this.data.count}{this.data.unit}</button>; }
        }
        export default async () => {
          const [counter, other] = mount([Counter], '<x-counter></x-counter><div></div>');
          const button = counter.firstChild;
          button.click();
          ${relocate}
          const kept = counter.textContent;
          counter.unit = 'b';
          button.click();
          await settle();
          return [kept, counter.textContent, counter.childNodes.length, counter.firstChild === button];
        };`);
      expect(result).toEqual(['1a', '2b', 1, true]);
    });

    test.each([true, false])('class fields do not hide props or data (useDefineForClassFields: %s)', async (useDefineForClassFields) => {
      const result = await run(
        `@CustomElement('x-a') @Properties({ label: 'default', size: 1 })
        class A extends BaseComponent {
          data;
          size: number;
          label = 'field';
          render() { return <p>{this.label} {this.data.size}</p>; }
        }
        export default async () => {
          const [a] = mount([A], '<x-a></x-a>');
          const first = a.textContent;
          a.label = 'assigned';
          a.size = 2;
          await settle();
          return [first, a.textContent];
        };`,
        { useDefineForClassFields },
      );
      expect(result).toEqual(['field 1', 'assigned 2']);
    });

    test('converts attributes, keeps properties from before the upgrade, and shares no default', async () => {
      const result = await run(`
        @CustomElement('x-a') @Properties({ pageSize: 1, open: false, tags: [], label: '' })
        class A extends BaseComponent { render() { return JSON.stringify([this.pageSize, this.open, this.tags, this.label]); } }
        export default () => {
          const elements = mount([], \`<x-a page-size="5" open tags='["t"]' label="1"></x-a><x-a pagesize="6"></x-a><x-a></x-a>\`);
          elements[2].label = 'early';
          GlobalProvider.register(A);
          return [texts(elements), elements[1].tags === elements[2].tags];
        };`);
      expect(result).toEqual([['[5,true,["t"],"1"]', '[6,false,[],""]', '[1,false,[],"early"]'], false]);
    });

    test('dispatches an event of exactly the given name', async () => {
      const result = await run(`
        const heard = [];
        @CustomElement('x-child') @Events(['itemPicked']) class Child extends BaseComponent { render() {} }
        @CustomElement('x-app') class App extends BaseComponent {
          render() { return <x-child n-on-itemPicked={(event) => { heard.push(event.type, event.detail); event.preventDefault(); }} />; }
        }
        export default () => {
          const child = mount([Child, App], '<x-app></x-app>')[0].firstChild;
          return [child.dispatch('itemPicked', { detail: 1, cancelable: true }), child.dispatch('itempicked', { cancelable: true }), heard];
        };`);
      expect(result).toEqual([false, true, ['itemPicked', 1]]);
    });
  });

  describe("other libraries' custom elements", () => {
    const foreign = `
      customElements.define('their-shell', class extends HTMLElement {
        constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = '<h1>Own</h1><slot></slot>'; }
      });
      customElements.define('their-props', class extends HTMLElement {
        got = {};
        set flag(value) { this.got.flag = value; }
        set amount(value) { this.got.amount = value; }
        set text(value) { this.got.text = value; }
        set list(value) { this.got.list = value; }
        set record(value) { this.got.record = value; }
        set camelCaseRecord(value) { this.got.camelCaseRecord = value; }
      });`;

    test('keep their shadow content while their children update, and after being hidden', async () => {
      const result = await run(`${foreign}
        @CustomElement('x-app') @Properties({ count: 1, shown: true })
        class App extends BaseComponent {
          render() { return this.data.shown ? <their-shell>{this.data.count}</their-shell> : <p>Other view</p>; }
        }
        export default async () => {
          const [app] = mount([App], '<x-app></x-app>');
          const seen = [];
          for (const data of [{}, { count: 2 }, { shown: false }, { shown: true }]) {
            app.data = data;
            await settle();
            seen.push([app.textContent, app.firstChild.shadowRoot?.textContent ?? null]);
          }
          return seen;
        };`);
      expect(result).toEqual([['1', 'Own'], ['2', 'Own'], ['Other view', null], ['2', 'Own']]);
    });

    test('get booleans, numbers and strings, and arrays and objects by reference', async () => {
      const result = await run(`${foreign}
        const list = ['a'], record = { a: 1 };
        @CustomElement('x-app') @Properties({ amount: 42 }) class App extends BaseComponent {
          render() { return <their-props flag={true} amount={this.data.amount} text={'enbind'} list={list} record={record} camelCaseRecord={record} />; }
        }
        export default () => {
          const element = mount([App], '<x-app></x-app>')[0].firstChild;
          const { got } = element;
          return [
            got.flag ?? element.hasAttribute('flag'),
            got.amount,
            got.text ?? element.getAttribute('text'),
            [got.list === list, got.record === record, got.camelCaseRecord === record],
            element.hasAttribute('list') || element.hasAttribute('record'),
          ];
        };`);
      expect(result).toEqual([true, 42, 'enbind', [true, true, true], false]);
    });

    test('get an object by reference when they are defined after the render', async () => {
      const result = await run(`
        const record = { a: 1 };
        @CustomElement('x-app') class App extends BaseComponent { render() { return <their-late record={record} />; } }
        export default () => {
          const element = mount([App], '<x-app></x-app>')[0].firstChild;
          customElements.define('their-late', class extends HTMLElement {});
          return element.record === record;
        };`);
      expect(result).toBe(true);
    });

    test('are heard in every letter case, declaratively and imperatively', async () => {
      const names = ['lowercaseevent', 'kebab-event', 'camelEvent', 'CAPSevent', 'PascalEvent'];
      const result = await run(`${foreign}
        const heard = [];
        const hear = (event) => heard.push(event.type);
        @CustomElement('x-app') class App extends BaseComponent {
          render() { return <their-shell ${names.map((name) => `n-on-${name}={hear}`).join(' ')} n-ready={(element) => { element.addEventListener('byHand', hear); }} />; }
        }
        export default async () => {
          const element = mount([App], '<x-app></x-app>')[0].firstChild;
          await settle();
          for (const name of [...${JSON.stringify(names)}, 'camelevent', 'byHand']) element.dispatchEvent(new CustomEvent(name));
          return heard;
        };`);
      expect(result).toEqual([...names, 'byHand']);
    });
  });
});
