// What was typed belongs to its field, and to undo an edit by hand is no change.
import { describe, expect, test } from 'vitest';
import { openForm } from '../support/browser-form.js';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

const EUROS = `const euros = numberFormat('de-DE', { style: 'currency', currency: 'EUR' });`;
const CHANGED = 'host.model.state.changed';

describe.each([
  ['handleSubmit(this.model, (value) => log.push(value))'],
  ['"send"'],
])('text that does not parse, under n-submit={%s}', (submit) => {
  test.each([['n-format={euros}', '1,234.50'], ['n-number', '12x']])('with %s outlives its control', async (modifier, text) => {
    const { page, keyboard, read } = await openForm(open, {
      before: EUROS,
      model: 'amount = null;',
      jsx: `<form n-submit={${submit}}><input n-if={!this.data.isAway} n-bind="amount" ${modifier} /><button>Send</button></form>`,
    });
    await page.click('input');
    await keyboard.type(text);
    await read('host.data.isAway = true');
    await page.click('button');
    expect(await read(`[app.log, host.model.state.errors.amount.length, ${CHANGED}, host.model.state.state.amount.changed]`)).toEqual([[], 1, true, true]);
    await read('host.data.isAway = false');
    expect(await page.inputValue('input')).toBe(text);
    await read('host.model.reset()');
    expect([await page.inputValue('input'), await read(`[host.model.state.isValid, ${CHANGED}]`)]).toEqual(['', [true, false]]);
  });
});

test('a digit can be typed or deleted inside a formatted amount, and fresh text is still judged by its marks', async () => {
  const { page, keyboard, read } = await openForm(open, { before: EUROS, model: 'amount = 1234.5;', jsx: '<input n-bind="amount" n-format={euros} /><button>Next</button>' });
  const edit = async (position, key) => {
    await read(`input.focus(); input.setSelectionRange(${position}, ${position})`);
    await keyboard.press(key);
    await keyboard.press('Tab');
    return read('[host.state.amount, input.value.slice(0, -2), host.model.state.isValid]');
  };
  expect(await edit(3, '9')).toEqual([12934.5, '12.934,50', true]);
  expect(await edit(5, 'Backspace')).toEqual([1294.5, '1.294,50', true]);
  await page.focus('input');
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('24.95');
  expect(await read('host.model.state.isValid')).toBe(false);
});

describe.each([
  ['an input', 'input', ''],
  ['a textarea', 'textarea', ''],
  ['a component in light DOM', 'Box', ''],
  ['a component in shadow DOM', 'Box', '@ShadowDOM()'],
])('on %s', (_, tag, shadow) => {
  const openWith = (modifiers, initial = `''`) =>
    openForm(open, {
      before: `${EUROS} @CustomElement('x-box') @Properties({ value: '' }) ${shadow} class Box extends BaseComponent { render() { return <input n-bind="value" />; } }`,
      model: `a = ${initial};`,
      jsx: `<${tag} n-bind="a" ${modifiers} /><button>Next</button>`,
    });

  test.each([
    // The modifiers, the keys, the value while typing and after leaving, and the text then.
    ['', 'a b', 'a b', 'a b', 'a b'],
    ['n-trim', ' a b ', 'a b', 'a b', ' a b '],
    ['n-number', '1.50', 1.5, 1.5, '1.50'],
    ['n-lazy', 'ab', '', 'ab', 'ab'],
    ['n-debounce="60000"', 'ab', '', 'ab', 'ab'],
    ['n-format={euros}', '1234,5', 1234.5, 1234.5, '1.234,50\u00a0€'],
    ['n-format={undefined}', 'ab', 'ab', 'ab', 'ab'],
    ['n-format={euros} n-lazy', '12,5', null, 12.5, '12,50\u00a0€'],
    ['n-number n-lazy', '1.5', null, 1.5, '1.5'],
    ['n-trim n-debounce="60000"', ' a ', '', 'a', ' a '],
    ['n-change={(text) => !/x/.test(text)}', 'axb', 'ab', 'ab', 'ab'],
  ])('%s works', async (modifiers, keys, typing, left, text) => {
    const { page, keyboard, read } = await openWith(modifiers, typeof left == 'number' ? 'null' : `''`);
    await page.click('input,textarea');
    await keyboard.type(keys);
    expect(await read('host.state.a')).toBe(typing);
    await keyboard.press('Tab');
    expect([await read('host.state.a'), await page.inputValue('input,textarea')]).toEqual([left, text]);
  });

  test.each(['n-format={euros}', 'n-number'])('%s keeps text that it refuses', async (modifier) => {
    const { page, keyboard, read } = await openWith(modifier, 'null');
    await page.click('input,textarea');
    await keyboard.type('1x2');
    await keyboard.press('Tab');
    expect([await read('host.model.state.isValid'), await page.inputValue('input,textarea')]).toEqual([false, '1x2']);
  });
});

