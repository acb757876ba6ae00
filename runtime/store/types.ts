/* eslint-disable @typescript-eslint/no-explicit-any */

/** The name of an action. */
export type ActionKey = string | number | symbol;

/** Each action gives the payload of a dispatch that has none. */
export type Actions = Record<ActionKey, (...args: any[]) => unknown>;

/** What an action's result says about the payload. `null`, `[]` and no result at all say nothing. */
type PayloadHint<Action> = Action extends (...args: any[]) => infer Result
  ? unknown extends Result
    ? any
    : [Awaited<Result>] extends [void | null | never[]]
      ? any
      : [Awaited<Result>] extends [boolean]
        ? boolean
        : Awaited<Result>
  : any;

/** Gives the keys of the state that change, or changes the state in place. A method, so that its parameters may be narrower. */
export type Reducer<State, Payload = any> = {
  reduce(state: State, payload: Payload, key: any): Partial<State> | void | PromiseLike<Partial<State> | void>;
}['reduce'];

/** One reducer for each action. */
export type Reducers<State, Given> = { [Key in keyof Given]?: Reducer<State, PayloadHint<Given[Key]>> };

/** The payload of `Key`: what its reducer takes, else what its action gives. */
export type PayloadOf<Given, Handled, Key extends keyof Given> = Handled extends { [Same in Key]?: (...args: infer Taken) => unknown }
  ? Taken extends [unknown?]
    ? PayloadHint<Given[Key]>
    : Taken[1]
  : PayloadHint<Given[Key]>;

/** What a store is made from. */
export interface StoreParams<State = any, Given = Actions, Handled = Reducers<State, Given>> {
  actions: Given;
  reducer: Handled & Reducers<NoInfer<State>, NoInfer<Given>>;
  state?: State;
}

/** Ends a subscription. */
export interface Subscription {
  remove(): void;
}

/** An entry of `@Effects`: an event that dispatches an action. */
export interface Effect {
  /** The elements in the component that are listened to. */
  selector: string;
  /** The event's name. */
  trigger: string;
  action: ActionKey;
  /** Makes the payload from the event's target. */
  parameter?(target: any, event: Event): unknown;
}

/** An entry of `@Updates`: where a key of the state goes when it changes. */
export interface Update<State = any> {
  /** The key of the state. */
  store: keyof State;
  /** The elements in the component whose property `target` is set. */
  selector?: string;
  target?: string;
  /** The key of the component's `data` that is set. */
  property?: string;
}
