// What the user has entered is kept in the browser until the claim is sent.
import { load, markSaved, type ModelBinder, valuesOf } from 'enbind';
import type { Claim } from './claim.js';

const KEY = 'claim-draft';

export function dropDraft(): void {
  localStorage.removeItem(KEY);
}

/** JSON cannot hold the photos. Without changes there are no values, so a newer record from the server shows. */
export function keepDraft(model: ModelBinder<Claim>, step: number): void {
  localStorage.setItem(KEY, JSON.stringify({ step, values: model.state.changed ? { ...valuesOf(model), photos: [] } : undefined }));
}

/** Puts the draft over the loaded record, which stays what changes are measured from. Gives the step that the user was at. */
export function restoreDraft(model: ModelBinder<Claim>): number {
  try {
    const { step = 0, values } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    if (values) {
      const saved = valuesOf(model);
      load(model, values);
      markSaved(model, saved);
    }
    return step;
  } catch {
    // It does not fit the class, as one from an older version may not. `load` has left the model as it was.
    return 0;
  }
}
