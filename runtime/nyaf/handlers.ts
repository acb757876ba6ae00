// nyaf's handler classes. Named in a binding, they compile to the built-in controls; these are for subclassing and
// for registering under another name.
import { displayControl, toProperty, visibilityControl } from '../binding/controls/one-way.js';
import type { Binding, IBindingHandler } from '../binding/handler.js';
import { type Control, type Link, UNKNOWN } from '../binding/link.js';
import { observe } from '../signals/watcher.js';

/** Shows the value as a built-in one-way control would the first time. */
function showWith(control: Control, binding: Binding): void {
  control({ el: binding.el, _shown: UNKNOWN } as Link)._write(binding.value);
}

/** Two-way, through the element's `value`. */
export class ValueBindingHandler implements IBindingHandler {
  /** @internal */
  static readonly $isBuiltIn = true;

  /** Listens for `input`. */
  bind(binding: Binding): void {
    binding.el.addEventListener('input', (event: Event) => this.listener(binding, event));
  }

  /** Shows the value. */
  react(binding: Binding): void {
    const text = String(binding.value ?? '');
    // To follow a component's own value would undo each write to it.
    if (observe(undefined, () => binding.el.value) != text) binding.el.value = text;
  }

  /** Writes the model. */
  listener(binding: Binding, event?: Event): void;
  listener(binding: Binding): void {
    binding.value = binding.el.value;
  }
}

/** Two-way, through the element's `checked`. */
export class CheckedBindingHandler extends ValueBindingHandler {
  override react(binding: Binding): void {
    binding.el.checked = !!binding.value;
  }

  override listener(binding: Binding, event?: Event): void;
  override listener(binding: Binding): void {
    binding.value = binding.el.checked;
  }
}

/** One-way, as the element's text. */
export class TextBindingHandler implements IBindingHandler {
  /** Shows the value. */
  react(binding: Binding): void {
    binding.el.textContent = binding.value ?? '';
  }
}

/** One-way, to the property that the binding names. */
export class DefaultBindingHandler implements IBindingHandler {
  /** Shows the value. */
  react(binding: Binding, property = 'textContent'): void {
    showWith(toProperty(property), binding);
  }
}

/** A truthy value gives `display: none`, and any other `display: block`. */
export class DisplayBindingHandler implements IBindingHandler {
  /** Shows or hides the element. */
  react(binding: Binding): void {
    showWith(displayControl, binding);
  }
}

/** A truthy value gives `visibility: hidden`, and any other `visibility: visible`. */
export class VisibilityBindingHandler implements IBindingHandler {
  /** Shows or hides the element. */
  react(binding: Binding): void {
    showWith(visibilityControl, binding);
  }
}
