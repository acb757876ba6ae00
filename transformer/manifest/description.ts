// What the manifest and the declarations are written from.
import type TS from 'typescript';

/** What a doc comment says. */
export interface Doc {
  summary?: string;
  description?: string;
  deprecated?: boolean | string;
}

export interface Named extends Doc {
  name: string;
}

/** A part of a component, and the class that declares it. */
export interface Part extends Named {
  owner: TS.ClassLikeDeclaration;
}

export interface Field extends Part {
  /** Text where there is no node to ask the checker about. */
  type: TS.Type | string;
  default?: string;
  readonly?: boolean;
}

/** A key of `@Properties`. */
export interface Prop extends Field {
  attributes: string[];
  /** The default as an attribute would give it. */
  defaultText?: string;
  /** False where the element has a property of that name already, such as `title`. */
  isProperty: boolean;
}

export interface Method extends Part {
  signatures: readonly TS.Signature[];
}

export interface ComponentEvent extends Part {
  /** The type of each `detail` that is dispatched. */
  details: TS.Type[];
  /** The event's type, as a doc comment gives it. */
  written?: string;
}

export interface Component extends Named {
  node: TS.ClassLikeDeclaration;
  /** Undefined for a base class. */
  tag?: string;
  /** The built-in tag of `@Extends`. */
  extends?: string;
  /** The class that it extends, where that has source. */
  parent?: Component;
  props: Prop[];
  fields: Field[];
  methods: Method[];
  events: ComponentEvent[];
  slots: Named[];
  cssParts: Named[];
  cssProperties: (Named & { default?: string })[];
}

/** A later entry completes or replaces an earlier one of its name. */
export function merged<Entry extends Named>(...lists: Entry[][]): Entry[] {
  const byName = new Map<string, Entry>();
  for (const entry of lists.flat()) {
    const given = Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined));
    byName.set(entry.name, { ...byName.get(entry.name), ...given } as Entry);
  }
  return [...byName.values()];
}
