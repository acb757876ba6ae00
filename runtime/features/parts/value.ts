import { keep } from '../../binding/kept.js';
import { renderingHost } from '../../component/host.js';
import { type Block, done, type Site, use } from '../../dom/site.js';
import { areSame, type Inputs, isSettled, recordInputs } from './inputs.js';
import { Part } from './part.js';

interface ValueBlock extends Block {
  _ownPart?: Part;
  _inputs?: Inputs;
}

/** An expression of a render that loops. Only a result that later code cannot change is used again. */
export function part(site: Site, inputs: unknown[], evaluate: () => unknown): unknown {
  const host = renderingHost();
  if (!host?._within) return evaluate();
  use(site);
  const block = host._within as ValueBlock;
  const own = (block._ownPart ??= new Part(host));
  const hasSameInputs = areSame(block._inputs, inputs);
  if (own._isCurrent() && !own._stale && isSettled(own._value) && hasSameInputs) {
    keep(own, host);
    block._current = block._previous;
  } else {
    own._value = own._do(evaluate, hasSameInputs && own._hasSameObjects);
    if (!hasSameInputs) block._inputs = recordInputs(inputs);
  }
  return done(own._value);
}

/** An input for a part that calls methods of `component`. A subclass may have replaced those, so it always differs there. */
export function exactly(component: object, type: unknown): unknown {
  return component.constructor == type || {};
}
