// The route key `load`.
import { register } from '../component/register.js';
import type { ComponentClass } from '../component/statics.js';
import { DEV } from '../env.js';
import type { RouterPart } from './current.js';
import { entries } from './entries.js';
import type { Work } from './navigation.js';
import type { Route } from './types.js';
import { waiting } from './waiting.js';

/** The components of the lazy routes that have been loaded. */
export const loaded = /*#__PURE__*/ new WeakMap<Route, ComponentClass>();

function* load(route: Route, path: string): Work<ComponentClass | undefined> {
  if (!route.load || loaded.has(route)) return loaded.get(route);
  try {
    const type = ((yield route.load()) as { default: ComponentClass }).default;
    if (DEV && !type) throw Error('its module has no default export');
    register(type);
    loaded.set(route, type);
    return type;
  } catch (cause) {
    throw Error(DEV ? `enbind: the view for ${path} failed to load: ${cause}` : `Cannot load ${path}: ${cause}`, { cause });
  }
}

export const lazyViews: RouterPart = { _load: load, _waiting: waiting, _entries: entries };
