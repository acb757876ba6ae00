// A post has a date as the text of its control, without a time zone. So where a form is posted, the browser has to get
// the day and the time that the server shows, and not the same instant, which may be on another day there.
import type { Link } from '../binding/link.js';
import type { Host } from '../component/host.js';
import { binderOf } from '../form/marks.js';
import { cellOf, type ServerNode } from './dom/node.js';
import { fieldOn, fieldsOf, hasKeyOf, type PostedForm } from './post.js';

/** Tells whether the date at a path is sent as its local day and time. */
export type IsLocal = (path: string) => boolean;

/** For the present values of a model, and for those of its baseline. */
export type LocalDates = [isLocal: IsLocal, wasLocal: IsLocal];

/** Whether the browser still posts the form once the script is there. */
function isPosted({ el }: Link): boolean {
  return !cellOf(el.form as unknown as ServerNode)._listeners?.some(([type]) => type == 'submit');
}

/** Goes over the controls of forms with `n-names` once. The result serves each component with a model. */
export function localDatesIn(controls: Link[], form: PostedForm | undefined): (host: Host) => LocalDates {
  const named = controls.filter(({ el }) => /^(date|time|month|week)/.test(el.type));
  const posted = named.filter(isPosted);
  const [namedFields, postedFields] = [named, posted].map(fieldsOf);
  const wasLocal = hasKeyOf(posted);
  return (host) => [(path) => (form?._host == host ? namedFields : postedFields).has(fieldOn(binderOf(host)!, path)), wasLocal];
}

/** The text that `new Date` reads as the same day and time, in whichever zone it runs. */
export function localText(date: Date): string {
  const shifted = new Date(0);
  shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return shifted.toISOString().slice(0, -1);
}
