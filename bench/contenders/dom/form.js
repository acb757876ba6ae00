const template = document.createElement('template');
template.innerHTML = '<label> <input type="text"></label>';
const blankField = document.importNode(template.content.firstChild, true);

export function mount(root, fields) {
  const form = document.createElement('form');
  const list = form.appendChild(document.createElement('div'));
  const inputs = fields.map((field) => {
    const label = blankField.cloneNode(true);
    const input = label.lastChild;
    label.firstChild.data = field.name;
    input.value = field.value;
    input.field = field;
    list.appendChild(label);
    return input;
  });
  form.addEventListener('input', ({ target }) => (target.field.value = target.value));
  root.appendChild(form);
  return {
    read: (index) => fields[index].value,
    write: (index, value) => (inputs[index].value = fields[index].value = value),
    unmount: () => form.remove(),
  };
}
