// The children of a light DOM component with a slot. The component moves them, but whoever gave them still takes them
// for children of the element, as they would be under a shadow root. React asks the element to insert and remove them;
// Vue and page translators also go to the parent that a child has now. Both ways end up in the host's `_given`.
import { replaceRange } from '../dom/children.js';
import { read } from '../dom/native.js';
import { schedule } from '../signals/scheduler.js';
import { entry } from '../values.js';
import { type Host, renderingHost } from './host.js';
import { onLifeCycle, PRE_RENDER, RENDER } from './life-cycle.js';

/** Where one slot's children are: between two comments, so that what other code puts among them can be found. */
type Range = [start: Comment, end: Comment];

/** Marks the fragments that hold children without a place. An outer component, of any bundle, may have passed them on. */
const HOLDER = /*#__PURE__*/ Symbol.for('enbind.holder');

export function slotOf(node: Node): string {
  return read(node as Element, 'slot') ?? '';
}

/** Whether a child keeps a slot from showing its fallback. */
export function isContent(node: Node): boolean {
  const type = read(node, 'nodeType');
  return type != Node.COMMENT_NODE && (type != Node.TEXT_NODE || !!node.nodeValue!.trim());
}

/** The nodes inside `range`, unless it has been torn apart. */
function nodesIn([start, end]: Range): Node[] | undefined {
  const nodes: Node[] = [];
  for (let node: Node | null = start.nextSibling; node; node = read(node, 'nextSibling')) {
    if (node == end) return nodes;
    nodes.push(node);
  }
}

function detach(node: Node): void {
  const parent = read(node, 'parentNode');
  if (parent) Node.prototype.removeChild.call(parent, node);
}

class LightChildren {
  readonly #host: Host;
  readonly #ranges = new Map<string, Range>();
  /** Holds the children that no slot shows, because their owner expects each to have a parent. */
  readonly #holder = Object.assign(new DocumentFragment(), { [HOLDER]: true });
  readonly #parked: Range = [new Comment(), new Comment()];
  /** What each range held when it was last looked at. */
  readonly #seen = new Map<Range, Node[]>();
  /** The children that have been in the element or the holder since the last render. */
  #placed = new Set<Node>();
  /** The nodes that other code has put among the children, such as a translator's. */
  readonly #intruders = new WeakSet<Node>();
  /** While a render is under way, the records of the observer may be of its own changes. */
  #isRendering = true;
  readonly #observer = new MutationObserver((records) => this.#follow(records) && schedule(this.#host));

  constructor(host: Host) {
    this.#host = host;
    host._given ??= [];
    this.#holder.append(...this.#parked);
    this.#takeOverMethods();
    onLifeCycle(host._element, (step) => {
      if (step == PRE_RENDER) this.#follow(this.#observer.takeRecords());
      else if (step == RENDER) this.#settle();
      else return;
      this.#isRendering = step == PRE_RENDER;
    });
  }

  _rangeOf(name: string): Range {
    return entry(this.#ranges, name, (): Range => [new Comment(), new Comment()]);
  }

  /** The children, without those that a parent's new content makes stale. */
  _withoutIntruders(): Node[] {
    this.#catchUp();
    return this.#host._given!.filter((node) => !this.#intruders.has(node));
  }

  #isKept(node: Node): boolean {
    return this.#host._element.contains(node) || HOLDER in read(node, 'getRootNode').call(node);
  }

