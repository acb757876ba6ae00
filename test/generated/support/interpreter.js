// What JSX means, with no templates and no reuse: `createElement` for each tag, and every render from nothing.
// It shares no code with the product, and knows only the names that the generators use.
const HTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const MATH = 'http://www.w3.org/1998/Math/MathML';
const XLINK = 'http://www.w3.org/1999/xlink';

const SVG_TAGS = ['svg', 'g', 'circle', 'text', 'foreignObject', 'linearGradient', 'desc', 'use'];
const MATH_TAGS = ['math', 'mrow', 'mi', 'mtext', 'mfrac', 'annotation-xml'];
const BOOLEAN = /^(disabled|hidden|required|open|readonly)$/;
const ENUMERATED = /^(aria-|data-|draggable$|spellcheck$|contenteditable$)/;
const SPELLINGS = { htmlFor: 'for', tabIndex: 'tabindex', strokeWidth: 'stroke-width', ariaLabel: 'aria-label' };

function classesOf(value) {
  if (Array.isArray(value)) return value.flatMap(classesOf);
  if (value && typeof value === 'object') return Object.keys(value).filter((name) => value[name]);
  return value && value !== true ? [value] : [];
}

function declarationsOf(value) {
  if (Array.isArray(value)) return value.flatMap(declarationsOf);
  if (typeof value === 'string') return value.split(';').filter(Boolean).map((text) => text.split(':').map((half) => half.trim()));
  return Object.entries(value || {}).map(([name, text]) => [name.startsWith('--') ? name : name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`), text]);
}

function setAttributes(element, props) {
  const { class: classes, className, style, 'n-show': shown, 'n-html': markup, ...rest } = props;
  element.setAttribute('class', classesOf([classes, className]).join(' '));
  for (const [name, text] of new Map(declarationsOf(style))) if (text || text === 0) element.style.setProperty(name, String(text));
  if ('n-show' in props && !shown) element.style.display = 'none';
  if ('n-html' in props) element.innerHTML = markup ?? '';

  for (const [written, value] of Object.entries(rest)) {
    const spelled = SPELLINGS[written] ?? written;
    const name = element.namespaceURI === HTML ? spelled.toLowerCase() : spelled;
    if (name === 'value' && element.localName !== 'option') element.value = String(value ?? '');
    else if (name === 'checked') element.checked = !!value;
    else if (BOOLEAN.test(name)) element.toggleAttribute(name, !!value);
    else if (value == null || (value === false && !ENUMERATED.test(name))) element.removeAttribute(name);
    else element.setAttributeNS(name.startsWith('xlink:') ? XLINK : null, name, value === true && !ENUMERATED.test(name) ? '' : String(value));
  }
}

/** An element with `n-if`, `n-else-if` or `n-else`, until its parent has compared it with its siblings. */
class Branch {
  constructor(startsChain, holds, result) {
    Object.assign(this, { startsChain, holds, result });
  }
}

function chooseBranches(children) {
  let isTaken = false;
  return children.map((child) => {
    if (!(child instanceof Branch)) return child;
    if (child.startsChain) isTaken = false;
    if (isTaken || !child.holds) return null;
    isTaken = true;
    return child.result;
  });
}

export function createInterpreter(window) {
  // No element is upgraded in a document without a window.
  const document = window.document.implementation.createHTMLDocument();
  const classes = new Map();
  const propsOf = new WeakMap();
  let host;

  function nodesOf(value) {
    if (value instanceof Branch) return nodesOf(chooseBranches([value]));
    if (Array.isArray(value)) return value.flatMap(nodesOf);
    if (value instanceof window.DocumentFragment) return [...value.childNodes];
    if (value instanceof window.Node) return [value];
    return value == null || typeof value === 'boolean' ? [] : [document.createTextNode(String(value))];
  }

  /** A child is made before its parent, so a tag that both HTML and SVG have is made again once the parent is known. */
  function inNamespaceOf(parent, node) {
    const isDrawing = parent.namespaceURI === SVG && !/^(foreignObject|desc|title)$/.test(parent.localName);
    if (!isDrawing || node.namespaceURI !== HTML || !/^(a|title)$/.test(node.localName)) return node;
    return createElement(SVG, node.localName, propsOf.get(node), [...node.childNodes]);
  }

  function createElement(namespace, tag, props, children) {
    const element = document.createElementNS(namespace, tag);
    propsOf.set(element, props);
    (tag === 'template' ? element.content : element).append(...nodesOf(children).map((node) => inNamespaceOf(element, node)));
    const defaults = classes.get(tag)?.defaults ?? {};
    setAttributes(element, Object.fromEntries(Object.entries(props).filter(([name]) => !(name in defaults))));
    return element;
  }

  function lightSlot(name, fallback) {
    const assigned = host.given.filter((node) => (node.slot ?? '') === name);
    return assigned.some((node) => node.nodeType !== node.TEXT_NODE || node.data.trim()) ? assigned : fallback;
  }

  function Fragment({ children }) {
    const fragment = document.createDocumentFragment();
    fragment.append(...nodesOf(children));
    return fragment;
  }

  function h(type, attributes, ...written) {
    const props = { ...attributes };
    const condition = ['n-if', 'n-else-if', 'n-else'].find((name) => name in props);
    for (const name of ['key', condition]) delete props[name];
    if (condition) return new Branch(condition === 'n-if', attributes[condition], h(type, props, ...written));

    const children = chooseBranches(written);
    if (typeof type === 'function' && !type.tag) return type({ ...props, children });
    if (type === 'slot' && host && !host.isShadow) return lightSlot(props.name ?? '', children);
    const tag = type.tag ?? type;
    return createElement(SVG_TAGS.includes(tag) ? SVG : MATH_TAGS.includes(tag) ? MATH : HTML, tag, props, children);
  }

  /** Renders `element` if it is a component, and then the components inside it, one at a time. */
  async function expand(element, props = propsOf.get(element)) {
    const Type = classes.get(element.localName);
    if (Type) {
      host = { given: [...element.childNodes], isShadow: Type.isShadow };
      const given = Object.entries(props).filter(([, value]) => value !== undefined);
      const instance = Object.assign(new Type(), { data: { ...Type.defaults, ...Object.fromEntries(given) } });
      const nodes = nodesOf(await instance.render());
      (Type.isShadow ? element.attachShadow({ mode: 'open' }) : element).replaceChildren(...nodes);
      host = undefined;
    }
    for (const child of [...(element.shadowRoot?.children ?? []), ...element.children]) await expand(child);
    return element;
  }

  const api = {
    BaseComponent: class {},
    CustomElement: (tag) => (Type) => void classes.set((Type.tag = tag), Type),
    Properties: (defaults) => (Type) => void (Type.defaults = defaults),
    ShadowDOM: () => (Type) => void (Type.isShadow = true),
    GlobalProvider: { bootstrap() {} },
  };

  return { h, Fragment, api, nodesOf, render: (Type, data) => expand(document.createElement(Type.tag), data) };
}
