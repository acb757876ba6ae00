// What a guard, a `resolve` or an action gives or throws in place of its result.
import { DEV } from '../env.js';

/** What `redirect` gives. */
export class Redirect extends Error {
  constructor(readonly address: string) {
    super('Redirect to ' + address);
  }
}

/** What `httpError` gives. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message?: string,
  ) {
    super(message);
  }
}

/** Leads to `address` instead: a path of the app, or a whole URL, which may be on another site. Return it or throw it. */
export function redirect(address: string | URL): Redirect {
  return new Redirect(String(address));
}

/** Fails the route with an HTTP status, and a message that the user may see. Return it or throw it. */
export function httpError(status: number, message = 'Error ' + status): HttpError {
  if (DEV && !(Number.isInteger(status) && status >= 400 && status < 600)) throw RangeError(`enbind: httpError takes a status from 400 to 599, not ${status}.`);
  return new HttpError(status, message);
}

/** Gives `result` back, unless it is one of the two. */
export function unlessOutcome<Result>(result: Result): Exclude<Result, Redirect | HttpError> {
  if (result instanceof Redirect || result instanceof HttpError) throw result;
  return result as Exclude<Result, Redirect | HttpError>;
}
