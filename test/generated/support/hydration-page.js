// Runs in the browser: takes over the server's HTML for a generated module, beside a fresh mount of the same component.
import * as api from 'enbind';
import * as internal from 'enbind/internal';
import { shapeOf } from './shape.js';

const warnings = [];
console.warn = (message) => warnings.push(message);

/** Waits for all microtasks. */
function settle() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

function nodesIn(parent, found = []) {
  for (const node of parent.childNodes) {
    // The parser may have supplied a table's body, and a select that has no choice gets a blank option.
    const isHelp = node.nodeType === Node.COMMENT_NODE || node.matches?.('option[hidden][value=""]');
    if (!isHelp) found.push(node);
    nodesIn(node, found);
    if (node.shadowRoot) nodesIn(node.shadowRoot, found);
  }
  return found;
}

/** Without the server's marks, and without the attributes that only carry the state of a control. */
function shape(root) {
  return shapeOf(root.childNodes).replace(/<!--\$.*?-->| n-hydrate="(\\.|[^"\\])*"| selected=""/g, '').replace(/<option hidden="" value=""><\/option>/g, '').replace(/(<textarea(?:"(?:\\.|[^"\\])*"|[^>"])*? data-live="value"(?:"(?:\\.|[^"\\])*"|[^>"])*>).*?(?=<\/textarea>)/gs, '$1');
}

function makeItems() {
  let id = 1000;
  const item = (parts = 2) => ({ id: ++id, label: `L${id}`, done: id % 4 === 0, owner: { name: `O${id}` }, parts: Array.from({ length: parts }, () => item(0)) });
  return item;
}

/** Gives the shapes of the parsed HTML and of both elements after each step, and what hydration has dropped. */
export async function hydrateBeside({ html, script, props, steps }) {
  warnings.length = 0;
  const holder = document.createElement('div');
  holder.setHTMLUnsafe(html);
  document.body.replaceChildren(holder);
  const hydrated = holder.firstElementChild;
  const parsed = shape(hydrated);
  const nodes = nodesIn(hydrated);

  const module = {};
  new Function('module', 'require', script)(module, (name) => (name === 'enbind' ? api : internal));
  const fresh = new module.exports.Root();
  fresh.data = structuredClone(props);
  document.body.append(fresh);
  await settle();
  const dropped = nodes.filter((node) => !node.isConnected).map((node) => node.outerHTML ?? node.data);

  const shapes = [[shape(hydrated), shape(fresh)]];
  const items = [makeItems(), makeItems()];
  for (const step of steps) {
    for (const [index, root] of [hydrated, fresh].entries()) {
      if (typeof step === 'string') await new Function(`return async (root, data, item) => { ${step} }`)()(root, root.data, items[index]);
      else root.data = structuredClone(step);
      await settle();
    }
    shapes.push([shape(hydrated), shape(fresh)]);
  }
  return { parsed, dropped, shapes, warnings: [...warnings] };
}
