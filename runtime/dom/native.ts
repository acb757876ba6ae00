// A form has a property for the name and the id of each of its controls, and these hide even the DOM's own members:
// with `<select name="style">`, `form.style` is the select. So what may be a form is read through its prototype.
import { installRelative, relative } from '../hooks.js';

/** `node[name]`, as the DOM defines it. */
export function read<Target extends Node, Name extends keyof Target>(node: Target, name: Name): Target[Name] {
  return Reflect.get(Object.getPrototypeOf(node), name, node);
}

/** For apps in which a control may be called `nextSibling`. In the others, the walk is a little faster and smaller. */
export function allowAnyControlName(): void {
  if (!relative) installRelative((node, name) => Reflect.get(Node.prototype, name, node));
}

export function nextOf(node: Node): Node | null {
  return relative ? relative(node, 'nextSibling') : node.nextSibling;
}

export function firstOf(node: Node): Node | null {
  return relative ? relative(node, 'firstChild') : node.firstChild;
}

export function parentOf(node: Node): Node | null {
  return relative ? relative(node, 'parentNode') : node.parentNode;
}
