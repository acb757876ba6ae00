import { report } from '../errors.js';

/** Whether the condition of a `@When` holds. One that throws lets nothing through: the rules count. */
export function holds(condition: (owner: never, root: never) => unknown, owner: object, root: object): boolean {
  try {
    return !!condition(owner as never, root as never);
  } catch (error) {
    report(error);
    return true;
  }
}
