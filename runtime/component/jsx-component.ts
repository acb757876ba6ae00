import { flatten } from '../dom/children.js';
import { fragment } from '../dom/fragment.js';
import { done, isRendering, type Site, type Update, use } from '../dom/site.js';
import { DEV } from '../env.js';
import { scoping } from '../dom/scoping.js';
import { hydration } from '../platform.js';
import { type Bag, entry } from '../values.js';
import { owner } from './owner.js';
import { register } from './register.js';
import { setContent } from './slots.js';
import { spread, type Spread } from './spread.js';
import type { ComponentClass } from './statics.js';
import { createMarked } from './styles.js';

const sites = /*#__PURE__*/ new WeakMap<ComponentClass, Site>();
const childrenSite = /*#__PURE__*/ fragment();

function elementSite(type: ComponentClass): Site {
  return () => {
    register(type);
    const element = hydration?._take(type.$tag!) ?? (scoping ? createMarked(type) : document.createElement(type.extends ?? type.$tag!, type.extends ? { is: type.$tag } : undefined));
    let lastProps: Spread | undefined;
    let lastContent: ReturnType<typeof setContent> | undefined;
    return ({ children, ...props }: Bag) => {
      lastProps = spread(element, props, owner(), null, false, lastProps);
      if (children !== undefined || lastContent) lastContent = setContent(element, use(childrenSite)(children as never) as DocumentFragment, lastContent);
      return done(element);
    };
  };
}

/** `<Name … />` */
export function component(type: ComponentClass | ((props: Bag) => unknown), props: Bag): unknown {
  if (DEV && (typeof type != 'function' || (type.prototype instanceof HTMLElement && !('$tag' in type)))) {
    throw TypeError(`enbind: a component in JSX is a function or a class with @CustomElement, and ${(type as { name?: string } | undefined)?.name ?? String(type)} is neither.`);
  }
  if (!('$tag' in type)) return (type as (props: Bag) => unknown)(props);
  return use(entry(sites, type, () => elementSite(type)))(props as never);
}

/** The result of a function component. Outside a render, where user code takes it, it has to be a node. */
export function asNode(result: unknown): unknown {
  return isRendering() || result instanceof Node || result instanceof Promise ? result : childrenSite()(flatten(result) as never);
}

/** The site of a component with directives. Its first value is what the component gave, and they apply to that. */
export function around(setup: (root: never) => Update): Site {
  return () => {
    let root: unknown;
    let update: Update;
    return (result: unknown, ...values: never[]) => {
      if (!(result instanceof Element)) {
        if (DEV && result) throw TypeError('enbind: an n-* attribute on a function component needs the function to return one element.');
        return done(result);
      }
      if (result != root) update = setup((root = result) as never);
      return update(...values);
    };
  };
}
