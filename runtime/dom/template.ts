import { hydration } from '../platform.js';
import { scoping } from './scoping.js';
import type { Site, Update } from './site.js';

interface Policy {
  createHTML(markup: string): string;
}

interface TrustedTypesGlobal {
  trustedTypes?: { createPolicy(name: string, policy: Policy): Policy };
}

let policy: Policy | undefined;

/** Passes markup through the Trusted Types policy `enbind`, where the browser has Trusted Types. */
export function trusted(markup: string): string {
  policy ??= (globalThis as TrustedTypesGlobal).trustedTypes?.createPolicy('enbind', { createHTML: (text) => text });
  return policy?.createHTML(markup) ?? markup;
}

/**
 * A site whose nodes are a clone of `markup`, parsed on first use. `setup` finds the dynamic nodes of a clone.
 * With `wrapped`, the markup stands in an `svg` or `math` element that only gives it its namespace.
 */
export function view(markup: string, setup: (root: never) => Update, wrapped?: boolean): Site {
  let original: Node | undefined;
  return () => {
    if (!original) {
      const template = document.createElement('template');
      template.innerHTML = trusted(markup);
      original = template.content.firstChild!;
      if (wrapped) original = original.firstChild!;
    }
    // Unlike cloneNode, importNode upgrades custom elements, so a property write meets their setters.
    return hydration?._take(markup, original, setup) ?? setup((scoping?._clone(original) ?? document.importNode(original, true)) as never);
  };
}
