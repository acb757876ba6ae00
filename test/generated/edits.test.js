import { compile } from 'enbind/compiler';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formSource, mountForm, STATES } from '../support/forms.js';
import { runs } from './support/fuzz.js';

const LETTERS = ['a', 'b', 'c'];
const START = { text: 'x', number: 1, flag: false, list: ['a'], pick: 'b', picks: [] };

const letter = fc.constantFrom(...LETTERS);
const letters = fc.subarray(LETTERS);
const text = fc.constantFrom('', 'x', 'y z', '<b>');
const number = fc.constantFrom(null, 0, 1, -2.5);
const side = fc.nat(1);

const edit = fc.oneof(
  fc.tuple(fc.constant('type'), side, text),
  fc.tuple(fc.constant('count'), side, number),
  fc.tuple(fc.constantFrom('flag', 'reset', 'render', 'move'), side),
  fc.tuple(fc.constantFrom('tick', 'radio', 'select'), side, letter),
  fc.tuple(fc.constant('multiple'), side, letters),
  fc.tuple(fc.constant('assign'), side, fc.record({ text, number, flag: fc.boolean(), list: letters, pick: letter, picks: letters }, { requiredKeys: [] })),
);

const options = LETTERS.map((each) => `<option>${each}</option>`).join('');
const controls = `<div><input class="text" n-bind="text" /><input class="number" type="number" n-bind="number" /><input class="flag" type="checkbox" n-bind="flag" />
  ${LETTERS.map((each) => `<input class="tick" type="checkbox" value="${each}" n-bind="list" /><input class="radio" type="radio" name={side} value="${each}" n-bind="pick" />`).join('')}
  <select class="select" n-bind="pick">${options}</select><select class="multiple" multiple n-bind="picks">${options}</select></div>`;

test.each(STATES)('any edits of controls and of %s agree once settled', async (_, holding) => {
  const fields = Object.fromEntries(Object.entries(START).map(([name, value]) => [name, JSON.stringify(value)]));
  const { host: first, document, mount, type, choose } = await mountForm({ ...holding(fields), jsx: `<form>{['left', 'right'].map((side) => ${controls})}</form>` });
  first.remove();

  const property = fc.asyncProperty(fc.array(edit, { maxLength: 12 }), async (edits) => {
    document.body.replaceChildren();
    const host = mount('x-form');
    const all = (at, name) => [...host.querySelectorAll('div')[at].querySelectorAll(`.${name}`)];
    const ticked = (boxes) => boxes.filter(({ checked }) => checked).map(({ value }) => value);
    let expected = structuredClone(START);
    for (const [kind, at, value] of edits) {
      const index = LETTERS.indexOf(value);
      const actions = {
        type: () => type(all(at, 'text')[0], (expected.text = value)),
        count: () => type(all(at, 'number')[0], (expected.number = value) ?? ''),
        flag: () => [all(at, 'flag')[0].click(), (expected.flag = !expected.flag)],
        tick: () => [all(at, 'tick')[index].click(), (expected.list = expected.list.includes(value) ? expected.list.filter((each) => each != value) : [...expected.list, value])],
        radio: () => [all(at, 'radio')[index].click(), (expected.pick = value)],
        select: () => [choose(all(at, 'select')[0], index), (expected.pick = value)],
        multiple: () => [choose(all(at, 'multiple')[0], ...value.map((each) => LETTERS.indexOf(each))), (expected.picks = value)],
        assign: () => [Object.assign(host.state, structuredClone(value)), Object.assign(expected, value)],
        reset: () => [host.querySelector('form').reset(), (expected = structuredClone(START))],
        render: () => host.refresh(),
        move: () => document.body.append(host),
      };
      actions[kind]();
      await new Promise(setImmediate);

      expect(JSON.parse(JSON.stringify(host.state))).toEqual(expected);
      for (const shown of [0, 1]) {
        const [one] = all(shown, 'multiple');
        expect([all(shown, 'text')[0].value, all(shown, 'number')[0].value, all(shown, 'flag')[0].checked, all(shown, 'select')[0].value]).toEqual([expected.text, String(expected.number ?? ''), expected.flag, expected.pick]);
        expect([ticked(all(shown, 'tick')), ticked(all(shown, 'radio')), [...one.options].filter(({ selected }) => selected).map(({ value }) => value)]).toEqual([expected.list.toSorted(), [expected.pick], expected.picks]);
      }
    }
  });
  await fc.assert(property, runs(25));
});

test('any binding string gives a diagnostic or valid output', () => {
  const word = fc.constantFrom('a', 'value', 'checked', 'default', 'innerText', 'displayText', 'toString', '__proto__', 'constructor', '0', 'é', '');
  const noise = fc.constantFrom(':', ': ', ':', '.', '[0]', '[', ' ', '\n', '\\', "'", '`', '${', '$$key$$', '\u2028');
  const binding = fc.array(fc.tuple(word, noise), { maxLength: 4 }).chain((parts) => word.map((last) => parts.flat().join('') + last));
  const tag = fc.constantFrom('input', 'input type="checkbox"', 'select', 'p', 'x-field', 'button');
  const written = fc.constantFrom((text) => `n-bind="${text}"`, (text) => `n-error="${text}"`, (text) => `n-bind={\`${text.replace(/[\\`]|\$(?={)/g, '\\$&')}\${this.key}\`}`);
  const property = fc.property(tag, written, binding, (element, write, text) => {
    const { code, diagnostics } = compile(formSource({ jsx: `<${element} ${write(text)} />` }), { filename: 'form.tsx' });
    expect(diagnostics.filter(({ code, line }) => code === 'syntax-error' || !(line > 0))).toEqual([]);
    if (diagnostics.length === 0) expect(transformSync(code).code).toMatch(/\b(b|namedB)inding\(/);
  });
  fc.assert(property, runs(100));
});
