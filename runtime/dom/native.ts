// A form has a property for the name and the id of each of its controls, and these hide even the DOM's own members:
// with `<select name="style">`, `form.style` is the select. So what may be a form is read through its prototype.

/** `node[name]`, as the DOM defines it. */
export function read<Target extends Node, Name extends keyof Target>(node: Target, name: Name): Target[Name] {
  return Reflect.get(Object.getPrototypeOf(node), name, node);
}

// The walk through a tree has one prototype for all its nodes, which is faster.

export function nextOf(node: Node): Node | null {
  return Reflect.get(Node.prototype, 'nextSibling', node);
}

export function firstOf(node: Node): Node | null {
  return Reflect.get(Node.prototype, 'firstChild', node);
}

export function parentOf(node: Node): Node | null {
  return Reflect.get(Node.prototype, 'parentNode', node);
}