test('a date input and a time input on one Date each keep the other part', async () => {
  const { page, keyboard, read } = await openForm(open, {
    model: 'at = new Date(2024, 4, 6, 10, 30, 15);',
    jsx: '<input id="day" type="date" n-date n-bind="at" /><input id="time" type="time" n-date n-bind="at" />',
  });
  const parts = `[host.state.at.getMonth() + 1, host.state.at.getDate(), host.state.at.getHours(), host.state.at.getMinutes(), day.value, time.value]`;
  await page.focus('#day');
  await keyboard.type('0708');
  expect(await read(parts)).toEqual([7, 8, 10, 30, '2024-07-08', '10:30']);
  await page.focus('#time');
  await keyboard.press('Backspace');
  await keyboard.type('0945');
  expect(await read(parts)).toEqual([7, 8, 9, 45, '2024-07-08', '09:45']);
  await page.fill('#time', '10:30');
  await page.fill('#day', '2024-05-06');
  expect(await read(CHANGED)).toBe(false);
});

describe('radios', () => {
  const radios = (bound, name = '') => ['x', 'y'].map((value) => `<input type="radio" ${name} value="${value}" n-bind=${bound} />`).join('');

  test('without a name are one group for each field, and post nothing', async () => {
    const { page, keyboard, read } = await openForm(open, { model: `a = 'y'; b = 'y';`, jsx: `<form id="form">${radios('"a"')}${radios('"b"')}<button>Go</button></form>` });
    await page.focus('input >> nth=1');
    await keyboard.press('ArrowDown');
    await keyboard.press('Tab');
    expect(await read(`[host.state.a, host.state.b, [...form.elements].indexOf(document.activeElement), [...new FormData(form)]]`)).toEqual(['x', 'y', 3, []]);
  });

  test.each(['', 'name={`row${index}`}'])('in rows that move keep their ticks, with the name %j', async (name) => {
    const { read } = await openForm(open, {
      model: `rows = [{ a: 'x' }, { a: 'y' }, { a: 'x' }];`,
      jsx: `<form>{this.state.rows.map((row, index) => <p key={row}>${radios('{row.a}', name)}</p>)}</form>`,
    });
    const ticked = `[...document.querySelectorAll('p')].map((row) => row.querySelector(':checked')?.value).join('')`;
    await read('host.state.rows.push(host.state.rows.shift())');
    expect(await read(ticked)).toBe('yxx');
    await read('host.state.rows.reverse()');
    expect(await read(ticked)).toBe('xxy');
  });

  test('that are required say so on their group, and the boxes of a list nowhere', async () => {
    const { read } = await openForm(open, {
      model: `@Required() a = ''; @Required() list = []; @Required() terms = false;`,
      jsx: `<div id="group" role="radiogroup">{['x', 'y'].map((value) => <input key={value} type="radio" value={value} n-bind="a" />)}</div>
        <input type="checkbox" value="x" n-bind="list" /><input id="terms" type="checkbox" n-bind="terms" />`,
    });
    expect(await read(`[...document.querySelectorAll('[aria-required]')].map(({ id }) => id)`)).toEqual(['group', 'terms']);
  });
});

