import { parameterProblem } from '../document/error-catalogue.js';
import { hint, quote } from '../document/wording.js';
import {
  familyOf,
  type Field,
  type FieldSet,
  namesOf,
  type RelationshipField,
  type ResourceType,
} from '../schema/resource-type.js';
import type { IncludeNode, IncludeTree } from './include-tree.js';
import { planFilter } from './plan-filter.js';
import { planSort } from './plan-sort.js';
import { ALWAYS, type Edge, fieldFor, identifiersOf, type Selection, type Shape } from './plan.js';
import type { Planning } from './planning.js';

type FieldTest = (field: Field) => boolean;

/** A set with fields belongs to one type. */
const WHOLE_SHAPES = new WeakMap<FieldSet, Shape>();

export function planSelection(type: ResourceType, tree: IncludeTree, planning: Planning): Selection {
  const followed = [...tree.keys()];
  const shapes = new Map(familyOf(type).map((member) => [member, planShape(member, followed, planning)]));
  const edges = [...tree].map(([relationship, node]) => planEdge(relationship, node, planning));

  for (const [member, { relationships }] of shapes) {
    for (const relationship of relationships.filter(({ many, options }) => many && options.linkage === 'always')) {
      const isListed = (edge: Edge): boolean =>
        edge.purpose !== 'count' && fieldFor(member, edge.relationship) === relationship;
      if (!edges.some(isListed)) edges.push(linkageEdge(relationship, planning));
    }
  }
  return { type, shapes, edges };
}

/** Refuses a fieldset for a type or a field that does not exist, whether or not the document will hold that type. */
export function checkFieldsets({ query, types, permissions }: Planning): void {
  for (const [name, fields] of Object.entries(query.fields ?? {})) {
    const refuse = (detail: string): Error => parameterProblem('invalid_fields', `fields[${name}]`, detail);
    const named = types.filter((type) => type.name === name);
    if (named.length === 0) {
      throw refuse(`There is no type ${quote(name)}. ${hint(name, new Set(types.map((type) => type.name)))}`);
    }
    const known = named.map((type) => permissions.fieldsOf(type));
    const unknown = fields.find((field) => field !== 'id' && !known.some((each) => each.get(field)));
    // A type that the caller is refused has no fields, and cannot be in the document either.
    if (
      unknown !== undefined &&
      !named.every((type, index) => !known[index]?.all.length && permissions.refusalOf(type))
    ) {
      const choices = new Set(known.flatMap(({ all }) => namesOf(all)));
      throw refuse(`${name} has no field ${quote(unknown)}. ${hint(unknown, choices)}`);
    }
  }
}

function planShape(
  type: ResourceType,
  followed: readonly RelationshipField[],
  { query, permissions }: Planning,
): Shape {
  const fields = permissions.fieldsOf(type);
  const asked = query.fields && Object.hasOwn(query.fields, type.name) ? query.fields[type.name] : undefined;
  const names = asked ?? type.options.defaultFields;
  if (!names) return wholeShape(type, fields);
  const isFollowed = (field: Field): boolean => followed.some((each) => fieldFor(type, each) === field);
  // Only a client's own fieldset may leave an included resource without linkage to it.
  const isSent = (field: Field): boolean =>
    names.includes(field.name) || names.includes(field.key) || (!asked && isFollowed(field));
  return shapeOf(type, fields, isSent, isFollowed);
}

/** The same object each time, so that a source can keep what it works out for it. */
function wholeShape(type: ResourceType, fields: FieldSet): Shape {
  let shape = WHOLE_SHAPES.get(fields);
  if (!shape) {
    shape = shapeOf(type, fields, () => true);
    if (fields.all.length > 0) WHOLE_SHAPES.set(fields, shape);
  }
  return shape;
}

function shapeOf(type: ResourceType, fields: FieldSet, isSent: FieldTest, isFollowed = isSent): Shape {
  const relationships = fields.relationships.filter(isSent);
  const extras = [type.schema, ...relationships.map((relationship) => relationship.options)];
  return {
    attributes: fields.attributes.filter(isSent),
    relationships,
    linked: fields.relationships.filter((field) => !field.many && (isSent(field) || isFollowed(field))),
    needsEntity: extras.some(({ meta, links }) => typeof meta === 'function' || typeof links === 'function'),
  };
}

function planEdge(relationship: RelationshipField, node: IncludeNode, planning: Planning): Edge {
  const { target, many } = relationship;
  const { filter, sort, size, included, path } = node;
  return {
    relationship,
    purpose: included ? 'include' : 'count',
    selection: included ? planSelection(target, node.children, planning) : identifiersOf(target),
    condition: filter ? planFilter(filter, target, planning, `includeFilter[${path}]`) : ALWAYS,
    order: many && included ? planSort(sort, target, planning, `includeSort[${path}]`) : [],
    size,
    reportsTotal: node.counted || filter !== undefined || sort !== undefined || size !== undefined,
  };
}

function linkageEdge(relationship: RelationshipField, planning: Planning): Edge {
  const { target } = relationship;
  const order = planSort(undefined, target, planning, 'sort');
  const selection = identifiersOf(target);
  return { relationship, purpose: 'linkage', selection, condition: ALWAYS, order, reportsTotal: false };
}
