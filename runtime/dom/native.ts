// A form has a property for the name and the id of each of its controls, and these hide even the DOM's own members:
// with `<select name="style">`, `form.style` is the select. So what may be a form is read through a prototype.

/** `node[name]`, as the DOM defines it. */
export function read<Target extends Node, Name extends keyof Target>(node: Target, name: Name): Target[Name] {
  return Reflect.get(Object.getPrototypeOf(node), name, node);
}

/** `node.addEventListener(…)` */
export function listen(node: EventTarget, type: string, listener: EventListenerOrEventListenerObject, capture?: boolean): void {
  addEventListener.call(node, type, listener, capture);
}

/** `parent.contains(node)` */
export function contains(parent: Node, node: Node | null): boolean {
  return Node.prototype.contains.call(parent, node);
}
