import { isMemberName } from '../document/member-name.js';
import { hint } from '../document/wording.js';
import { inverseKeyOf } from './build-crossing.js';
import { isScalar } from './entity-model.js';
import { METHOD_NAMES } from './options.js';
import { familyOf, namesOf, type RelationshipField, type ResourceType } from './resource-type.js';

/** The mistakes in a resource's options, each with its fix. */
export function optionMistakes(type: ResourceType): string[] {
  const { disabledMethods = [], defaultFields = [], allowInclude = [], denyInclude = [], filters = {} } = type.options;
  const mistakes: string[] = [];
  if (!isMemberName(type.name)) mistakes.push(`jsonapiType "${type.name}" is no legal member name. Choose another.`);
  for (const method of disabledMethods.filter((name) => !METHOD_NAMES.includes(name))) {
    mistakes.push(`disabledMethods has the unknown method "${method}". ${hint(method, METHOD_NAMES)}`);
  }
  for (const name of defaultFields.filter((field) => !type.fields.get(field))) {
    mistakes.push(`defaultFields has the unknown field "${name}". ${hint(name, namesOf(type.fields.all))}`);
  }
  for (const path of [...allowInclude, ...denyInclude].filter((each) => !isRelationshipPath(type, each.split('.')))) {
    mistakes.push(`the include lists have "${path}", which is no path of relationships. Correct or remove it.`);
  }
  for (const name of Object.keys(filters).filter((filter) => filter === 'id' || type.fields.get(filter))) {
    mistakes.push(`the named filter "${name}" would hide the field of that name. Rename the filter.`);
  }
  if (![type.defaultPageSize, type.maxPageSize].every((size) => Number.isSafeInteger(size) && size > 0)) {
    mistakes.push('defaultPageSize and maxPaginationSize must be whole numbers from 1.');
  } else if (type.defaultPageSize > type.maxPageSize) {
    mistakes.push(`defaultPageSize is above the maxPaginationSize of ${type.maxPageSize}. Lower it.`);
  }
  const lifetime = typeof type.options.cache === 'object' ? type.options.cache.lifetimeSeconds : 1;
  if (!(lifetime > 0 && Number.isFinite(lifetime))) mistakes.push('cache.lifetimeSeconds must be a number above 0.');
  return [...mistakes, ...sourceMistakes(type), ...type.declared.relationships.flatMap(inverseMistakes)];
}

function sourceMistakes({ options: { source, policy, pagination }, model }: ResourceType): string[] {
  if (!source) return [];
  const { filters = {}, sorts = [], scopes = [] } = source.supports ?? {};
  const mistakes: string[] = [];
  if (policy && 'scope' in (policy.prototype as object) && scopes.length === 0) {
    mistakes.push(
      `${policy.name} has a scope, which ${source.name} cannot apply. List its properties in supports.scopes.`,
    );
  }
  if (pagination === 'cursor') mistakes.push('a custom source has no cursor pages. Remove pagination.');
  for (const name of [...Object.keys(filters), ...sorts]) {
    const property = model.properties.get(name);
    if (property?.kind !== 'value' || isScalar(property.type)) continue;
    mistakes.push(`${source.name} supports "${name}", whose type is not known. Give it a validate of a scalar type.`);
  }
  return mistakes;
}

function inverseMistakes(field: RelationshipField): string[] {
  const { across, target, key } = field;
  if (!across || 'key' in across) return [];
  const back = inverseKeyOf(field)?.property;
  if (!back)
    return [
      `the inverse of ${key} must be a to-one of ${target.name} that points back, and "${across.inverse}" is none.`,
    ];
  const { source } = target.options;
  if (!source || source.supports?.filters?.[back.name]?.includes('in')) return [];
  return [`${key} needs ${source.name} to find by "${back.name}". Add it to supports.filters, with "in".`];
}

function isRelationshipPath(type: ResourceType, [first, ...rest]: readonly string[]): boolean {
  if (first === undefined) return true;
  return familyOf(type).some(({ fields }) => {
    const relationship = fields.relationship(first);
    return relationship !== undefined && isRelationshipPath(relationship.target, rest);
  });
}
