import { hostOf } from '../component/host.js';
import { bindEffects } from './effects.js';
import type { Effect, Update } from './types.js';
import { bindUpdates } from './updates.js';

/** nyaf's worker behind `@Effects`. */
export class EffectsBinder {
  /** Does for one component what `@Effects(list)` does for a class. */
  static initialize(component: HTMLElement, list: Effect[]): void {
    bindEffects(hostOf(component)!, list);
  }
}

/** nyaf's worker behind `@Updates`. */
export class UpdatesBinder {
  /** Does for one component what `@Updates(list)` does for a class. */
  static initialize(component: HTMLElement, list: Update[]): void {
    bindUpdates(hostOf(component)!, list);
  }
}
