import { attempt } from '../errors.js';
import { entry } from '../values.js';
import { uuidv4 } from './utilities.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A topic does not say what is published under it.
type Subscriber = (value: any) => unknown;

let shared: Observer | undefined;

/** Synchronous publish and subscribe, by topic. */
export class Observer {
  /** A random id of this observer. */
  readonly Id: string = uuidv4();

  readonly #topics = new Map<PropertyKey, Set<Subscriber>>();

  /** The observer that the whole app shares. With `recreate`, a new one takes its place. */
  static getInstance(recreate?: boolean): Observer {
    if (recreate || !shared) shared = new Observer();
    return shared;
  }

  /** Calls `subscriber` with each value that is published under `topic`, until `remove()`. */
  subscribe(topic: PropertyKey, subscriber: Subscriber): { remove(): void } {
    const subscribers = entry(this.#topics, topic, () => new Set());
    // One function may subscribe twice, and each subscription ends on its own.
    const call: Subscriber = (value) => subscriber(value);
    subscribers.add(call);
    return { remove: () => void subscribers.delete(call) };
  }

  /** Tells the subscribers of `topic`, in order. One that throws is reported and stops no other. */
  publish(topic: PropertyKey, value?: unknown): void {
    const subscribers = this.#topics.get(topic);
    for (const call of [...(subscribers ?? [])]) if (subscribers!.has(call)) attempt(() => call(value));
  }
}
