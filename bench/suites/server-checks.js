// What a server's HTML has to hold, whichever marks and shadow roots its renderer adds.
import { parseFragment } from 'parse5';
import { newLine, totalOf } from '../contenders/ledger.js';
import { firstRows } from '../contenders/rows.js';
import { expectEqual } from '../page/timer.js';

const childrenOf = (node) => (node.content ?? node).childNodes ?? [];
const attributeOf = (element, name) => element.attrs.find((attribute) => attribute.name === name)?.value;
const textOf = (node) => node.value ?? childrenOf(node).map(textOf).join('');

function elementsIn(node, found = []) {
  for (const child of childrenOf(node)) {
    if (!child.tagName) continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

const named = (elements, tag) => elements.filter(({ tagName }) => tagName === tag);
const shapeOf = (element) => elementsIn(element).map((each) => `${each.tagName}.${attributeOf(each, 'class') ?? ''}`).join(' ');

/** The list `key` of the data that was sent for hydration. In enbind's state, a list starts with its kind. */
function sentList(elements, key) {
  const [script] = named(elements, 'script');
  if (script) return JSON.parse(textOf(script))[key];
  const { props, model } = JSON.parse(attributeOf(elements[0], 'n-hydrate'));
  return (props ?? model)[key].slice(1);
}

function checkSent(elements, key, expected) {
  const sent = sentList(elements, key);
  expectEqual(`The number of ${key} in the data`, sent.length, expected.length);
  expected.forEach((item, index) => expectEqual(`Item ${index} of the data`, JSON.stringify(sent[index]), JSON.stringify(item)));
}

function checkTable(elements, count) {
  const rows = firstRows(count);
  const shown = named(elements, 'tr');
  expectEqual('The buttons', named(elements, 'button').map(textOf).join(), 'create,append,update,swap,reverse,shuffle,clear');
  expectEqual('The number of rows', shown.length, count);
  rows.forEach(({ id, label }, index) => {
    expectEqual(`The cells of row ${index}`, named(childrenOf(shown[index]), 'td').map(textOf).join(), `${id},${label},,`);
    expectEqual(`The content of row ${index}`, shapeOf(shown[index]), 'td.id td.label a. td.remove a. span.icon td.rest');
  });
  checkSent(elements, 'rows', rows);
}

function checkLedger(elements, count) {
  const lines = Array.from({ length: count }, newLine);
  const shown = named(elements, 'p');
  const ids = new Set();
  expectEqual('The number of lines', shown.length, count);
  lines.forEach((line, index) => {
    expectEqual(`The content of line ${index}`, shapeOf(shown[index]), Object.keys(line).map((key) => `input.${key} small.`).join(' '));
    const parts = elementsIn(shown[index]);
    Object.entries(line).forEach(([key, value], field) => {
      const [input, message] = parts.slice(2 * field);
      const place = `the ${key} of line ${index}`;
      expectEqual(`The text of ${place}`, attributeOf(input, 'value') ?? '', String(value));
      expectEqual(`The type of ${place}`, attributeOf(input, 'type'), typeof value === 'number' ? 'number' : undefined);
      expectEqual(`aria-required on ${place}`, attributeOf(input, 'aria-required') === 'true', key === 'name');
      expectEqual(`What describes ${place}`, attributeOf(input, 'aria-describedby'), attributeOf(message, 'id'));
      expectEqual(`The message of ${place}`, textOf(message), '');
      ids.add(attributeOf(message, 'id'));
    });
  });
  expectEqual('The number of ids', ids.size, named(elements, 'small').length);
  expectEqual('The total', textOf(named(elements, 'output')[0]), String(totalOf(lines)));
  expectEqual('Whether Save is disabled', attributeOf(named(elements, 'button')[0], 'disabled'), undefined);
  checkSent(elements, 'lines', lines);
}

const CHECKS = { table: checkTable, ledger: checkLedger };

/** Throws unless `html` is the `page` with that many rows. */
export function checkHtml(page, html, rows) {
  CHECKS[page](elementsIn(parseFragment(html)), rows);
}
