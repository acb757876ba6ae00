import { describe, expect, test } from 'vitest';
import { environments } from '../support/scenario.js';

describe.each(environments())('@Extends in $name', ({ run }) => {
  test('gives a built-in element that is a component too, however it is created', async () => {
    const result = await run(`
      @CustomElement('x-button') @Extends('button') @Properties({ count: 0 })
      class Button extends BaseComponent { render() { return <b>{this.data.count}</b>; } }
      @CustomElement('x-plain') class Plain extends BaseComponent { render() { return <button is="x-button" count={3} />; } }
      export default async () => {
        const [parsed, plain] = mount([Button, Plain], '<button is="x-button" count="1"></button><x-plain></x-plain>');
        const created = document.createElement('button', { is: 'x-button' });
        document.body.append(created);
        created.count = 2;
        created.disabled = true;
        await created.updateComplete;
        await settle();
        return {
          texts: texts([parsed, created, plain.firstChild]),
          native: [created.localName, created.type, created.hasAttribute('disabled')],
          kinds: [HTMLButtonElement, BaseComponent, Button, Plain].map((type) => [created instanceof type, plain instanceof type]),
        };
      };`);
    expect(result).toEqual({
      texts: ['1', '2', '3'],
      native: ['button', 'submit', true],
      kinds: [[true, false], [true, true], [true, false], [false, true]],
    });
  });

  test('keeps a base class of the app, and the other features', async () => {
    const result = await run(`
      const log = [];
      @Directive('i') class Mark extends BaseDirective { setup() { log.push('directive'); } }
      class Greeter extends BaseComponent {
        #word = 'hello';
        greet() { return this.#word; }
      }
      @CustomElement('x-quote') @Extends('blockquote') @ShadowDOM() @InjectService('who', { name: 'you' }, true)
      class Quote extends Greeter {
        dispose() { log.push('dispose'); }
        render() { return <i>{super.greet()} {this.services('who').name}</i>; }
      }
      GlobalProvider.bootstrap({ components: [Quote], directives: [Mark] });
      export default () => {
        const [quote] = mount([], '<blockquote is="x-quote" cite="https://example.com/"></blockquote>');
        quote.remove();
        return [quote.shadowRoot.textContent, quote.cite, quote instanceof Greeter, log];
      };`);
    expect(result).toEqual(['hello you', 'https://example.com/', true, ['directive', 'dispose']]);
  });
});
