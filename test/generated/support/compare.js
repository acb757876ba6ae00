// Runs a compiled module beside the interpreter, and throws at the first difference.
import { assertSameShape } from './shape.js';
import { treeModule } from './tree-source.js';

/** Compares a tree outside a component, and in each render of one. Gives the build error, if there is one. */
export async function compareTree(sandbox, { jsx, renders }) {
  const { compiled, naive, refusal } = sandbox.load(treeModule(jsx));
  if (refusal) return refusal;
  assertSameShape('outside a component', [compiled.view(renders[0])], [naive.view(renders[0])]);

  const root = new compiled.Root();
  for (const [index, values] of renders.entries()) {
    root.data.values = values;
    if (index === 0) sandbox.document.body.replaceChildren(root);
    await sandbox.settle();
    assertSameShape(`render ${index + 1}`, root.childNodes, [naive.view(values)]);
  }
}

function identifiedIn(parent, found = new Map()) {
  for (const element of parent.querySelectorAll('*')) {
    if (element.dataset.id) found.set(element.dataset.id, element);
    if (element.shadowRoot) identifiedIn(element.shadowRoot, found);
  }
  return found;
}

/** Compares the component `Root` with a fresh render after each step, and checks that each `data-id` kept its node. */
export async function compareComponent(sandbox, { source, steps }) {
  const { compiled, naive, interpreter, refusal } = sandbox.load(source);
  if (refusal) throw new Error(refusal);

  let id = 0;
  const item = (parts = 2) => ({ id: ++id, label: `L${id}`, done: id % 4 === 0, owner: { name: `O${id}` }, parts: Array.from({ length: parts }, () => item(0)) });
  const state = { at: 'root', flag: false, other: true, count: 0, text: 't', items: [item(), item(), item()], user: { name: 'U' } };
  const root = new compiled.Root();
  root.data = state;
  sandbox.document.body.replaceChildren(root);

  let before = new Map();
  for (const [index, step] of ['', ...steps].entries()) {
    await sandbox.window.eval(`async (root, data, item) => { ${step} }`)(root, root.data, item);
    await sandbox.settle();
    const when = index ? `after step ${index}` : 'at first';
    const fresh = await interpreter.render(naive.Root, Object.fromEntries(Object.keys(state).map((key) => [key, root.data[key]])));
    assertSameShape(when, root.childNodes, fresh.childNodes);

    const after = identifiedIn(root);
    // Between the ticks of a step, a node may rightly have left the page.
    const replaced = step.includes('await') ? [] : [...after.keys()].filter((key) => before.has(key) && before.get(key) !== after.get(key));
    if (replaced.length > 0) throw new Error(`${when}, these are new nodes: ${replaced.join(', ')}`);
    before = after;
  }
}
