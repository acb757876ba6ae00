import { DEV } from '../env.js';
import { report } from '../errors.js';
import { isObject } from '../values.js';
import { attributeText, setAttribute, setUrl, type Written } from './attributes.js';

/** A `data:` URL of a type that can hold a script, or that makes the browser guess one. */
const ACTIVE_DATA = /^[\0- ]*data:\s*(multipart\/|[^,;]*(html|xml|xsl|unknown|\*)\s*[,;])/i;

interface TrustedTypesGlobal {
  trustedTypes?: { isScriptURL(value: unknown): boolean };
}

/** The URL of an `iframe`, an `object` or an `embed`. A document that is written in the URL needs a sandbox. */
export function setFrameUrl(element: Element, name: string, value: unknown, last?: Written | null): Written {
  const text = attributeText(value);
  const tag = element.localName;
  if (isObject(value) && (globalThis as TrustedTypesGlobal).trustedTypes?.isScriptURL(value)) {
    if (text !== last) element.setAttribute(name, value as never);
    return text;
  }
  if (text && ACTIVE_DATA.test(text.replace(/[\t\n\r]/g, '')) && !element.matches('iframe[sandbox]')) {
    if (DEV) console.warn(`enbind: a data: URL that can run scripts was not set as ${name} of <${tag}>. Show it in an <iframe sandbox> or an <img>.`);
    return setAttribute(element, name, null, last);
  }
  try {
    return setUrl(element, name, text, last);
  } catch (cause) {
    element.removeAttribute(name);
    const advice = DEV ? " Under Trusted Types it takes a TrustedScriptURL, from a policy of the app's own." : '';
    report(TypeError(`enbind: the browser refused ${name} of <${tag}>.${advice}`, { cause }));
    return text;
  }
}
