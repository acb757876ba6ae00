// The page of a refused post has its messages. Only an app with a form that posts carries the code that takes them over.
import type { Host } from '../component/host.js';
import type { State } from './protocol.js';

export interface Refusal {
  _showIssues(model: object, state: State): void;
  _showSummary(host: Host, state: State): void;
}

let refusal: Refusal | undefined;

export function setRefusal(given: Refusal): void {
  refusal = given;
}

export function getRefusal(): Refusal | undefined {
  return refusal;
}
