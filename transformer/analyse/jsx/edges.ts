// A range of dynamic children is found by the nodes on its two sides, so those have to be nodes that nobody else touches.
import type { Child } from '../ir.js';

/**
 * Whether other code may replace, wrap or move a static child. Translators replace texts, and widgets take elements.
 * In rows each node counts, so of the elements only the empty `<i>` that icon libraries replace is allowed for.
 */
function isLoose(child: Child | undefined, isRow: boolean): boolean {
  return child?.kind === 'text' || (child?.kind === 'element' && (!isRow || (child.tag === 'i' && child.children.length === 0)));
}

/** Adds the comments that mark the edges of ranges. `mayLeave` has the children that are known not to stay. */
export function withMarkers(children: Child[], mayLeave: Set<Child>, isRow: boolean): Child[] {
  const markerFor = (neighbour: Child | undefined): Child[] => (neighbour && (mayLeave.has(neighbour) || isLoose(neighbour, isRow)) ? [{ kind: 'marker' }] : []);
  return children.flatMap((child, index): Child[] => {
    if (child.kind !== 'hole') return [child];
    const next = children[index + 1];
    return [...markerFor(children[index - 1]), child, ...(next?.kind === 'hole' ? [{ kind: 'marker' } as const] : markerFor(next))];
  });
}
