// The JSX element around a binding.
import type TS from 'typescript';
import { stringOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

export type Tag = TS.JsxOpeningLikeElement;

/** The attribute that `node` is, or is in. Returned markup has none. */
export function attributeAround(node: TS.Node): TS.JsxAttribute | undefined {
  const found = ts.findAncestor(node, (inner) => ts.isJsxAttribute(inner) || ts.isFunctionLike(inner) || ts.isStatement(inner));
  return found && ts.isJsxAttribute(found) ? found : undefined;
}

export function attributeOf(tag: Tag, name: string): TS.JsxAttribute | undefined {
  return tag.attributes.properties.filter(ts.isJsxAttribute).findLast((attribute) => attribute.name.getText().toLowerCase() === name);
}

export function valueOf(attribute: TS.JsxAttribute | undefined): TS.Expression | undefined {
  const value = attribute?.initializer;
  return value && ts.isJsxExpression(value) ? value.expression : value;
}

export function inputType(tag: Tag): string | undefined {
  return tag.tagName.getText() === 'input' ? stringOf(valueOf(attributeOf(tag, 'type')))?.toLowerCase() : undefined;
}

export function isNative(tag: Tag): boolean {
  return /^[a-z][^-.]*$/.test(tag.tagName.getText());
}
