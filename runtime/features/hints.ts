import type { RuledClass } from '../fields/rule.js';
import { ModelBinder } from '../form/model-binder.js';
import { classOf, type ModelClass, translate } from '../model/model-class.js';
import type { Bag } from '../values.js';

/** What the hints and validators of one field say. Texts are translated. */
export interface FieldMetadata {
  /** `@Display`. Without it, `text` is the field's name. */
  display: { text: string; order: number; description?: string };
  displayGroup?: { name: string; order: number; description?: string };
  hidden: boolean;
  sortable: boolean;
  filterable: boolean;
  readOnly: boolean;
  placeholder?: string;
  templateHint?: { name: string; params?: unknown };
  /** The names of its validators, in lower case. */
  validators: string[];
}

/** An entry for each field that has a hint or a validator. */
export type Metadata<Model> = { [Key in keyof Model]-?: FieldMetadata };

function describe(type: RuledClass, key: string): FieldMetadata {
  const written = type.$hints?.get(key) ?? {};
  const text = (value: unknown): string | undefined => (typeof value == 'string' ? translate(type, key, value) : undefined);
  const flag = (args?: unknown[]): boolean => !!args && args[0] !== false;
  // The second argument is the order or the description.
  const details = ([, second, third]: unknown[]): { order: number; description?: string } => {
    const description = text(second) ?? text(third);
    return { order: typeof second == 'number' ? second : 0, ...(description !== undefined && { description }) };
  };
  const { display = [key], displayGroup, placeholder, templateHint } = written;
  return {
    display: { text: text(display[0])!, ...details(display) },
    displayGroup: displayGroup && { name: text(displayGroup[0])!, ...details(displayGroup) },
    hidden: flag(written.hidden),
    sortable: flag(written.sortable),
    filterable: flag(written.filterable),
    readOnly: flag(written.readOnly),
    placeholder: text(placeholder?.[0]),
    templateHint: templateHint && { name: templateHint[0] as string, params: templateHint[1] },
    validators: type.$rules?.get(key)?.map((rule) => rule.name) ?? [],
  };
}

/** The hints of a model class and of its parents, field by field. */
export function metadataOf<Model extends object>(type: new (...args: never[]) => Model): Metadata<Model> {
  const { $hints, $rules } = type as RuledClass;
  const keys = [...($hints?.keys() ?? []), ...($rules?.keys() ?? [])] as string[];
  return Object.fromEntries(keys.map((key) => [key, describe(type, key)])) as Metadata<Model>;
}

/** nyaf's names for the parts of each hint. `displayText` of `email` is `__displayText__email`. */
const NYAF_NAMES: Record<string, (field: FieldMetadata) => Bag> = {
  display: ({ display }) => ({ displayText: display.text, displayOrder: display.order, displayDesc: display.description }),
  displayGroup: ({ displayGroup: group }) => ({ isGrouped: true, groupName: group!.name, groupOrder: group!.order, groupDesc: group!.description }),
  hidden: (field) => ({ isHidden: field.hidden }),
  sortable: (field) => ({ isSortable: field.sortable }),
  filterable: (field) => ({ isFilterable: field.filterable }),
  readOnly: (field) => ({ isReadonly: field.readOnly }),
  placeholder: (field) => ({ hasWatermark: true, watermark: field.placeholder }),
  templateHint: ({ templateHint: hint }) => ({ hasTemplatehint: true, templatehint: hint!.name, templatehintParam: hint!.params }),
};

/** Makes `name` readable on every instance of `type` and on the binders of those. */
export function exposeName(type: ModelClass, name: string, read: (model: Bag) => unknown): void {
  Object.defineProperty(type.prototype, name, {
    configurable: true,
    get(this: Bag) {
      return read(this);
    },
  });
  Object.defineProperty(ModelBinder.prototype, name, {
    configurable: true,
    get(this: ModelBinder<Bag>) {
      return this.scope[name];
    },
  });
}

/** The hints of a class, each as the arguments of its decorator. They add to those of its parent. */
export function hints(type: ModelClass, byField: Record<string, Record<string, unknown[]>>): void {
  const all = (type.$hints = new Map(type.$hints));
  for (const [key, own] of Object.entries(byField)) {
    all.set(key, { ...all.get(key), ...own });
    for (const hint in own) {
      // A subclass may translate what it inherits. On the prototype itself, the class of `model` is its parent.
      const parts = (model?: Bag): Bag => NYAF_NAMES[hint](describe(model && classOf(model)?.$hints?.get(key)?.[hint] && model != type.prototype ? classOf(model)! : type, key));
      for (const part in parts()) exposeName(type, `__${part}__${key}`, (model) => parts(model)[part]);
    }
  }
}
