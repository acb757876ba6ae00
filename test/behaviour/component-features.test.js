import { describe, expect, test } from 'vitest';
import { jsdom } from '../support/scenario.js';

const { run } = jsdom();

describe('@ShadowDOM', () => {
  test('is open by default and closed with false, and a subclass inherits or changes the mode', async () => {
    const result = await run(`
      @CustomElement('x-open') @ShadowDOM()
      class Open extends BaseComponent {
        @Select('p') paragraph;
        render() { return <p>{this.data.text ?? 'first'}</p>; }
      }
      @CustomElement('x-heir') class Heir extends Open {}
      @CustomElement('x-closed') @ShadowDOM(false) class Closed extends Open {}
      export default async () => {
        const elements = mount([Open, Heir, Closed], '<x-open></x-open><x-heir></x-heir><x-closed></x-closed>');
        for (const element of elements) element.setData('text', 'second');
        await settle();
        return elements.map((each) => [!!each.shadowRoot, each.paragraph.getRootNode().mode, each.paragraph.textContent, each.innerHTML]);
      };`);
    expect(result).toEqual([
      [true, 'open', 'second', ''],
      [true, 'open', 'second', ''],
      [false, 'closed', 'second', ''],
    ]);
  });

  test('leaves the given children to the native slot', async () => {
    const result = await run(`
      @CustomElement('x-card') @ShadowDOM()
      class Card extends BaseComponent { render() { return <div><slot name="top" /><slot /></div>; } }
      export default () => {
        const [card] = mount([Card], '<x-card><b>body</b><i slot="top">top</i></x-card>');
        return [card.children.length, [...card.shadowRoot.querySelectorAll('slot')].map((slot) => slot.assignedNodes()[0].textContent)];
      };`);
    expect(result).toEqual([2, ['top', 'body']]);
  });
});

describe('@Select', () => {
  test.each([true, false])('follows the content, as one element or as a list (useDefineForClassFields: %s)', async (useDefineForClassFields) => {
    const result = await run(
      `import type { QueryList } from 'enbind';
      @CustomElement('x-list') @Properties({ items: [] })
      class List extends BaseComponent {
        @Select('li') one: HTMLElement;
        @Select('li') typed: QueryList<HTMLElement>;
        @Select('li', true) asked;
        render() { return <ul>{this.data.items.map((item) => <li>{item}</li>)}</ul>; }
      }
      export default async () => {
        const [list] = mount([List], '<x-list></x-list>');
        const before = [list.one, list.typed.length];
        list.items = ['a', 'b', 'c'];
        await settle();
        const { first, last, items } = list.typed;
        return [before, texts([list.one, first, last]), texts(items), texts(list.asked)];
      };`,
      { useDefineForClassFields },
    );
    expect(result).toEqual([[null, 0], ['a', 'a', 'c'], ['a', 'b', 'c'], ['a', 'b', 'c']]);
  });
});

describe('services', () => {
  test('there is one instance per name, across components, made on first use', async () => {
    const result = await run(`
      let made = 0;
      class Counter { id = ++made; }
      class Other { id = 'other'; }
      @CustomElement('x-a') @InjectService('main', Counter) @InjectService('spare', Counter)
      class A extends BaseComponent { render() {} }
      @CustomElement('x-b') @InjectService('main', Counter) class B extends BaseComponent { render() {} }
      @CustomElement('x-c') @InjectService('main', Other) class C extends A {}
      export default () => {
        const [a, b, c] = mount([A, B, C], '<x-a></x-a><x-b></x-b><x-c></x-c>');
        return [made, a.services('main').id, b.services('main').id, a.services('spare').id, c.services('main').id, c.services('spare').id];
      };`);
    expect(result).toEqual([0, 1, 1, 2, 'other', 2]);
  });

  test('a singleton is used as given, from the constructor on, and an unknown name is named', async () => {
    const result = await run(`
      const settings = { theme: 'dark' };
      @CustomElement('x-a') @InjectService('settings', settings, true)
      class A extends BaseComponent {
        early = this.services('settings');
        render() { return this.early.theme; }
      }
      export default () => {
        const [a] = mount([A], '<x-a></x-a>');
        try { a.services('setings'); } catch (error) { return [a.early === settings, a.textContent, error.message]; }
      };`);
    expect(result).toEqual([true, 'dark', expect.stringContaining('setings')]);
  });

  test('@Inject shares an instance per type, works in a service, and can be replaced for one object', async () => {
    const result = await run(`
      class Clock { static instance = { now: 7 }; }
      class Log { @Inject(Clock, true) clock: Clock; }
      @CustomElement('x-a') class A extends BaseComponent {
        @Inject(Log) log: Log;
        render() { return this.log.clock.now; }
      }
      export default () => {
        const [a, b] = mount([A], '<x-a></x-a><x-a></x-a>');
        const shared = a.log === b.log;
        a.log = 'fake';
        return [a.textContent, shared, a.log, b.log instanceof Log];
      };`);
    expect(result).toEqual(['7', true, 'fake', true]);
  });
});

