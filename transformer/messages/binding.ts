// Diagnostics about bindings and models.
import { didYouMean, type Messages } from './wording.js';

export const BINDING_MESSAGES = {
  'invalid-binding': (text: string) => `"${text}" is not a binding. Write a path such as "address.city", or a handler and a path such as "value: email".`,
  'unsafe-path': (key: string) => `A binding must not go through ${key}. Bind a field of your own.`,
  'unassignable-target': (why: string) => `This binding cannot write to its target: ${why}. Bind a field, such as {row.name}, or a path.`,
  'unbindable-element': (what: string) => `${what} holds no value of the user's, so it cannot be bound. Use n-on-click, or name a property, as in n-bind="disabled: busy".`,
  'conflicting-binding': (name: string) => `n-bind sets ${name} itself. Remove the attribute, and give the model its initial value.`,
  'hidden-without-value': () => 'A hidden input gives its value to the field, and this one has none, so it empties the field. Add one, as in value={row.id}.',
  'invalid-selector': (name: string) => `${name}() is resolved at build time, and takes a selector such as (model) => model.email.`,
  'unknown-handler': (name: string, nearest: string) => `${name} is no built-in handler, so it is bound one-way as a property unless the app registers it.${didYouMean(nearest)}`,
  'unknown-hint': (name: string, nearest?: string) => `${name} is not a hint.${didYouMean(nearest) || ' Use one such as displayText.'}`,
  'unknown-model-field': (name: string, owner: string, nearest?: string) => `${owner} has no field ${name}.${didYouMean(nearest) || ' Add it, or bind another.'}`,
  'control-type-mismatch': (field: string, type: string, control: string, advice: string) => `${field} is of type ${type}, which does not fit ${control}. ${advice}`,
  'text-choice': (field: string, type: string, control: string, isNumber: boolean) =>
    `${field} is of type ${type}, but ${control} writes its choice as text. ${isNumber ? 'Add n-number, or write the value as in value={1}' : 'Write the value as in value={true}'}.`,
  'readonly-target': (field: string, why: string, control: string) =>
    `${field} ${why}, but ${control} writes to it. Make it writable, or mark the control readonly or disabled.`,
  'validator-type-mismatch': (validator: string, field: string, type: string, fits: string) =>
    `@${validator} does not fit ${field}, which is of type ${type}. Use it on ${fits}.`,
  'union-mismatch': (field: string, why: string) => `This @OneOf does not fit ${field}: ${why}`,
  'format-type-mismatch': (field: string, type: string, parsed: string) => `${field} is of type ${type}, but this format writes a value of type ${parsed} into it. Change the field's type, or the format.`,
  'unknown-choice': (choice: string, field: string, allowed: string[], nearest?: string) =>
    `${field} cannot hold "${choice}", but this choice would store it.${didYouMean(nearest) || ` Use one of ${allowed.slice(0, 8).join(', ')}${allowed.length > 8 ? ', …' : ''}, or widen the field's type.`}`,
  'bound-copy': (target: string, copy: string) =>
    `${copy} is a copy that each render makes anew, so ${target} is not the model's field. Bind the original, or pass fieldOf(…) and bind its value.`,
  'field-without-value': (field: string, directive: string) => `${field} is what fieldOf() gives, and ${directive} acts on its value. Write ${field}.value.`,
  'edited-key': (field: string) => `This key changes with each edit of ${field}, so the element is made anew and loses the focus. Use the row's object, an id or the index as the key.`,
  'not-a-list': (field: string, type: string) => `${field} is of type ${type}, and n-add adds a row to an array. Name the list, as in n-add="lines".`,
  'not-a-row': (row: string) => `n-remove cannot tell from ${row} which row to remove. Give the row's object, or its place in the list, as in n-remove={scope.tags[index]}.`,
  'pointless-rule': (validator: string, why: string) => `This @${validator} ${why}.`,
} satisfies Messages;

export const BINDING_WARNINGS: (keyof typeof BINDING_MESSAGES)[] = [
  'unknown-handler',
  'hidden-without-value',
  'text-choice',
  'format-type-mismatch',
  'unknown-choice',
  'bound-copy',
  'field-without-value',
  'edited-key',
  'pointless-rule',
];
