// Whether a field of a few known values can hold each choice that its control offers.
import type TS from 'typescript';
import { nearest } from '../diagnostics.js';
import { findAll, literalOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import type { CheckContext } from './context.js';
import { attributeOf, inputType, isNative, type Tag, valueOf } from './element.js';
import { alternativesOf } from './types.js';

/** The values of a union of literals, as text. Undefined for any wider type. */
function literalsOf(checker: TS.TypeChecker, types: readonly TS.Type[]): string[] | undefined {
  const textOf = (type: TS.Type): string | undefined =>
    type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : type.flags & ts.TypeFlags.BooleanLiteral ? checker.typeToString(type) : undefined;
  const texts = types.flatMap(alternativesOf).map(textOf);
  return texts.length > 0 && texts.every((text) => text !== undefined) ? texts : undefined;
}

/** The types of the items of arrays and Sets. */
function itemsOf(checker: TS.TypeChecker, types: TS.Type[]): TS.Type[] {
  const itemOf = (type: TS.Type): TS.Type | undefined =>
    /^(Readonly)?Set$/.test(type.getSymbol()?.name ?? '') ? checker.getTypeArguments(type as TS.TypeReference)[0] : checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
  return types.flatMap(alternativesOf).map((type) => itemOf(type) ?? checker.getUnknownType());
}

function isSettled(tag: Tag): boolean {
  return !tag.attributes.properties.some(ts.isJsxSpreadAttribute) && !['disabled', 'n-compare', 'n-ready', 'n-expand', 'n-repeat'].some((name) => attributeOf(tag, name));
}

/** Without a `value`, an option stands for its text. */
function choiceOf(option: Tag): TS.Node | undefined {
  const children = ts.isJsxOpeningElement(option) ? option.parent.children : [];
  return valueOf(attributeOf(option, 'value')) ?? (children.length === 1 && ts.isJsxText(children[0]) ? children[0] : undefined);
}

/** Where `tag` writes the values that it can store, and whether it stores them as items of a list. */
function choicesOf(tag: Tag): [places: (TS.Node | undefined)[], areItems: boolean] {
  const values = (...names: string[]): (TS.Node | undefined)[] => names.map((name) => valueOf(attributeOf(tag, name)));
  if (tag.tagName.getText() === 'select' && ts.isJsxOpeningElement(tag)) {
    // Another component may do anything with the options that it is given.
    const isForeign = (node: TS.Node): boolean => ts.isJsxElement(node) && !isNative(node.openingElement);
    const options = findAll(tag.parent, ts.isJsxOpeningLikeElement, isForeign).filter((each) => each.tagName.getText() === 'option');
    return [options.filter(isSettled).map(choiceOf), !!attributeOf(tag, 'multiple')];
  }
  const type = inputType(tag);
  if (type !== 'checkbox') return [type === 'radio' || type === 'hidden' ? values('value') : [], false];
  const pair = values('n-true-value', 'n-false-value');
  return pair.some(Boolean) ? [pair, false] : [values('value'), true];
}

function textsAt(checker: TS.TypeChecker, place: TS.Node): string[] {
  if (ts.isJsxText(place)) return place.text.includes('&') ? [] : [place.text.trim().replace(/\s+/g, ' ')];
  // Its entities are not decoded here.
  if (ts.isStringLiteral(place) && ts.isJsxAttribute(place.parent)) return place.text.includes('&') ? [] : [place.text];
  return literalsOf(checker, [checker.getTypeAtLocation(place)]) ?? [literalOf(place as TS.Expression)?.value ?? []].flat().map(String);
}

export function checkChoices(context: CheckContext, tag: Tag, name: string, types: TS.Type[]): void {
  const { checker } = context;
  const [places, areItems] = choicesOf(tag);
  const allowed = isSettled(tag) && literalsOf(checker, areItems ? itemsOf(checker, types) : types);
  if (!allowed) return;
  const isAllowed = (text: string): boolean => allowed.includes(attributeOf(tag, 'n-number') ? String(Number(text)) : attributeOf(tag, 'n-trim') ? text.trim() : text);
  for (const place of places.filter((each) => each !== undefined)) {
    // An empty value stands for "none chosen".
    const texts = textsAt(checker, place).filter(Boolean);
    // A union that is merely wider may have been filtered in a way that its type does not show.
    const wrong = texts.some(isAllowed) ? texts.find((text) => !isAllowed(text) && nearest(text, allowed.filter((each) => !texts.includes(each)))) : texts[0];
    if (wrong !== undefined) context.report(place, 'unknown-choice', wrong, name, [...new Set(allowed)], nearest(wrong, allowed));
  }
}
