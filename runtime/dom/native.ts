// A form has a property for the name and the id of each of its controls, and these hide even the DOM's own members:
// with `<select name="style">`, `form.style` is the select. So what may be a form is read through its prototype.

/** `node[name]`, as the DOM defines it. */
export function read<Target extends Node, Name extends keyof Target>(node: Target, name: Name): Target[Name] {
  return Reflect.get(Object.getPrototypeOf(node), name, node);
}

/** `read` for the walk from node to node. It is twice as fast, and all that most apps need. */
export function relative(node: Node, name: 'firstChild' | 'nextSibling'): Node | null {
  return Reflect.get(document, name, node);
}
