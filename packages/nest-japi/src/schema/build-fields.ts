import { isMemberName } from '../document/member-name.js';
import { hint } from '../document/wording.js';
import type { SchemaClass } from './base-schema.js';
import { buildCrossing } from './build-crossing.js';
import { declaredFields, declaredSchema, type FieldDeclaration } from './declarations.js';
import { type EntityModel, isScalar, type RelationProperty, type ValueProperty } from './entity-model.js';
import { type Naming, wireName } from '../document/naming.js';
import { Mistake } from './mistake.js';
import type { AttributeOptions, RelationOptions } from './options.js';
import type { AttributeField, Field, RelationshipField, ResourceType } from './resource-type.js';

export interface FieldContext {
  readonly owner: ResourceType;
  readonly naming?: Naming;
  readonly findTarget: (schema: unknown, entity?: EntityModel) => ResourceType;
  readonly report: (place: string, fix: string) => void;
}

type Names = Pick<Field, 'name' | 'key'>;

/** The fields of a schema class, checked against the entity. A field with a mistake is reported and left out. */
export function buildFields(schemaClass: SchemaClass, context: FieldContext): Field[] {
  const fields: Field[] = [];
  for (const [key, declaration] of declaredFields(schemaClass)) {
    try {
      if (key === 'id') checkId(declaration, context.owner.model);
      else fields.push(buildField(namesFor(key, context.naming, fields), declaration, context));
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      context.report(`${schemaClass.name}.${key}`, error.message);
    }
  }
  return fields;
}

function checkId({ kind, options: { dataKey } }: FieldDeclaration, model: EntityModel): void {
  if (kind === 'relationship') throw new Mistake('JSON:API reserves the name "id". Rename it and set dataKey.');
  if (dataKey !== undefined && !model.properties.get(dataKey)?.primary) {
    throw new Mistake(`the id is always the primary key of ${model.name}, and "${dataKey}" is not. Remove dataKey.`);
  }
}

function namesFor(key: string, naming: Naming | undefined, earlier: readonly Field[]): Names {
  const name = wireName(key, naming);
  if (name === 'type' || name === 'id') {
    throw new Mistake(`JSON:API reserves the name "${name}". Rename the field and set dataKey: '${key}'.`);
  }
  if (!isMemberName(name)) {
    const rule = 'letters and digits, with - or _ only inside';
    throw new Mistake(`"${name}" is no legal member name (${rule}). Rename the field and set dataKey: '${key}'.`);
  }
  const twin = earlier.find((field) => field.name === name);
  if (twin) throw new Mistake(`"${name}" is also the name of ${twin.key} on the wire. Rename one of them.`);
  return { name, key };
}

function buildField(names: Names, { kind, options }: FieldDeclaration, context: FieldContext): Field {
  const { model } = context.owner;
  const dataKey = options.dataKey ?? names.key;
  const property = model.properties.get(dataKey);
  if (kind === 'relationship' && property?.kind !== 'relation') {
    const schema = options.schema();
    const isCrossing = context.owner.options.source ?? (declaredSchema(schema) && !declaredSchema(schema)?.entity);
    if (isCrossing) return buildCrossing(names, options, context.owner, context.findTarget(schema));
  }
  if (!property) {
    const choices = hint(dataKey, model.properties.keys());
    throw new Mistake(`${model.name} has no property "${dataKey}". Set dataKey to one that it has. ${choices}`);
  }
  if (kind === 'attribute') {
    if (property.kind === 'relation') throw new Mistake(`${model.name}.${dataKey} is a relation. Use @Relation.`);
    return buildAttribute(names, options, property);
  }
  if (property.kind === 'value') throw new Mistake(`${model.name}.${dataKey} is not a relation. Use @Attribute.`);
  return buildRelationship(names, options, property, context);
}

function buildAttribute(names: Names, options: AttributeOptions, property: ValueProperty): AttributeField {
  const readable = !options.writeOnly && !property.hidden;
  const writable = !options.readOnly && property.writable;
  const { offers = { filter: true, sort: true } } = property;
  const canQuery = readable && property.queryable;
  const canFilter = canQuery && offers.filter;
  const canSort = canQuery && offers.sort && (isScalar(property.type) || property.type.kind === 'embedded');
  if (options.readOnly && options.writeOnly) throw new Mistake('it is both readOnly and writeOnly. Remove one.');
  if ((writable || options.validate) && typeof options.validate?.safeParseAsync !== 'function') {
    throw new Mistake('validate must be a zod schema. Only a readOnly attribute may go without one.');
  }
  if (options.filterable && !canFilter)
    throw new Mistake('a getter, an unsent field or one that its source cannot test is not filterable.');
  if (options.sortable && !canSort)
    throw new Mistake('only a readable, scalar value that its source can order is sortable.');
  const filterable = options.filterable ?? (canFilter && !options.transform);
  const sortable = options.sortable ?? (canSort && !options.transform);
  return { kind: 'attribute', ...names, options, property, readable, writable, filterable, sortable };
}

function buildRelationship(
  names: Names,
  options: RelationOptions,
  property: RelationProperty,
  { owner, findTarget }: FieldContext,
): RelationshipField {
  const { many } = property;
  const relation = `${owner.model.name}.${property.name}`;
  if (options.inverse !== undefined) throw new Mistake(`${relation} is a relation of the ORM. Remove inverse.`);
  if (property.unsupported) throw new Mistake(`${relation} ${property.unsupported}. Leave it out of the schema.`);
  if ((options.many ?? false) !== many) {
    throw new Mistake(`${relation} is ${many ? 'a collection. Set many: true.' : 'a to-one. Remove many: true.'}`);
  }
  if (options.nullable && !property.nullable) throw new Mistake(`${relation} cannot be null. Remove nullable: true.`);
  const target = findTarget(options.schema(), property.target);
  const required = options.required ?? property.required;
  const nullable = options.nullable ?? (property.nullable && !required);
  const access = { readable: !property.hidden, writable: !options.readOnly && property.writable };
  return { kind: 'relationship', ...names, ...access, options, property, owner, target, many, required, nullable };
}