describe('an edit that is undone by hand', () => {
  const typeAndErase = async ({ page, keyboard }, isChanged) => {
    await page.click('#it');
    await keyboard.press('End');
    await keyboard.type('1');
    await isChanged();
    await keyboard.press('Backspace');
  };
  const clickTwice = async ({ page }, isChanged) => (await page.click('#it'), await isChanged(), page.click('#it'));
  const choose = (there, back) => async ({ page }, isChanged) => (await page.selectOption('#it', there), await isChanged(), page.selectOption('#it', back));
  const fill = (there, back) => async ({ page }, isChanged) => (await page.fill('#it', there), await isChanged(), page.fill('#it', back));
  const BOXES = '<input id="it" type="checkbox" value="x" n-bind="a" /><input type="checkbox" value="y" n-bind="a" />';
  const OPTIONS = '<option value=""></option><option>x</option><option>y</option>';
  const MISSING = ['null', 'undefined'];

  test.each([
    ['<input id="it" n-bind="a" />', typeAndErase, [...MISSING, `'a'`]],
    ['<textarea id="it" n-bind="a" n-trim />', typeAndErase, [...MISSING, `'a'`]],
    ['<p id="it" contenteditable n-bind="a" />', typeAndErase, ['null']],
    ['<input id="it" type="number" n-bind="a" />', typeAndErase, [...MISSING, '5']],
    ['<input id="it" n-bind="a" n-format={euros} />', fill('7', ''), MISSING],
    ['<input id="it" n-bind="a" n-format={euros} />', fill('7', '1,23\u00a0€'), ['1.234']],
    ['<input id="it" type="checkbox" n-bind="a" />', clickTwice, [...MISSING, 'true']],
    ['<input id="it" type="checkbox" n-bind="a" n-true-value="yes" n-false-value="no" />', clickTwice, ['null']],
    [BOXES, clickTwice, [...MISSING, `['x', 'y']`, `new Set(['x', 'y'])`]],
    [`<select id="it" n-bind="a">${OPTIONS}</select>`, choose('x', ''), MISSING],
    [`<select id="it" multiple n-bind="a">${OPTIONS}</select>`, choose(['x'], []), MISSING],
    [`<select id="it" multiple n-bind="a">${OPTIONS}</select>`, choose(['x'], ['x', 'y']), [`['y', 'x']`]],
    ['<input id="it" type="date" n-date n-bind="a" />', fill('2024-01-02', ''), MISSING],
    ['<input id="it" type="date" n-date n-bind="a" />', fill('2024-01-02', '2024-05-06'), ['new Date(2024, 4, 6, 10, 30)']],
    ['<input id="it" n-bind="a.b.c" />', typeAndErase, [...MISSING, '{ b: null }']],
  ])('on %s is no change', async (jsx, undo, starts) => {
    const form = await openForm(open, { before: `${EUROS} export { valuesOf };`, model: 'a;', jsx });
    for (const start of starts) {
      await form.read(`host.model.scope = { a: ${start} }; window.start = app.valuesOf(host.model)`);
      await undo(form, async () => expect(await form.read(CHANGED), start).toBe(true));
      expect(await form.read(`[${CHANGED}, app.valuesOf(host.model)]`), start).toEqual([false, await form.read('start')]);
    }
  });
});

describe('a nested model that is null', () => {
  const openAddress = (rule, jsx) =>
    openForm(open, {
      before: `class Address { @Display('Town') @Required('City') city = ''; @Required('Zip') zip = ''; }
        const Text = ({ field }) => <p title={field.name + field.label + field.required}><input n-bind={field.value} /><b n-error={field.value} /></p>;`,
      model: `${rule} address: Address | null = null;`,
      jsx: `<form n-submit={handleSubmit(this.model, (value) => log.push(value))}>${jsx}<button>Go</button></form>`,
    });
  const MESSAGES = `[...document.querySelectorAll('b')].map((each) => each.textContent)`;

  describe.each([
    ['paths', ['city', 'zip'].map((key) => `<input n-bind="address.${key}" /><b n-error="address.${key}" />`).join('')],
    ['optional chains', ['city', 'zip'].map((key) => `<input n-bind="address.${key}" /><b n-error={this.state.address?.${key}} />`).join('')],
    ['fields', ['city', 'zip'].map((key) => `<Text field={fieldOf(this.state.address?.${key})} />`).join('')],
  ])('bound by %s', (_, jsx) => {
    test('shows the messages of a new instance where it is required', async () => {
      const { page, keyboard, read } = await openAddress('@Required()', jsx);
      await page.click('button');
      expect(await read(`[${MESSAGES}, document.activeElement == input, host.state.address]`)).toEqual([['City', 'Zip'], true, null]);
      await keyboard.type('Rome');
      await keyboard.press('Tab');
      expect(await read(MESSAGES)).toEqual(['', 'Zip']);
      await keyboard.type('1');
      await keyboard.press('Enter');
      expect(await read('app.log')).toEqual([{ address: { city: 'Rome', zip: '1' } }]);
    });

    test('is sent as it is where it is not', async () => {
      const { page, read } = await openAddress('', jsx);
      await page.click('button');
      expect(await read('app.log')).toEqual([{ address: null }]);
    });
  });
});
