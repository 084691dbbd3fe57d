import type { Condition, Selection, Shape } from '../plan/plan.js';
import { readScalar } from '../schema/read-scalar.js';
import { type AttributeField, familyOf, type ResourceType } from '../schema/resource-type.js';

// The keys of relationships between sources, which are plain values to each source.

/** Where `withParent` puts its key among a row's attributes. No field can have this name. */
export const PARENT = ' parent';

/** Reads the key of each to-one that crosses, as if it were an attribute. */
export function withKeys(selection: Selection): Selection {
  const shapes = [...selection.shapes].map(([type, shape]): [ResourceType, Shape] => {
    const keys = shape.linked.flatMap(({ across }) => (across && 'key' in across ? across.key : []));
    if (keys.length === 0) return [type, shape];
    return [
      type,
      { ...shape, attributes: [...shape.attributes, ...keys], linked: shape.linked.filter(({ across }) => !across) },
    ];
  });
  return { ...selection, shapes: new Map(shapes) };
}

export function withParent(selection: Selection, key: AttributeField): Selection {
  const shapes = familyOf(selection.type).map((type): [ResourceType, Shape] => {
    const shape = selection.shapes.get(type) ?? { attributes: [], relationships: [], linked: [], needsEntity: false };
    return [type, { ...shape, attributes: [...shape.attributes, { ...key, key: PARENT }] }];
  });
  return { ...selection, shapes: new Map(shapes) };
}

export function holdsOneOf({ property }: AttributeField, ids: readonly string[]): Condition {
  const values = ids.map((id) => readScalar(id, property.type)).filter((value) => value !== undefined);
  return { kind: 'in', property, values };
}

export function idsIn(value: unknown): string[] {
  return [value ?? []].flat().map(String);
}
