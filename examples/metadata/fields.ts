import { type FieldMetadata, metadataOf } from 'enbind';

export interface Field<Key extends string = string> extends FieldMetadata {
  key: Key;
}

/** The fields of a class that are not hidden, in their display order. */
export function fieldsOf<Model extends object>(type: new () => Model): Field<keyof Model & string>[] {
  return Object.entries<FieldMetadata>(metadataOf(type))
    .map(([key, hints]) => ({ ...hints, key: key as keyof Model & string }))
    .filter((field) => !field.hidden)
    .sort((a, b) => a.display.order - b.display.order);
}

/** From the name of each group to its fields, in the order of the groups. */
export function groupsOf<Key extends string>(fields: Field<Key>[]): Map<string, Field<Key>[]> {
  const groups = new Map<string, Field<Key>[]>();
  for (const field of fields.toSorted((a, b) => (a.displayGroup?.order ?? 0) - (b.displayGroup?.order ?? 0))) {
    const name = field.displayGroup?.name ?? 'General';
    groups.set(name, [...(groups.get(name) ?? []), field]);
  }
  return groups;
}

/** The choices of `@TemplateHint('select', choices)`. */
export function choicesOf({ templateHint }: Field): string[] | undefined {
  return templateHint?.name === 'select' ? (templateHint.params as string[]) : undefined;
}
