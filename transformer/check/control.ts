// Whether a field can hold what its control writes.
import type TS from 'typescript';
import type { ControlFact } from '../analyse/facts.js';
import { hasModifier, literalOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import type { CheckContext } from './context.js';
import { mayBeTakenOver } from './handlers.js';
import type { Found } from './model.js';
import { type Kind, mayBe } from './types.js';

const WRITES: Partial<Record<string, { kinds: Kind[]; what: string }>> = {
  string: { kinds: ['string'], what: 'a string' },
  number: { kinds: ['number'], what: 'a number' },
  date: { kinds: ['Date'], what: 'a Date' },
  checkbox: { kinds: ['boolean', 'collection'], what: 'a boolean, or the ticked values into an array or a Set' },
  boolean: { kinds: ['boolean'], what: 'a boolean' },
  array: { kinds: ['collection'], what: 'an array' },
  file: { kinds: ['File'], what: 'a File' },
  files: { kinds: ['files'], what: 'an array of Files' },
};

/** The change to the control that would suit the field, if there is an obvious one. */
function remedy({ type, label }: ControlFact, is: (kind: Kind) => boolean): string | undefined {
  const isDateInput = /type="(date|datetime|datetime-local|month|week|time)"/i.test(label);
  if (type === 'checkbox') return is('string') || is('number') ? 'Add n-true-value and n-false-value' : undefined;
  if (type === 'array') return 'Remove multiple';
  if (type === 'files') return is('File') ? 'Remove multiple' : undefined;
  if (type === 'file') return is('files') ? 'Add multiple' : undefined;
  if (is('Date')) return isDateInput ? 'Add n-date' : 'Use type="date" with n-date';
  if (is('boolean')) return 'Use a checkbox';
  if (type === 'string' && is('number') && !isDateInput) return label.startsWith('<input') ? 'Use type="number" or n-number' : 'Add n-number';
  if (type === 'date' && is('string')) return 'Remove n-date';
  if (type === 'number' && is('string')) return /type="(number|range)"/i.test(label) ? 'Use a text input' : 'Remove n-number';
  return undefined;
}

/** Whether the element at `node` is read-only or disabled. A control that is only shows its field. */
export function lockOf(node: TS.Node): 'always' | 'perhaps' | 'never' {
  const attributes = ts.findAncestor(node, (inner) => ts.isJsxAttributes(inner) || ts.isStatement(inner));
  // Returned markup is one literal, with all its elements.
  if (!attributes || !ts.isJsxAttributes(attributes)) return /\b(readonly|disabled)\b/i.test(node.getText()) ? 'always' : 'never';
  const locks = attributes.properties.map((attribute) => {
    if (ts.isJsxSpreadAttribute(attribute) || attribute.name.getText() === 'n-expand') return 'perhaps';
    if (!/^(readonly|disabled)$/i.test(attribute.name.getText())) return 'never';
    const { initializer } = attribute;
    const literal = initializer && ts.isJsxExpression(initializer) && initializer.expression ? literalOf(initializer.expression) : { value: true };
    return !literal ? 'perhaps' : literal.value ? 'always' : 'never';
  });
  return locks.includes('always') ? 'always' : locks.includes('perhaps') ? 'perhaps' : 'never';
}

function whyReadOnly({ checker }: CheckContext, field: TS.Symbol, { type }: ControlFact): string | undefined {
  if (field.flags & ts.SymbolFlags.GetAccessor && !(field.flags & ts.SymbolFlags.SetAccessor)) return 'has no setter';
  if (!field.valueDeclaration || !hasModifier(field.valueDeclaration, ts.SyntaxKind.ReadonlyKeyword)) return undefined;
  // Checkboxes change a collection in place.
  return type === 'checkbox' && mayBe(checker, [checker.getTypeOfSymbol(field)], ['collection']) ? undefined : 'is readonly';
}

/** Checks the field called `name` against the two-way control at `node`. */
export function checkControl(context: CheckContext, node: TS.Node, name: string, { types, fields }: Found, control: ControlFact): void {
  const { checker } = context;
  const lock = lockOf(node);
  const reasons = lock === 'never' ? fields.map((field) => whyReadOnly(context, field, control)) : [];
  const isReadOnly = reasons.length > 0 && !reasons.includes(undefined);
  const writes = WRITES[control.type];
  const isMisfit = lock !== 'always' && writes !== undefined && !mayBe(checker, types, writes.kinds);
  const missesText = lock !== 'always' && !!control.choosesText && !mayBe(checker, types, ['string']) && mayBe(checker, types, ['number', 'boolean']);
  if (!(isReadOnly || isMisfit || missesText) || mayBeTakenOver(context, node)) return;

  if (isReadOnly) return context.report(node, 'readonly-target', name, reasons[0]!, control.label);
  if (missesText) return context.report(node, 'text-choice', name, checker.typeToString(types[0]), control.label, mayBe(checker, types, ['number']));
  const change = remedy(control, (kind) => mayBe(checker, types, [kind]));
  const advice = `It writes ${writes!.what}. ${change ?? 'Use another control'}, or change the field's type.`;
  context.report(node, 'control-type-mismatch', name, checker.typeToString(types[0]), control.label, advice);
}
