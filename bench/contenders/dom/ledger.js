import { newLine, rules, totalOf, valueOf } from '../ledger.js';

const template = document.createElement('template');
template.innerHTML =
  '<p><input class="name" aria-required="true" aria-invalid="false"><small></small>' +
  '<input class="count" type="number" aria-invalid="false"><small></small>' +
  '<input class="price" type="number" aria-invalid="false"><small></small>' +
  '<input class="note" aria-invalid="false"><small></small></p>';
const blankRow = document.importNode(template.content.firstChild, true);
let nextId = 0;

export function mount(root, rows) {
  const lines = Array.from({ length: rows }, newLine);
  const failed = new Set();
  const [form, list, output, button] = ['form', 'div', 'output', 'button'].map((tag) => document.createElement(tag));

  function check(input) {
    const message = rules[input.key](input.line[input.key]);
    if (message !== (input.message ?? '')) input.setCustomValidity((input.message = message));
    if (message) failed.add(input);
    else failed.delete(input);
    if (!input.touched) return;
    input.nextSibling.textContent = message;
    input.setAttribute('aria-invalid', !!message);
  }

  for (const line of lines) {
    const row = blankRow.cloneNode(true);
    let input = row.firstChild;
    for (const key in line) {
      input.line = line;
      input.key = key;
      input.value = line[key];
      input.setAttribute('aria-describedby', (input.nextSibling.id = `error-${nextId++}`));
      check(input);
      input = input.nextSibling.nextSibling;
    }
    list.appendChild(row);
  }
  list.addEventListener('input', ({ target }) => {
    target.line[target.key] = valueOf(target);
    check(target);
    if (target.type === 'number') output.textContent = totalOf(lines);
    if (button.disabled !== failed.size > 0) button.disabled = failed.size > 0;
  });
  list.addEventListener('focusout', ({ target }) => {
    target.touched = true;
    check(target);
  });
  output.textContent = totalOf(lines);
  button.textContent = 'Save';
  form.append(list, output, button);
  root.append(form);
  return () => form.remove();
}
