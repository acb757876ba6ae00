import { type Edge, flatten, setChild } from '../dom/children.js';
import { schedule } from '../reactivity/scheduler.js';
import { entry } from '../values.js';
import { onEveryStep } from './every-step.js';
import { type Host, HOST, hostOf, renderingHost } from './host.js';
import { onLifeCycle, PRE_RENDER, RENDER } from './life-cycle.js';

let isKeeping = false;

/** Called by a module that has a `<slot>`, or a render that reads its children. A first render replaces the children, and a later one may want them. */
export function keepChildren(): void {
  if (isKeeping) return;
  isKeeping = true;
  onEveryStep((element, step) => {
    if (step == PRE_RENDER && !element[HOST]._renders) element[HOST]._given = [...element.childNodes];
  });
}

/** The given children that each host's last render has put on the page. */
const placed = /*#__PURE__*/ new WeakMap<Host, Set<Node>>();

/** Lets children that other code adds or removes come and go, as they would under a shadow root. */
function followChildren(host: Host): Set<Node> {
  const element = host._element;
  const shown = new Set<Node>();
  const adopt = (records: MutationRecord[]): void => {
    const added = records.flatMap((record) => [...record.addedNodes]).filter((node) => node.parentNode == element);
    host._given = [...new Set([...host._given!.filter((node) => !shown.has(node) || element.contains(node)), ...added])];
    if (added.length) schedule(host);
  };
  const observer = new MutationObserver(adopt);
  observer.observe(element, { childList: true });
  onLifeCycle(element, (step) => {
    const records = observer.takeRecords();
    if (step != RENDER) return adopt(records);
    shown.clear();
    for (const node of host._given!) if (element.contains(node)) shown.add(node);
  });
  return shown;
}

/**
 * `<slot>`. Under a shadow root it is the native element. In light DOM the children that it stands for take its
 * place: a real slot there could capture the children of a shadow host further up.
 */
export function slot(element: HTMLSlotElement, fallback?: DocumentFragment): unknown {
  const host = renderingHost();
  if (!host || host._root != host._element) {
    setChild(element, fallback);
    return element;
  }
  host._given ??= [];
  entry(placed, host, () => followChildren(host));
  const assigned = host._given.filter((node) => !(node instanceof Comment) && ((node as Element).slot ?? '') == element.name);
  return assigned.some((node) => !(node instanceof Text) || node.data.trim()) ? assigned : fallback;
}

/** The edges of a foreign element's given children, or the nodes that one of ours was last given. */
type Content = [start: Edge, end: Edge] | Node[];

/** The dynamic children of a custom element, which may have moved them, or may render others beside them. */
export function setContent(element: Element, content: DocumentFragment, last?: Content): Content {
  const host = hostOf(element);
  const hasTakenChildren = !!host?._renders && host._root == element;
  if (host && (last?.[0] as Comment | undefined)?.nodeName != '#comment') {
    const nodes = flatten(content) as Node[];
    if (hasTakenChildren) {
      host._given = [...new Set([...nodes, ...(host._given ?? []).filter((node) => !last?.includes(node))])];
      // Also where the nodes are the same, one of them may have another slot now.
      schedule(host);
    } else {
      setChild(element, nodes);
    }
    return nodes;
  }

  if (!last) element.append(...(last = [new Comment(), new Comment()]));
  const [start, end] = last;
  if (hasTakenChildren) {
    // It has been upgraded since, and has taken its children.
    const given = host._given ?? [];
    return setContent(element, content, given.slice(given.indexOf(start!) + 1, given.indexOf(end!)));
  }
  if (start!.parentNode) setChild(start!.parentNode, content, content, start, end);
  return last;
}
