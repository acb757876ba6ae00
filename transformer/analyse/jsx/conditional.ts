import { nearest } from '../../diagnostics.js';
import type { Context } from '../context.js';
import { findAttribute, type SourceAttribute, type SourceElement, type SourceNode, textOf, without } from './source.js';

export interface Branch {
  /** Undefined for the last resort. */
  test?: SourceAttribute;
  /** Whether the branch shows when the test fails. */
  negated?: boolean;
  element: SourceElement;
  /** A `<slot>` that `n-else` names is only a wrapper, and takes none of the component's children. */
  isElseSlot?: boolean;
}

export interface Chain {
  kind: 'chain';
  branches: Branch[];
}

const CONDITIONS = ['n-if', 'n-else-if', 'n-else'];

function isBlank(node: SourceNode | Chain | undefined): boolean {
  return node?.kind === 'text' && /^[ \t\r\n]*$/.test(node.text);
}

function findElseSlot(context: Context, name: SourceAttribute, later: SourceNode[]): SourceElement | undefined {
  const slots = later.filter((node) => node.kind === 'element' && node.tag === 'slot') as SourceElement[];
  const slotName = (slot: SourceElement): string => textOf(findAttribute(slot, 'name')) ?? '';
  const wanted = textOf(name);
  const slot = slots.find((candidate) => slotName(candidate) === wanted);
  if (wanted === undefined) context.report(name.node, 'directive-value', 'n-else beside n-if', 'the name of a sibling <slot>');
  else if (!slot) context.report(name.node, 'unknown-else-slot', wanted, nearest(wanted, slots.map(slotName)));
  return slot;
}

/** Joins each `n-if` with the siblings that continue it. */
export function groupConditionals(context: Context, siblings: SourceNode[]): (SourceNode | Chain)[] {
  const grouped: (SourceNode | Chain)[] = [];
  const elseSlots = new Map<SourceNode, { chain: Chain; test: SourceAttribute }>();
  let open: Chain | undefined;

  const extend = (chain: Chain, branch: Branch): void => {
    while (isBlank(grouped.at(-1))) grouped.pop();
    chain.branches.push(branch);
  };

  for (const [index, node] of siblings.entries()) {
    if (node.kind !== 'element') {
      if (!isBlank(node)) open = undefined;
      grouped.push(node);
      continue;
    }
    const [test, laterTest, otherwise] = CONDITIONS.map((name) => findAttribute(node, name));
    const element = without(node, ...CONDITIONS);
    const named = elseSlots.get(node);

    if (named) {
      const branch = { element: node, isElseSlot: true };
      // A slot that stands apart keeps its place, at the price of testing twice.
      if (open === named.chain && open.branches.length === 1) extend(open, branch);
      else grouped.push({ kind: 'chain', branches: [{ ...branch, test: named.test, negated: true }] });
      open = undefined;
    } else if (test) {
      if (laterTest) context.report(laterTest.node, 'misplaced-directive', 'n-else-if', 'on the next sibling');
      grouped.push((open = { kind: 'chain', branches: [{ test, element }] }));
      const slot = otherwise && findElseSlot(context, otherwise, siblings.slice(index + 1));
      if (slot) elseSlots.set(slot, { chain: open, test });
    } else if (laterTest ?? otherwise) {
      const attribute = (laterTest ?? otherwise)!;
      if (otherwise && (laterTest || !otherwise.bare)) context.report(otherwise.node, 'directive-value', 'n-else', 'no value, except the name of a <slot> where it stands beside n-if');
      if (open) extend(open, { test: laterTest, element });
      else context.report(attribute.node, 'stray-else', attribute.name);
      if (!laterTest) open = undefined;
    } else {
      open = undefined;
      grouped.push(node);
    }
  }
  return grouped;
}
