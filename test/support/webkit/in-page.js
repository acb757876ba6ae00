// These functions are sent to the page as text, so each stands alone.

/** JSON that also keeps `undefined`, `NaN`, the infinities, -0, big integers and dates. */
export function encode(root) {
  return JSON.stringify(root, function (key, value) {
    if (this[key] instanceof Date) return { $kind: 'Date', text: String(+this[key]) };
    if (value === undefined || typeof value === 'bigint') return { $kind: typeof value, text: String(value) };
    if (Object.is(value, -0)) return { $kind: 'number', text: '-0' };
    return typeof value === 'number' && !Number.isFinite(value) ? { $kind: 'number', text: String(value) } : value;
  });
}

export function decode(json) {
  const revive = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(revive);
    if (value.$kind) return { Date: (text) => new Date(+text), bigint: BigInt, number: Number, undefined: () => undefined }[value.$kind](value.text);
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, revive(each)]));
  };
  return revive(JSON.parse(json));
}

/** Adds `takePageErrors()`, which gives the messages of the uncaught errors since its last call, across reloads too. */
export function collectErrors() {
  const KEY = 'webdriver-errors';
  const earlier = JSON.parse(sessionStorage.getItem(KEY) ?? '[]');
  const events = [];
  const messageOf = (event) => (event.type === 'error' ? (event.error?.message ?? event.message) : (event.reason?.message ?? String(event.reason)));
  const take = () => [...earlier.splice(0), ...events.splice(0).filter((event) => !event.defaultPrevented).map(messageOf)];
  sessionStorage.removeItem(KEY);
  for (const type of ['error', 'unhandledrejection']) addEventListener(type, (event) => event.target === window && events.push(event));
  addEventListener('pagehide', () => {
    const messages = take();
    if (messages.length) sessionStorage.setItem(KEY, JSON.stringify(messages));
  });
  Object.defineProperty(window, 'takePageErrors', { value: take });
}

/** The elements under `roots` that match, those in open shadow roots included. */
export function findAll(roots, selector) {
  const under = (root) => [...(root.shadowRoot ? under(root.shadowRoot) : []), ...[...root.querySelectorAll('*')].flatMap((element) => [element, ...(element.shadowRoot ? under(element.shadowRoot) : [])])];
  return [...new Set((roots ?? [document]).flatMap(under))].filter((element) => Element.prototype.matches.call(element, selector));
}

/** The innermost of `elements` with that text. */
export function withText(elements, { text, exact }) {
  const has = (element) => {
    const own = element.textContent.replace(/\s+/g, ' ').trim();
    return !element.closest('head, script, style') && (exact ? own === text : own.toLowerCase().includes(text.toLowerCase()));
  };
  return elements.filter((element) => has(element) && ![...element.children].some(has));
}

/** The middle of the element in the viewport, once a click there would reach it. */
export function clickablePoint(element) {
  element.scrollIntoViewIfNeeded();
  const box = [...element.getClientRects()].find(({ width, height }) => width > 0 && height > 0);
  if (!box || element.matches(':disabled')) return null;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2].map(Math.floor);
  return element.contains(element.getRootNode().elementFromPoint(x, y)) ? { x, y } : null;
}

/** Keeps the next file input that is clicked from opening its dialog, and leaves it in `chosenInput`. */
export function interceptFileChooser() {
  window.chosenInput = null;
  addEventListener('click', function intercept(event) {
    const [target] = event.composedPath();
    if (target.type !== 'file' || event.defaultPrevented) return;
    event.preventDefault();
    window.chosenInput = target;
    removeEventListener('click', intercept);
  });
}
