import { hydration } from '../platform.js';
import { TEXT } from '../hydrate/protocol.js';
import { flatten, type Fragment } from './children.js';
import { done, isRendering, type Site } from './site.js';

/** The site of a `<>…</>`. Its values are its children. */
export function fragment(): Site {
  return () => {
    const result: Fragment = new DocumentFragment();
    const texts: Text[] = [];
    return (...values: unknown[]) => {
      let count = 0;
      result.$nodes = flatten(values).map((child) => {
        if (typeof child != 'string') return child;
        const text = (texts[count++] ??= hydration?._take<Text>(TEXT) ?? new Text(child));
        if (text.data != child) text.data = child;
        return text;
      });
      // In a render the nodes may be on the page, where they have to stay.
      if (!isRendering()) for (const node of result.$nodes) result.append(node);
      return done(result);
    };
  };
}