describe('@Dispose', () => {
  test('gets the current value on each removal, skips an empty field, and survives a failure', async () => {
    const result = await run(`
      const log = [];
      @CustomElement('x-a') class A extends BaseComponent {
        @Dispose(() => { throw Error('failed'); }) broken = 1;
        @Dispose((value) => log.push(value)) handle = 0;
        @Dispose((value) => log.push(value)) empty;
        render() {}
      }
      export default () => {
        const errors = collectErrors();
        const [a] = mount([A], '<x-a></x-a>');
        log.push('mounted');
        a.remove();
        a.handle = 2;
        document.body.append(a);
        a.remove();
        return [log, errors];
      };`);
    expect(result).toEqual([['mounted', 0, 2], ['failed', 'failed']]);
  });
});

describe('directives', () => {
  const directive = `
    const log = [];
    @Directive('[data-tip]') class Tip extends BaseDirective {
      setup() { log.push('+' + this.host.dataset.tip); }
      dispose() { log.push('-' + this.host.dataset.tip); }
    }`;

  test('an element gets one instance, which is disposed with it', async () => {
    const result = await run(`${directive}
      @CustomElement('x-list') @Properties({ items: ['a', 'b'] })
      class List extends BaseComponent { render() { return this.data.items.map((item) => <p key={item} data-tip={item} />); } }
      GlobalProvider.bootstrap({ components: [List], directives: [Tip] });
      export default async () => {
        const [list] = mount([], '<x-list></x-list><p data-tip="page"></p>');
        list.items = ['c', 'b'];
        await settle();
        log.push('move');
        document.body.append(list);
        log.push('remove');
        list.remove();
        log.push('return');
        document.body.append(list);
        return log.join(' ');
      };`);
    expect(result).toBe('+a +b -a +c move remove -b -c return +c +b');
  });

  test('nested components, closed shadow roots and slotted content get one instance each', async () => {
    const result = await run(`${directive}
      @CustomElement('x-light') class Light extends BaseComponent { render() { return <p data-tip="light"><slot /></p>; } }
      @CustomElement('x-dark') @ShadowDOM(false) class Dark extends BaseComponent {
        render() { return <p data-tip="dark"><x-light /></p>; }
      }
      @CustomElement('x-app') class App extends BaseComponent {
        render() { return <div><x-light><b n-if={!this.data.bare} data-tip="given" /></x-light><x-dark /></div>; }
      }
      GlobalProvider.bootstrap({ components: [Light, Dark, App], directives: [Tip] });
      export default async () => {
        const [app] = mount([], '<x-app></x-app>');
        const mounted = log.splice(0).sort();
        app.setData('bare', true);
        await settle();
        const updated = log.splice(0);
        app.remove();
        return [mounted, updated, log.sort()];
      };`);
    expect(result).toEqual([['+dark', '+given', '+light', '+light'], ['-given'], ['-dark', '-light', '-light']]);
  });

  test('one that throws is reported once and stops no other', async () => {
    const result = await run(`${directive}
      @Directive('p') class Broken extends BaseDirective { setup() { throw Error('failed'); } }
      @CustomElement('x-a') class A extends BaseComponent { async render() { return <p data-tip="a" />; } }
      GlobalProvider.bootstrap({ components: [A], directives: [Broken, Tip] });
      export default async () => {
        const errors = collectErrors();
        const [a] = mount([], '<x-a></x-a>');
        await settle();
        a.refresh();
        await settle();
        return [log, errors];
      };`);
    expect(result).toEqual([['+a'], ['failed']]);
  });
});

describe('@Expand', () => {
  test("inlines the fields; the element's own attributes win and classes add up", async () => {
    const result = await run(`
      @Expand('primary') class Primary extends Expander { type = 'submit'; title = 'Save'; class = 'button'; 'data-role' = 'main'; }
      @CustomElement('x-a') class A extends BaseComponent { render() { return <button n-expand="primary" title="Send" class="wide" />; } }
      GlobalProvider.bootstrap({ components: [A], expanders: [Primary] });
      export default () => {
        const button = mount([], '<x-a></x-a>')[0].firstChild;
        return [button.getAttribute('type'), button.title, [...button.classList].sort(), button.dataset.role];
      };`);
    expect(result).toEqual(['submit', 'Send', ['button', 'wide'], 'main']);
  });
});

