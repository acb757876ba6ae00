// A message that appears on blur can move the button that is being pressed, and the click would be lost.
import { server } from '../platform.js';

let isPressed = false;
let waiting: (() => void)[] = [];

function onPress({ type, target }: Event): void {
  // The list of a select may keep the end of the press to itself.
  isPressed = type == 'mousedown' && !(target instanceof HTMLSelectElement);
  const actions = waiting;
  waiting = [];
  for (const action of actions) action();
}

let watched: Document | undefined;

export function watchPresses(element: Element): void {
  if (server || watched == (watched = element.ownerDocument)) return;
  for (const type of ['mousedown', 'mouseup', 'dragend', 'contextmenu', 'keydown']) watched.addEventListener(type, onPress, true);
}

/** Runs `action` at once, or when the button of the mouse comes up: by then the target of the click is settled. */
export function afterPress(action: () => void): void {
  if (isPressed) waiting.push(action);
  else action();
}
