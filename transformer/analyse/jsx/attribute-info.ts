import { find, html, type Info, svg } from 'property-information';
import type { Namespace } from '../ir.js';

/** What the standards say of an attribute, by either of its spellings. */
export function attributeInfo(name: string, namespace: Namespace = 'html'): Pick<Info, 'attribute'> & Partial<Info> {
  // The library looks a name up in a plain object, and so takes `constructor` for one of its own.
  return name.toLowerCase() in Object.prototype ? { attribute: name } : find(namespace === 'svg' ? svg : html, name);
}
