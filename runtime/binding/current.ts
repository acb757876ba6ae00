import { renderingHost } from '../component/host.js';
import { spare } from '../component/quiet.js';
import { isTracked } from '../signals/records.js';
import type { Bag } from '../values.js';
import { keep } from './kept.js';
import type { Link } from './link.js';

/** Whether `link` follows a view model by itself, so that a render which gives it the same target need not update it. */
export function isCurrent(link: Link & { _stamp?: number }, target?: Bag): boolean {
  const keeper = renderingHost();
  if (!keeper) return false;
  keeper._spare = spare;
  const isSame = link._stamp === (link._stamp = keeper._stamp) && link._target === target && link._sources.length > 0 && isTracked(link._owner);
  if (isSame) keep(link, keeper);
  return isSame;
}
