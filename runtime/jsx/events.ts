import type { LifeCycle } from '../component/life-cycle.js';
import type { Absent } from './values.js';

/** A native event as a handler on the element `Target` gets it. */
export type TargetedEvent<Target extends Element = HTMLElement, Native extends Event = Event> = Native & { readonly currentTarget: Target };

/** A function that gets the event, or the name of a method of the component. */
export type EventHandler<Argument> = ((event: Argument) => unknown) | string | Absent;

/** Renaming keys is the slow part, so it is done once for each map and not for each element. */
type ByAttribute<Events> = { [Name in keyof Events & string as `n-on-${Name | Capitalize<Name>}`]: Events[Name] };

type ElementEvents = ByAttribute<HTMLElementEventMap & { lifecycle: CustomEvent<LifeCycle> }>;

type EventsOf<Target> = Target extends HTMLVideoElement
  ? ByAttribute<HTMLVideoElementEventMap>
  : Target extends HTMLMediaElement
    ? ByAttribute<HTMLMediaElementEventMap>
    : ElementEvents;

/** Where no child can be the source of an event, `target` is the element too. */
type Source<Target, Name> = Target extends HTMLInputElement | HTMLTextAreaElement
  ? { readonly target: Target }
  : [Target, Name] extends [HTMLSelectElement, `n-on-${'input' | 'Input' | 'change' | 'Change'}`]
    ? { readonly target: Target }
    : unknown;

type KnownEvents<Target extends Element, Events> = {
  [Name in keyof Events]?: EventHandler<Events[Name] & { readonly currentTarget: Target } & Source<Target, Name>>;
};

/**
 * TypeScript takes the parameter types of an inline function from this signature, but checks no hyphenated attribute
 * against it. So the handler of a custom event may declare any event type.
 */
interface CustomEvents<Target extends Element> {
  [name: `n-on-${string}`]: EventHandler<TargetedEvent<Target, CustomEvent>>;
}

/** `n-on-EVENT`. An event that is added to `HTMLElementEventMap` gets its type; any other is a `CustomEvent`. */
export type EventAttributes<Target extends Element> = KnownEvents<Target, EventsOf<Target>> & CustomEvents<Target>;
