import { DEV } from '../env.js';
import { server } from '../platform.js';
import { observe } from '../signals/watcher.js';
import { type Bag, entry } from '../values.js';
import { BaseComponent } from './base-component.js';
import type { ComponentClass } from './statics.js';

/** A class that can be injected. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ServiceType<Service> = new (...args: any[]) => Service;

type Provider = () => unknown;

const SERVICES = /*#__PURE__*/ Symbol.for('enbind.services');

interface ServedClass extends ComponentClass {
  [SERVICES]?: Map<string, Provider>;
}

/** By type and name: two libraries that chose the same name for different types do not get each other's service. */
const instances = /*#__PURE__*/ new WeakMap<object, Map<string | undefined, unknown>>();

/** The first provider of each name, for a component that does not declare the service itself. */
const providers = /*#__PURE__*/ new Map<string, Provider>();

function instanceOf(service: unknown, name?: string): unknown {
  const type = service as ServiceType<unknown>;
  // The first use may be in a render, of which the constructor is no part.
  return entry(entry(server?._services() ?? instances, type, () => new Map()), name, () => observe(undefined, () => new type()));
}

function services<Service>(this: HTMLElement, name: string): Service {
  const provide = (this.constructor as ServedClass)[SERVICES]?.get(name) ?? providers.get(name);
  if (provide) return provide() as Service;
  throw Error(
    DEV
      ? `enbind: <${this.localName}> asks for the service "${name}", but no @InjectService has that name. There are: ${[...providers.keys()].join(', ')}.`
      : `No service ${name}`,
  );
}

/** `@InjectService`. The instance is made on first use. */
export function injectService(type: ServedClass, name: string, service: unknown, singleton?: boolean): void {
  const provide: Provider = () => (singleton ? service : instanceOf(service, name));
  type[SERVICES] = new Map(type[SERVICES]).set(name, provide);
  entry(providers, name, () => provide);
  BaseComponent.prototype.services = services;
}

/** `@Inject`, in any class. Assigning the field replaces the service for that one object. */
export function inject(type: { prototype: object }, key: PropertyKey, service: unknown, singleton?: boolean): void {
  Object.defineProperty(type.prototype, key, {
    get: () => (singleton ? ((service as Bag).instance ?? service) : instanceOf(service)),
    set(this: object, value: unknown) {
      Object.defineProperty(this, key, { value, writable: true });
    },
  });
}
