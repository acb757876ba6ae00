import { describe, expect, test } from 'vitest';
import { chromium } from '../support/scenario.js';

const { run } = chromium();

const rating = `
  @CustomElement('x-rating') @Properties({ value: 1, disabled: false }) @FormControl() @ShadowDOM()
  class Rating extends BaseComponent {
    render() { return <button disabled={this.data.disabled} n-on-click={() => this.data.value++}>{this.data.value}</button>; }
  }
  @CustomElement('x-any') @FormControl() class Any extends BaseComponent { render() {} }
  const submitted = (form) => [...new FormData(form)].map(([name, value]) => name + '=' + (value.name ?? value)).join('&');`;

describe('@FormControl', () => {
  test('submits its value under its name, straight after a write', async () => {
    const result = await run(`${rating}
      export default () => {
        const [form] = mount([Rating], '<form><x-rating name="stars" value="2"></x-rating><x-rating></x-rating></form>');
        const rating = form.elements.stars;
        const steps = [() => {}, () => (rating.value = 0), () => rating.shadowRoot.firstChild.click(), () => (rating.name = 'score'), () => rating.setAttribute('name', 'mark')];
        return [steps.map((step) => (step(), submitted(form))), rating.form === form, form.elements.mark === rating];
      };`);
    expect(result).toEqual([['stars=2', 'stars=0', 'stars=1', 'score=1', 'mark=1'], true, true]);
  });

  test('gets a value prop if it has none, and submits lists, files, dates and objects', async () => {
    const result = await run(`${rating}
      export default () => {
        const [form] = mount([Any], '<form><x-any name="a"></x-any></form>');
        const values = ['text', null, ['x', 'y'], new Set([1]), new File([''], 'notes.txt'), new Date(0), { id: 1 }];
        return [submitted(form), ...values.map((value) => ((form.elements.a.value = value), submitted(form)))];
      };`);
    expect(result).toEqual(['a=', 'a=text', '', 'a=x&a=y', 'a=1', 'a=notes.txt', 'a=1970-01-01T00:00:00.000Z', 'a={"id":1}']);
  });

  test('works when it is created by script, or given properties before its upgrade', async () => {
    const result = await run(`${rating}
      export default () => {
        const [form] = mount([], '<form><x-rating></x-rating><x-rating name="off"></x-rating><x-rating name="also-off" disabled></x-rating></form>');
        Object.assign(form.children[0], { name: 'early', value: 4 });
        form.children[1].disabled = true;
        GlobalProvider.register(Rating);
        form.append(Object.assign(document.createElement('x-rating'), { name: 'made', value: 5 }));
        return [submitted(form), [...form.children].map((each) => each.data.disabled)];
      };`);
    expect(result).toEqual(['early=4&made=5', [false, true, true, false]]);
  });

  test("is reset to its initial value, and the class's own callback is told", async () => {
    const result = await run(`${rating}
      let told = 0;
      @CustomElement('x-tags') @FormControl() @Properties({ value: [] })
      class Tags extends BaseComponent { formResetCallback() { told++; } render() {} }
      export default async () => {
        const [form] = mount([Rating, Tags], \`<form><x-rating name="a" value="2"></x-rating><x-tags name="b" value='["x"]'></x-tags></form>\`);
        form.elements.a.value = 5;
        form.elements.b.value.push('y');
        await settle();
        form.reset();
        const atOnce = submitted(form);
        await settle();
        return [atOnce, form.elements.a.shadowRoot.textContent, told];
      };`);
    expect(result).toEqual(['a=2&b=x', '2', 1]);
  });

  test('is disabled by itself or by a fieldset, each on its own', async () => {
    const result = await run(`${rating}
      export default async () => {
        const [form] = mount([Rating], '<form><fieldset disabled><x-rating name="a"></x-rating></fieldset></form>');
        const [fieldset, rating] = form.elements;
        const steps = [
          () => {},
          () => (fieldset.disabled = false),
          () => (fieldset.disabled = true),
          () => (rating.disabled = true),
          () => (fieldset.disabled = false),
          () => (fieldset.disabled = true),
          () => (rating.disabled = false),
          () => (fieldset.disabled = false),
          () => rating.setData('disabled', true),
          () => rating.setData('disabled', false),
        ];
        const seen = [];
        for (const step of steps) {
          step();
          await settle();
          seen.push(rating.shadowRoot.firstChild.disabled + ' ' + submitted(form));
        }
        return seen;
      };`);
    const [off, on] = ['true ', 'false a=1'];
    expect(result).toEqual([off, on, off, off, off, off, off, on, off, on]);
  });

  test('makes the form invalid while it is required and empty', async () => {
    const result = await run(`${rating}
      export default () => {
        const [form] = mount([Any], '<form><x-any name="a" required></x-any></form>');
        const control = form.elements.a;
        const first = [control.validity.valueMissing, control.validationMessage != '', control.checkValidity(), control.willValidate];
        const valid = ['', 0, null, 'x', [], false].map((value) => ((control.value = value), form.checkValidity()));
        control.required = false;
        return [first, valid, form.checkValidity()];
      };`);
    expect(result).toEqual([[true, true, false, true], [false, true, false, true, false, false], true]);
  });

  test('keeps a custom validity through writes and renders, until it is cleared', async () => {
    const result = await run(`${rating}
      export default async () => {
        const [form] = mount([Rating], '<form><x-rating name="a"></x-rating></form>');
        const control = form.elements.a;
        control.setCustomValidity('Too low');
        control.value = 2;
        await settle();
        const refused = [form.checkValidity(), control.validity.customError, control.validationMessage];
        control.setCustomValidity('');
        return [refused, form.checkValidity()];
      };`);
    expect(result).toEqual([[false, true, 'Too low'], true]);
  });

  test('is invalid while a control in its shadow root is, and takes the focus there', async () => {
    const result = await run(`
      @CustomElement('x-mail') @FormControl() @ShadowDOM()
      class Mail extends BaseComponent { render() { return <input type="email" n-bind="value" />; } }
      export default async () => {
        const [form] = mount([Mail], '<form><label for="a">Mail</label><x-mail id="a"></x-mail></form>');
        const control = form.elements.a;
        const input = control.shadowRoot.firstChild;
        const type = (text) => ((input.value = text), input.dispatchEvent(new Event('input', { bubbles: true })), form.checkValidity());
        const typed = [type('a@example.com'), type('a'), control.validity.typeMismatch];
        control.value = 'b@example.com';
        await settle();
        control.labels[0].click();
        const focused = control.shadowRoot.activeElement === input;
        const written = form.checkValidity();
        type('a');
        control.remove();
        return [typed, written, focused, form.checkValidity()];
      };`);
    expect(result).toEqual([[true, false, true], true, true, true]);
  });

  test("follows its own view model's rules, async ones too", async () => {
    const result = await run(`
      class Account { @Custom(async (account) => (await settle(), account.user != 'taken'), 'Taken') user = 'free'; }
      @CustomElement('x-account') @FormControl() @ShadowDOM() @ViewModel(Account)
      class Fields extends BaseComponent { render() { return <input n-bind="user" />; } }
      export default async () => {
        const [form] = mount([Fields], '<form><x-account></x-account></form>');
        const seen = [];
        for (const user of ['taken', 'other']) {
          form.firstChild.model.scope.user = user;
          await form.firstChild.model.validate();
          await settle();
          seen.push([form.checkValidity(), form.firstChild.validationMessage]);
        }
        return seen;
      };`);
    expect(result).toEqual([[false, 'Taken'], [true, '']]);
  });

  test('binds two ways, and takes its validity from the rules of the form around it', async () => {
    const result = await run(`${rating}
      class Review { @Range(2, 5, 'Too few') stars = 1; }
      const sent = [];
      @CustomElement('x-review') @ViewModel(Review) class Page extends BaseComponent {
        render() { return <form n-submit={(data) => sent.push(data.get('stars'))}><x-rating name="stars" n-bind="stars" /></form>; }
      }
      export default async () => {
        const [page] = mount([Rating, Page], '<x-review></x-review>');
        const form = page.firstChild;
        const control = form.elements.stars;
        await settle();
        form.requestSubmit();
        await settle();
        const refused = [form.checkValidity(), control.validationMessage, document.activeElement === control];
        control.shadowRoot.firstChild.click();
        await settle();
        const clicked = page.model.scope.stars;
        page.model.scope.stars = 4;
        await settle();
        form.requestSubmit();
        await settle();
        form.reset();
        await settle();
        return [refused, clicked, sent, [control.value, page.model.scope.stars]];
      };`);
    expect(result).toEqual([[false, 'Too few', true], 2, ['4'], [1, 1]]);
  });
});