describe('<n-finish>', () => {
  test.each([
    ['between two values', '<div>{this.data.a}<n-finish>…</n-finish>{this.data.b}</div>'],
    ['in a fragment', '<>{this.data.a}<n-finish />{this.data.b}</>'],
    ['in a branch that comes later', '<div>{this.data.a}{this.data.a > 1 && <n-finish>…</n-finish>}{this.data.b}</div>'],
  ])('leaves, stays away and causes no render: %s', async (_, jsx) => {
    const result = await run(`
      let renders = 0;
      @CustomElement('x-a') @Properties({ a: 1, b: 'x' }) class A extends BaseComponent { render() { renders++; return ${jsx}; } }
      export default async () => {
        const [element] = mount([A], '<x-a></x-a>');
        const seen = [element.textContent];
        for (const data of [{ a: 2, b: <b>y</b> }, { a: [3, 4], b: 'z' }]) {
          element.data = data;
          await settle();
          seen.push(element.textContent);
        }
        return [seen, renders, element.querySelector('n-finish')];
      };`);
    expect(result).toEqual([['1x', '2y', '34z'], 3, null]);
  });
});

describe('n-repeat', () => {
  test.each(['this.data.people', 'from(this.data.people)'])('repeats its element over %s, with of and select as text', async (source) => {
    const result = await run(`
      @CustomElement('x-a') @Properties({ people: [{ id: 1, name: '<b>A</b>' }] })
      class A extends BaseComponent {
        render() { return <ul><li n-repeat={${source}} title={select((person) => person.id)}>{of((person) => person.name)}</li></ul>; }
      }
      export default async () => {
        const [element] = mount([A], '<x-a></x-a>');
        const first = element.querySelector('li');
        element.people = [...element.people, { id: 2, name: 'B' }];
        await settle();
        const rows = [...element.querySelectorAll('li')];
        return [rows.map((row) => row.title + row.textContent), rows[0] === first];
      };`);
    expect(result).toEqual([['1<b>A</b>', '2B'], true]);
  });
});

describe("nyaf's members", () => {
  test('report the step, the first render, an id and attributes', async () => {
    const result = await run(`
      const log = [];
      @CustomElement('x-a') class A extends BaseComponent {
        lifeCycle(step) { log.push([step === this.currentLifeCycle, this.isInitalized]); }
        render() { return this.readAttribute('a') + this.readAttribute('b', 'fallback') + this.readAttribute('c'); }
      }
      export default () => {
        const [a, b] = mount([A], '<x-a a="1"></x-a><x-a></x-a>');
        const steps = log.slice(0, 5);
        const loaded = LifeCycle[a.currentLifeCycle];
        let heard;
        a.addEventListener('lifecycle', (event) => (heard = LifeCycle[event.detail]));
        a.lifeCycleState = LifeCycle.Adopted;
        return [a.textContent, steps, loaded, heard, a.__uniqueId__ === a.__uniqueId__, a.__uniqueId__ === b.__uniqueId__];
      };`);
    const steps = [[true, false], [true, false], [true, false], [true, true], [true, true]];
    expect(result).toEqual(['1fallbacknull', steps, 'Load', 'Adopted', true, false]);
  });

  test('list the registered directives by selector', async () => {
    const result = await run(`
      @Directive('.tip') class Tip extends BaseDirective {}
      GlobalProvider.bootstrap({ components: [], directives: [Tip] });
      export default () => BaseComponent.registeredDirectives.get('.tip') === Tip;`);
    expect(result).toBe(true);
  });
});

test('@UseParentStyles and @FormControl components render and update in jsdom, which lacks their platform features', async () => {
  const result = await run(`
    @CustomElement('x-a') @FormControl() @UseParentStyles('p { margin: 0 }') @ShadowDOM()
    class A extends BaseComponent { render() { return this.data.value ? <p>{this.data.value}</p> : 'empty'; } }
    export default async () => {
      const [, a] = mount([A], '<style>p { color: red }</style><x-a></x-a>');
      const shown = () => texts([...a.shadowRoot.childNodes].filter((node) => node.localName != 'style'));
      const before = shown();
      a.value = 'full';
      await settle();
      const sheets = texts(a.shadowRoot.querySelectorAll('style'));
      return [before, shown(), sheets];
    };`);
  expect(result).toEqual([['empty'], ['full'], [expect.stringContaining('color: red'), expect.stringContaining('margin: 0')]]);
});
