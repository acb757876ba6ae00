export const ACTION = 0;
export const RESTING = 1;
export const MUTATION = 2;

/** What an action is doing, as `store.status` tells it. */
export enum StoreState {
  Action = 0,
  Resting = 1,
  Mutation = 2,
}
