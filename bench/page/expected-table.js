import { expectEqual } from './timer.js';

export const rowElements = () => [...document.querySelectorAll('tbody > tr')];

/** Compares the page with `rows`. A row may be `selected`, and name the `element` that it has to keep. */
export function checkRows(rows) {
  const elements = rowElements();
  expectEqual('The number of rows', elements.length, rows.length);
  rows.forEach((row, index) => {
    const element = elements[index];
    expectEqual(`The text of row ${index}`, element.textContent.replaceAll(' ', ''), (row.id + row.label).replaceAll(' ', ''));
    expectEqual(`The class of row ${index}`, element.className, row.selected ? 'selected' : '');
    if (row.element && row.element !== element) throw new Error(`Row ${index} did not keep its element.`);
  });
  if (!rows.length) return;
  const shape = [...elements.at(-1).querySelectorAll('*')].map((element) => `${element.localName}.${element.className}`);
  expectEqual('The content of a row', shape.join(' '), 'td.id td.label a. td.remove a. span.icon td.rest');
}
