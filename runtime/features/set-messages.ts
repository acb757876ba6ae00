// `setMessages`: other words for the default messages.
import { report } from '../errors.js';
import { rangeMessage } from '../fields/checks.js';
import { setWording } from '../fields/wording.js';
import type { Expected } from '../locales/formats.js';
import { classOf } from '../model/model-class.js';
import { server } from '../platform.js';
import type { Bag } from '../values.js';
import { acceptMessage, maxSizeMessage } from './file-rules.js';
import type { HeldList } from './holder.js';
import { displayOf } from './label.js';

/** `label` is the text of the field's `@Display`, or else its key. */
type OfField<Values = unknown> = (values: { label: string } & Values) => string;

/** Texts for the default messages. Those of the rules have their decorator's name, in lower case. */
export interface Messages {
  required?: OfField;
  minlength?: OfField<{ length: number }>;
  maxlength?: OfField<{ length: number }>;
  /** Also for text that a format refuses without a message. */
  pattern?: OfField;
  range?: OfField<{ from: number | Date; to: number | Date }>;
  email?: OfField;
  compare?: OfField;
  /** Also for a value that a setter refuses. */
  custom?: OfField;
  /** `file` is the file's name. */
  accept?: OfField<{ file: string; accept: string }>;
  maxsize?: OfField<{ file: string; bytes: number }>;
  /** The value is none of those that the field, or its `@OneOf`, allows. */
  choice?: OfField;
  /** A `@Validate` check has thrown. */
  unchecked?: OfField;
  /** What was posted is not of the field's type. */
  number?: OfField;
  integer?: OfField;
  date?: OfField;
  file?: OfField;
  /** What was posted has an `n-format` that `readForm` was not given. */
  unknownFormat?: OfField;
  /** `numberFormat` or `n-number` cannot read the text. */
  numberFormat?(values: { example: string }): string;
  /** A value in JSON is none of these. */
  type?(values: { expected: Expected[] }): string;
  /** The data is over a limit. */
  tooDeep?(values: { limit: number }): string;
  tooLong?(values: { limit: number }): string;
  tooLarge?(values: { limit: number }): string;
  tooManyRows?(values: { limit: number }): string;
  /** A refused post had a password, or a file, which its page cannot give back. */
  enterAgain?(): string;
  chooseAgain?(): string;
  /** The view model's schema has thrown. */
  formUnchecked?(): string;
  /** The function of `handleSubmit` has thrown. */
  sendFailed?(): string;
}

/** A field's message is a default one where it is this text. Any other is the app's own, and stays. */
const FIXED = new Map<unknown, keyof Messages>([
  ['This field is required.', 'required'],
  ['This is not in the expected format.', 'pattern'],
  ['Enter a valid e-mail address.', 'email'],
  ['The two fields do not match.', 'compare'],
  ['This value is not valid.', 'custom'],
  ['Choose one of the options.', 'choice'],
  ['This value could not be checked.', 'unchecked'],
  ['Enter a number.', 'number'],
  ['Enter a whole number.', 'integer'],
  ['Enter a date.', 'date'],
  ['Choose a file.', 'file'],
  ['The server does not know the format of this field.', 'unknownFormat'],
]);

const WITH_VALUES: Partial<Record<string, (values: Bag) => string>> = {
  minlength: ({ length }) => `The minimum length is ${length}.`,
  maxlength: ({ length }) => `The maximum length is ${length}.`,
  range: ({ from, to }) => rangeMessage(from as number, to as number),
  accept: acceptMessage,
  maxsize: maxSizeMessage,
};

/**
 * Replaces the default messages. What `read` does not give stays English. It is followed as a render is, so messages that
 * show change with the language. On a server it is given the `context` of the request.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function setMessages<Context = any>(read: (context: Context | undefined) => Messages | null | undefined | false): void {
  if (typeof read != 'function') throw TypeError('enbind: setMessages takes a function that gives the messages, as in setMessages(() => de).');
  setWording(({ name, message, values }, owner, key) => {
    const known = !owner || (values && WITH_VALUES[name]?.(values) == message) ? name : FIXED.get(message);
    if (!known) return undefined;
    try {
      const text = (read(server?._router()?._context as Context) || {})[known as keyof Messages] as ((values: Bag) => string) | undefined;
      return text?.({ ...values, label: owner ? (displayOf(owner, key!) ?? classOf<HeldList>(owner)?._key ?? key) : '' }) || undefined;
    } catch (error) {
      report(error);
    }
  });
}
