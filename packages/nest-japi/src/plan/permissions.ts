import { FieldSet, type ResourceType } from '../schema/resource-type.js';

/** What the caller may see. The planner takes every field from here, and never from the type itself. */
export interface Permissions {
  /** The fields that the caller can read; none if it is refused the type. */
  fieldsOf(type: ResourceType): FieldSet;
  /** What the type's guards would answer a request for its collection, if not yes. */
  refusalOf(type: ResourceType): Error | undefined;
}

/** For conditions that server code wrote, and for checks at start-up. */
export const UNRESTRICTED: Permissions = { fieldsOf: ({ fields }) => fields, refusalOf: () => undefined };

/** Call this for each type that a query crosses into. */
export function reach(type: ResourceType, permissions: Permissions): void {
  const refusal = permissions.refusalOf(type);
  if (refusal) throw refusal;
}

/** The fields that a query may name. One that a subtype hides would show through its rows in the base's collection. */
export function queryableFields(type: ResourceType, permissions: Permissions): FieldSet {
  const fields = permissions.fieldsOf(type);
  if (type.subtypes.length === 0) return fields;
  const hidden = type.subtypes
    .filter((subtype) => !permissions.refusalOf(subtype))
    .flatMap((subtype) => subtype.fields.all.filter(({ key }) => !permissions.fieldsOf(subtype).get(key)));
  return new FieldSet(
    fields.all.filter(({ property }) => !hidden.some((each) => each.property.name === property.name)),
  );
}

/** Whether the caller may follow a path that the app chose. Where it may not, a default is dropped and not refused. */
export function permitsPath(type: ResourceType, [name, ...rest]: readonly string[], permissions: Permissions): boolean {
  if (name === undefined) return true;
  const owner = [type, ...type.subtypes].find(({ fields }) => fields.get(name));
  // `id`, or a mistake that planning will report.
  if (!owner) return true;
  const field = queryableFields(owner, permissions).get(name);
  if (field?.kind !== 'relationship') return field !== undefined;
  return !permissions.refusalOf(field.target) && permitsPath(field.target, rest, permissions);
}
