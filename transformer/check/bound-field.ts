// Bindings that build and run, but lose or misread what the user enters.
import type TS from 'typescript';
import { checkChoices } from './choices.js';
import type { CheckContext } from './context.js';
import { lockOf } from './control.js';
import { checkCopy } from './copies.js';
import { attributeAround, attributeOf, inputType, isNative, type Tag, valueOf } from './element.js';
import { mayBeTakenOver } from './handlers.js';
import { checkKeys } from './keys.js';
import { checkList, checkPlace } from './lists.js';
import { memberType, type Path } from './model.js';
import { alternativesOf, mayOverlap } from './types.js';

export interface BoundField {
  /** The attribute, or the call of `fieldOf` or of one of nyaf's markers. */
  node: TS.Node;
  name: string;
  target: TS.Expression | Path;
  types: TS.Type[];
  /** Whether the build knows what its control writes. */
  hasControl: boolean;
}

/** Whether `types` are those of what `fieldOf` gives. */
function areFieldObjects(types: TS.Type[]): boolean {
  const alternatives = types.flatMap(alternativesOf);
  return alternatives.length > 0 && alternatives.every((type) => ['value', 'errors', 'touched', 'changed', 'required', 'pending'].every((name) => type.getProperty(name)));
}

function checkFormat(context: CheckContext, tag: Tag, { name, types }: BoundField): void {
  const { checker } = context;
  const format = valueOf(attributeOf(tag, 'n-format'));
  const formats = format ? alternativesOf(checker.getTypeAtLocation(format)) : [];
  const parsed = formats.flatMap((type) => memberType(checker, type, 'parse')?.getCallSignatures() ?? []).map((signature) => signature.getReturnType());
  if (parsed.length === 0 || types.length === 0 || parsed.some((one) => types.some((type) => mayOverlap(checker, one, type)))) return;
  context.report(format!, 'format-type-mismatch', name, checker.typeToString(types[0]), checker.typeToString(checker.getNonNullableType(parsed[0])));
}

/** `fieldOf(target)` hands a field to a control somewhere else. */
export function checkFieldOf(context: CheckContext, node: TS.Node, target: TS.Expression): void {
  checkCopy(context, target);
  checkKeys(context, node, target.getText(), target);
}

export function checkBoundField(context: CheckContext, field: BoundField): void {
  const { node, name, target, types } = field;
  const attribute = attributeAround(node);
  if (!attribute) return;
  const tag = attribute.parent.parent;
  const directive = attribute.name.getText();
  if (directive === 'n-add') return checkList(context, node, name, types);
  if (directive === 'n-remove') return checkPlace(context, node, name, target);
  const isMessage = directive === 'n-error' || directive === 'n-warning';
  // `n-bind="title: name"` is one-way, unless it has a control.
  const isPlain = directive === 'n-bind' && node === attribute && (!Array.isArray(target) || !attribute.getText().includes(':'));
  const mayEdit = !isNative(tag) || /^(input|select|textarea)$/.test(tag.tagName.getText());
  const edits = !isMessage && (field.hasControl || (isPlain && mayEdit)) && lockOf(node) !== 'always';

  // An element of the user's may want the whole object.
  if ((isMessage || (isPlain && isNative(tag))) && areFieldObjects(types)) return context.report(node, 'field-without-value', name, directive);
  if ((isMessage || edits) && !Array.isArray(target)) checkCopy(context, target);
  if (!edits) return;
  if (inputType(tag) !== 'hidden') checkKeys(context, node, name, target);
  if (mayBeTakenOver(context, node)) return;
  checkFormat(context, tag, field);
  checkChoices(context, tag, name, types);
}