  /** Makes `nodes` children, at `index` of those there are now. */
  #adopt(nodes: Node[], index: number): void {
    const given = this.#host._given!;
    const moved = new Set(nodes);
    const others = (part: Node[]): Node[] => part.filter((node) => !moved.has(node));
    this.#host._given = [...others(given.slice(0, index)), ...nodes, ...others(given.slice(index))];
    for (const node of nodes) this.#placed.add(node);
  }

  /** Takes over what has been put into `range` or moved inside it, at the place of what was there. */
  #followRange(range: Range, last: Node[]): void {
    const now = nodesIn(range) ?? last;
    this.#seen.set(range, now);
    let from = 0;
    let fromEnd = 0;
    while (from < now.length && now[from] == last[from]) from++;
    while (from + fromEnd < Math.min(now.length, last.length) && now.at(-1 - fromEnd) == last.at(-1 - fromEnd)) fromEnd++;
    const changed = now.slice(from, now.length - fromEnd);
    if (!changed.length) return;
    const given = this.#host._given!;
    const known = new Set(given);
    // One that was placed and is no longer given waits for the render that removes it.
    const nodes = changed.filter((node) => known.has(node) || !this.#placed.has(node));
    for (const node of nodes) if (!known.has(node)) this.#intruders.add(node);
    const next = last.slice(from).find((node) => known.has(node));
    this.#adopt(nodes, next ? given.indexOf(next) : given.indexOf(last[from - 1]) + 1 || given.length);
  }

  /** Takes over what `append`, `prepend`, `innerHTML` and the like have done to the element. Tells whether they have emptied it. */
  #followElement(records: MutationRecord[]): boolean {
    const host = this.#host;
    const element = host._element;
    const takesRendered = ({ removedNodes }: MutationRecord): Node[] => [...removedNodes].filter((node) => !this.#placed.has(node));
    const emptying = records.findLastIndex(
      (record) => !record.previousSibling && !record.nextSibling && takesRendered(record).some((node) => node.nodeType != Node.TEXT_NODE && !element.contains(node)),
    );
    if (emptying >= 0) host._given = [];
    // What takes the place of a rendered node, as a translation does, is no child.
    else if (records.some((record) => takesRendered(record).some((node) => !records.some(({ addedNodes }) => [...addedNodes].includes(node))))) return false;
    const inRanges = new Set(emptying < 0 ? [...this.#seen.values()].flat() : []);
    for (const { addedNodes, previousSibling, nextSibling } of records.slice(Math.max(emptying, 0))) {
      const added = [...addedNodes].filter((node) => read(node, 'parentNode') == element && !inRanges.has(node));
      this.#adopt(added, previousSibling || !nextSibling ? host._given!.length : 0);
    }
    return emptying >= 0;
  }

  /** Brings `_given` up to date with the page, and tells whether a render has to follow. */
  #follow(records: MutationRecord[]): boolean {
    const host = this.#host;
    const before = host._given!;
    for (const [range, last] of this.#seen) this.#followRange(range, last);
    const isEmptied = this.#followElement(records.filter(({ target }) => target == host._element));
    const changesSlot = records.some(({ type, target, oldValue }) => type == 'attributes' || (type == 'characterData' && !oldValue!.trim() == isContent(target)));
    const given = (host._given = host._given!.filter((node) => !this.#placed.has(node) || this.#isKept(node)));
    return isEmptied || changesSlot || given.length != before.length || given.some((node, index) => node != before[index]);
  }

  #catchUp(): void {
    const records = this.#isRendering ? [] : this.#observer.takeRecords();
    if (records.length && this.#follow(records)) schedule(this.#host);
  }

  /** After a render: parks the children that it has left out, and starts to watch from here. */
  #settle(): void {
    const { _element: element, _given: given = [] } = this.#host;
    const holder = this.#holder;
    const isLeftOut = (node: Node): boolean => holder.contains(node) || !(this.#isKept(node) || read(node, 'isConnected'));
    replaceRange(holder, [this.#parked[0], ...given.filter(isLeftOut), this.#parked[1]], null, null);
    this.#placed = new Set(given.filter((node) => this.#isKept(node)));
    this.#watch([element, holder]);
  }

  #watch(parents: Node[]): void {
    const observer = this.#observer;
    observer.disconnect();
    this.#seen.clear();
    for (const range of [...this.#ranges.values(), this.#parked]) {
      const nodes = nodesIn(range);
      if (!nodes) continue;
      this.#seen.set(range, nodes);
      parents.push(range[0].parentNode!);
    }
    for (const node of this.#placed) {
      parents.push(read(node, 'parentNode')!);
      observer.observe(node, { characterDataOldValue: true, attributeFilter: ['slot'] });
    }
    for (const parent of new Set(parents)) observer.observe(parent, { childList: true });
  }

  /** Puts `child` into its slot at once, since its owner may go on to focus or measure it. */
  #insert(child: Node, before: Node | null | undefined): void {
    const host = this.#host;
    const nodes = read(child, 'nodeType') == Node.DOCUMENT_FRAGMENT_NODE ? [...child.childNodes] : [child];
    // Vue takes the next sibling of a child for the next child, and that may be the end of its slot.
    const last = [...this.#seen].find(([[, end]]) => end == before)?.[1].at(-1);
    const index = last ? host._given!.indexOf(last) + 1 : host._given!.indexOf(before!);
    for (const node of nodes) {
      const range = this.#ranges.get(slotOf(node));
      const shown = range && host._element.contains(range[1]) && this.#seen.has(range) ? range : this.#parked;
      const there = new Set(this.#seen.get(shown));
      const next = (index < 0 ? undefined : host._given!.slice(index).find((other) => other != node && there.has(other))) ?? shown[1];
      Node.prototype.insertBefore.call(read(next, 'parentNode'), node, next);
      if (before && !this.#placed.has(node)) this.#intruders.add(node);
    }
    this.#adopt(nodes, index < 0 ? host._given!.length : index);
  }

  #remove(child: Node): void {
    this.#host._given = this.#host._given!.filter((node) => node != child);
    detach(child);
  }

  #takeOverMethods(): void {
    const host = this.#host;
    const element = host._element;
    const inherited = Object.getPrototypeOf(element) as HTMLElement;

    /** Runs `change` and gives true, unless `subject` is one of the component's own nodes, or no child at all. */
    const redirect = (subject: Node | null | undefined, change: () => void): boolean => {
      if (!host._renders || renderingHost() == host) return false;
      this.#catchUp();
      if (subject && !host._given!.includes(subject) && ![...this.#seen.keys()].some(([, end]) => end == subject)) return false;
      change();
      // These changes are known, and need not be worked out again.
      this.#observer.takeRecords();
      for (const range of this.#seen.keys()) this.#seen.set(range, nodesIn(range) ?? []);
      schedule(host);
      return true;
    };

    const members = {
      appendChild: (child: Node) => (redirect(null, () => this.#insert(child, null)) ? child : inherited.appendChild.call(element, child)),
      insertBefore: (child: Node, before: Node | null) => (redirect(before, () => this.#insert(child, before)) ? child : inherited.insertBefore.call(element, child, before)),
      removeChild: (child: Node) => (child && redirect(child, () => this.#remove(child)) ? child : inherited.removeChild.call(element, child)),
      replaceChild: (child: Node, old: Node) => {
        const replace = (): void => {
          this.#insert(child, old);
          if (child != old) this.#remove(old);
        };
        return old && redirect(old, replace) ? old : inherited.replaceChild.call(element, child, old);
      },
    };
    for (const [name, value] of Object.entries(members)) Object.defineProperty(element, name, { value, writable: true, configurable: true });
    Object.defineProperty(element, 'textContent', {
      configurable: true,
      get: () => read(element, 'textContent'),
      set: (text: string | null) => {
        const replaceAll = (): void => {
          for (const node of host._given!.splice(0)) detach(node);
          if (text != null && text !== '') this.#insert(new Text(text), null);
        };
        if (!redirect(null, replaceAll)) Reflect.set(inherited, 'textContent', text, element);
      },
    });
  }
}

const all = /*#__PURE__*/ new WeakMap<Host, LightChildren>();

/** From the first call on, the children of `host` follow what other code does with them. */
export function followChildren(host: Host): LightChildren {
  return entry(all, host, () => new LightChildren(host));
}

/** The children of `host` that its parent's next content has to keep. */
export function currentChildren(host: Host): Node[] {
  return all.get(host)?._withoutIntruders() ?? host._given ?? [];
}
