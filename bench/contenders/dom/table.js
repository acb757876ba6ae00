import { createRows, shuffled, swapped } from '../rows.js';

const template = document.createElement('template');
template.innerHTML =
  '<tr><td class="id"> </td><td class="label"><a> </a></td><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>';
const blankRow = document.importNode(template.content.firstChild, true);

function createRow(id, label) {
  const element = blankRow.cloneNode(true);
  const idCell = element.firstChild;
  const text = idCell.nextSibling.firstChild.firstChild;
  idCell.firstChild.data = id;
  text.data = label;
  return { id, label, element, text };
}

export function mount(root) {
  let rows = [];
  let selected;

  const show = (list) => {
    for (const row of list) body.appendChild(row.element);
  };
  const actions = {
    create() {
      actions.clear();
      show((rows = createRows(createRow)));
    },
    append() {
      const added = createRows(createRow);
      rows = rows.concat(added);
      show(added);
    },
    update() {
      for (let index = 0; index < rows.length; index += 10) rows[index].text.data = rows[index].label += ' !!!';
    },
    swap() {
      rows = swapped(rows);
      body.insertBefore(rows[1].element, rows[2].element);
      body.insertBefore(rows.at(-2).element, rows.at(-1).element);
    },
    reverse: () => show(rows.reverse()),
    shuffle: () => show((rows = shuffled(rows))),
    clear() {
      body.textContent = '';
      rows = [];
      selected = undefined;
    },
  };

  const buttons = Object.keys(actions).map((name) => `<button id="${name}">${name}</button>`);
  root.innerHTML = `<div><nav>${buttons.join('')}</nav><table><tbody></tbody></table></div>`;
  const body = root.querySelector('tbody');

  root.querySelector('nav').addEventListener('click', (event) => actions[event.target.id]?.());
  body.addEventListener('click', (event) => {
    const cell = event.target.closest('a')?.parentNode;
    if (!cell) return;
    const element = cell.parentNode;
    if (cell.className === 'remove') {
      rows.splice(rows.findIndex((row) => row.element === element), 1);
      element.remove();
    } else {
      if (selected) selected.className = '';
      selected = element;
      element.className = 'selected';
    }
  });
}
