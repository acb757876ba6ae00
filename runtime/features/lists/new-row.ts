// What `n-add` adds.
import { classOf, type ModelClass } from '../../model/model-class.js';
import type { Bag } from '../../values.js';
import { choicesOf, type FieldType, fieldTypesOf, inferredType } from '../reading/field-types.js';
import { blankOf } from '../reading/typed.js';
import type { Place } from './places.js';

/** A new instance still has its defaults, which tell the types that were not written out. */
function sampleOf(type: ModelClass, otherwise: Bag): Bag {
  try {
    return new type() as Bag;
  } catch {
    return otherwise;
  }
}

/** The declared types of the value at `place`. */
function typesAt(place: Place | undefined): FieldType[] {
  if (!place) return [];
  const { _owner: owner, _key: key } = place;
  const type = Array.isArray(owner) ? undefined : classOf(owner);
  const inner = (outer: FieldType): FieldType | undefined =>
    typeof outer == 'string' ? undefined : 'fields' in outer ? outer.fields[key] : 'list' in outer ? outer.list : 'record' in outer ? outer.record : 'tuple' in outer ? outer.tuple[+key] : undefined;
  const found = type && type != Object ? [fieldTypesOf(type, sampleOf(type, owner))[key]] : typesAt(place._outer).map(inner);
  return found.flatMap((each) => (each ? choicesOf(each) : []));
}

/** A new row for the list at `place`: as declared, or else an empty one like `sample`. Undefined where neither tells. */
export function newRow(place: Place, sample: unknown): [row: unknown] | undefined {
  const declared = typesAt({ _owner: [] as never, _key: 0, _outer: place }).filter((type) => type != 'any' && type != 'model');
  const shape = declared.find((type) => typeof type == 'object' && !('is' in type));
  const seen = inferredType(sample);
  // The compiler only describes a class of another file, but a row knows it.
  const isClassSeen = typeof seen == 'object' && 'type' in seen && typeof shape == 'object' && 'fields' in shape;
  const type = isClassSeen || !declared.length ? seen : (shape ?? { oneOf: declared });
  return type == 'any' ? undefined : [blankOf(type)];
}
