// Which values of a model must not be sent: passwords, and what was posted but has no control now, as it may be one.
import { keyOf, type Link } from '../binder/link.js';
import type { Host } from '../component/host.js';
import type { Field } from '../model/field.js';
import { fieldOfLink } from '../model/validation.js';
import { fieldOn, type PostedForm } from './post.js';
import type { IsSecret } from './state.js';

/** For the present values of a model, and for those of its baseline. */
export type Secrets = [isSecret: IsSecret, wasSecret: IsSecret];

function fieldsOf(links: Link[]): Set<unknown> {
  return new Set(links.map(fieldOfLink).filter(Boolean));
}

/** Goes over the page's controls once. The result serves each component with a model. */
export function secretsIn(controls: Link[], form: PostedForm | undefined): (host: Host) => Secrets {
  const hidden = controls.filter(({ el }) => el.type == 'password');
  // By text too, as the control may be in another component, or the model may keep a copy.
  const passwords = new Set(hidden.map(({ el }) => el.value).filter(Boolean));
  const keys = new Set(hidden.map(keyOf));
  const secret = fieldsOf(hidden);
  const readable = fieldsOf(passwords.size ? controls.filter(({ el }) => /^(input|select|textarea)$/.test(el.localName) && el.type != 'password') : []);
  const shown = fieldsOf(form?._host ? controls : []);

  return (host) => {
    const fieldOf = (path: string): Field | undefined => fieldOn(host._model!, path);
    const isShown = (path: string): boolean => shown.has(fieldOf(path)) || (path.includes('.') && isShown(path.slice(0, path.lastIndexOf('.'))));
    const isSecret: IsSecret = (value, path) =>
      (secret.size > 0 && secret.has(fieldOf(path))) ||
      (passwords.size > 0 && typeof value != 'boolean' && passwords.has(String(value)) && !readable.has(fieldOf(path))) ||
      (form?._host == host && typeof value == 'string' && form._post._paths.has(path) && !isShown(path));
    // No control shows the baseline, so a password there is known only by its key.
    return [isSecret, (value, path) => keys.has(path.slice(path.lastIndexOf('.') + 1)) || isSecret(value, path)];
  };
}
