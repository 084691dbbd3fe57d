import { hint, quote } from '../document/wording.js';
import { OPERATORS } from '../query/filter-tree.js';
import type { ValueProperty } from '../schema/entity-model.js';
import { type AttributeField, namesOf, type RelationshipField, type ResourceType } from '../schema/resource-type.js';
import { type Permissions, queryableFields, reach } from './permissions.js';

/** Where a filter or sort path leads. With no attribute, it ends at the id of `type`. */
export interface FieldPath {
  readonly through: readonly RelationshipField[];
  readonly type: ResourceType;
  readonly attribute?: AttributeField;
  /** The attribute's property, or a member of it when it is an embeddable. */
  readonly property?: ValueProperty;
}

export type Refusal = (detail: string) => Error;

export function resolvePath(
  start: ResourceType,
  names: readonly string[],
  use: 'filterable' | 'sortable',
  permissions: Permissions,
  refuse: Refusal,
): FieldPath {
  const through: RelationshipField[] = [];
  let type = start;
  for (const [index, name] of names.entries()) {
    const rest = names.slice(index + 1);
    if (name === 'id') {
      if (rest[0] !== undefined) throw refuse(deadEnd('id', rest[0], use));
      break;
    }
    const fields = queryableFields(type, permissions);
    const field = fields.get(name);
    if (!field) {
      const usable = fields.all.filter((each) => each.kind === 'relationship' || each[use]);
      const named = use === 'filterable' && index === 0 ? Object.keys(type.options.filters ?? {}) : [];
      throw refuse(`${type.name} has no field ${quote(name)}. ${hint(name, ['id', ...namesOf(usable), ...named])}`);
    }
    if (field.kind === 'attribute') {
      if (!field[use]) throw refuse(`${quote(name)} of ${type.name} is not ${use}.`);
      return { through, type, attribute: field, property: memberAt(field.property, rest, use, refuse) };
    }
    reach(field.target, permissions);
    through.push(field);
    type = field.target;
  }
  return { through, type };
}

function memberAt(property: ValueProperty, [name, ...rest]: string[], use: string, refuse: Refusal): ValueProperty {
  if (name === undefined) return property;
  if (property.type.kind !== 'embedded' || property.type.many) throw refuse(deadEnd(property.name, name, use));
  const members = [...property.type.members.values()].filter(({ hidden, queryable }) => queryable && !hidden);
  const member = members.find((each) => each.name === name);
  if (member) return memberAt(member, rest, use, refuse);
  const names = members.map((each) => each.name);
  throw refuse(`${quote(property.name)} has no ${use} member ${quote(name)}. ${hint(name, names)}`);
}

function deadEnd(field: string, next: string, use: string): string {
  const operator = use === 'filterable' ? `, and ${quote(next)} is not an operator. ${hint(next, OPERATORS)}` : '.';
  return `A path cannot go on past ${quote(field)}${operator}`;
}
