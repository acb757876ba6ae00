import { type CurrentRoute, httpError, type SubmitResult, type Values } from 'enbind';
import type { Claim } from './claim.js';
import { t } from './language.js';

export async function loadClaim(_: CurrentRoute, signal: AbortSignal) {
  const response = await fetch('/api/claims/open', { signal }).catch(() => undefined);
  if (!response?.ok) throw httpError(503, 'The claim could not be loaded');
  return { claim: await response.json() };
}

/** Resolves to the server's issues, if it has any. Of the photos, this server takes only the names. */
export async function sendClaim(claim: Values<Claim>): Promise<SubmitResult> {
  const body = JSON.stringify({ ...claim, photos: claim.photos.map(({ name }) => name) });
  const response = await fetch('/api/claims', { method: 'POST', body }).catch(() => undefined);
  return response?.ok || response?.status === 422 ? response.json() : { issues: [{ message: t('The claim could not be sent. Please try again.') }] };
}
