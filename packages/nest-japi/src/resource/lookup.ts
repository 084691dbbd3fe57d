import { bodyProblem, problem } from '../document/error-catalogue.js';
import { hint, quote } from '../document/wording.js';
import type { Reference } from '../plan/plan.js';
import type { MethodName } from '../schema/options.js';
import { canonicalId } from '../schema/resource-id.js';
import {
  familyOf,
  type FieldSet,
  namesOf,
  type RelationshipField,
  type ResourceType,
} from '../schema/resource-type.js';

/** Throws 404 for a malformed id, which so never reaches the database. */
export function referenceTo(type: ResourceType, id: string): Reference {
  const canonical = canonicalId(type, id);
  if (canonical === undefined) throw notFound({ type, id });
  return { type, id: canonical };
}

export function relationshipNamed(type: ResourceType, name: string, fields: FieldSet): RelationshipField {
  const relationship = fields.relationship(name);
  if (relationship) return relationship;
  const choices = hint(name, namesOf(fields.relationships));
  throw problem('relationship_not_found', `${type.name} has no relationship ${quote(name)}. ${choices}`);
}

export function notFound({ type, id }: Reference): Error {
  return problem('resource_not_found', `There is no ${type.name} resource with the id ${quote(id)}.`);
}

/** The type that a body names, among those that the route's collection can hold. */
export function sentType(route: ResourceType, name: string, method: 'postOne' | 'patchOne'): ResourceType {
  const types = familyOf(route).filter(({ model }) => method === 'patchOne' || !model.abstract);
  const type = types.find((each) => each.name === name);
  if (!type) {
    const expected = types.map((each) => quote(each.name)).join(' or ');
    throw bodyProblem('type_mismatch', ['data', 'type'], `The type must be ${expected} here, not ${quote(name)}.`);
  }
  return type;
}

export function writeDisabled(type: ResourceType, method: MethodName): Error {
  const actions: Partial<Record<MethodName, string>> = {
    postOne: 'created',
    patchOne: 'updated',
    deleteOne: 'deleted',
  };
  return problem(
    'write_disabled',
    `Resources of ${type.name} cannot be ${actions[method] ?? 'linked this way'} through this API.`,
  );
}
