// Which values of a model must not be sent: passwords, and what was posted but has no control now, as it may be one.
import type { Link } from '../binding/link.js';
import type { Host } from '../component/host.js';
import type { FieldNode } from '../fields/field.js';
import { binderOf } from '../form/marks.js';
import { fieldOn, fieldsOf, hasKeyOf, type PostedForm } from './post.js';
import type { IsSecret } from './state.js';

/** For the present values of a model, and for those of its baseline. */
export type Secrets = [isSecret?: IsSecret, wasSecret?: IsSecret];

/** Goes over the page's controls once. The result serves each component with a model. */
export function secretsIn(controls: Link[], form: PostedForm | undefined): (host: Host) => Secrets {
  const hidden = controls.filter(({ el }) => el.type == 'password');
  // By text too, as the control may be in another component, or the model may keep a copy.
  const passwords = new Set(hidden.map(({ el }) => el.value).filter(Boolean));
  const hasSecretKey = hasKeyOf(hidden);
  const secret = fieldsOf(hidden);
  const readable = fieldsOf(passwords.size ? controls.filter(({ el }) => /^(input|select|textarea)$/.test(el.localName) && el.type != 'password') : []);
  const shown = fieldsOf(form?._host ? controls : []);

  return (host) => {
    if (!hidden.length && form?._host != host) return [];
    const fieldOf = (path: string): FieldNode | undefined => fieldOn(binderOf(host)!, path);
    const isShown = (path: string): boolean => shown.has(fieldOf(path)) || (path.includes('.') && isShown(path.slice(0, path.lastIndexOf('.'))));
    const isSecret: IsSecret = (value, path) =>
      (secret.size > 0 && secret.has(fieldOf(path))) ||
      (passwords.size > 0 && typeof value != 'boolean' && passwords.has(String(value)) && !readable.has(fieldOf(path))) ||
      (form?._host == host && typeof value == 'string' && form._post._paths.has(path) && !isShown(path));
    return [isSecret, (value, path) => hasSecretKey(path) || isSecret(value, path)];
  };
}
