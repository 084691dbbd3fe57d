import type { ValueProperty, ValueType } from '../schema/entity-model.js';
import type { OpenApiSchema } from '../schema/options.js';
import type { AttributeField } from '../schema/resource-type.js';
import { arrayOf, Components, nullable, object } from './components.js';
import { zodSchema } from './zod-schema.js';

const NOTES = ['title', 'description', 'example', 'deprecated', 'format'];

/** What a response holds. The column decides, since stored values need not pass today's validator. */
export function sentAttribute(
  { options, property }: AttributeField,
  name: string,
  components: Components,
): OpenApiSchema {
  const { validate, transform, openapi } = options;
  const isOpen = !transform && ['json', 'computed', 'custom'].includes(property.type.kind);
  // Where only the notes are kept, the validator's components would be left unused.
  const home = isOpen ? components : new Components();
  const { default: _, ...validated } = validate ? zodSchema(validate, 'output', name, home) : {};
  const notes = Object.fromEntries(
    Object.entries(home.resolve(validated)).filter(([keyword]) => NOTES.includes(keyword)),
  );
  if (transform) return { ...(notes.description !== undefined && { description: notes.description }), ...openapi };
  const schema = isOpen ? validated : { ...notes, ...typeSchema(property.type) };
  return { ...(property.nullable && property.type.kind !== 'computed' ? nullable(schema) : schema), ...openapi };
}

/** What a request may hold. */
export function writtenAttribute(
  { options, readable }: AttributeField,
  name: string,
  components: Components,
): OpenApiSchema {
  const schema = options.validate ? zodSchema(options.validate, 'input', `${name}Input`, components) : {};
  return { ...schema, ...(!readable && { writeOnly: true }), ...options.openapi };
}

/** Whether a create must name the attribute. */
export async function isRequired({ options: { validate } }: AttributeField): Promise<boolean> {
  const result = await validate?.safeParseAsync(undefined).catch(() => undefined);
  return result?.success !== true;
}

export function typeSchema(type: ValueType): OpenApiSchema {
  switch (type.kind) {
    case 'text':
    case 'time':
      return { type: 'string' };
    case 'uuid':
    case 'date':
      return { type: 'string', format: type.kind };
    case 'datetime':
      return { type: 'string', format: 'date-time' };
    case 'binary':
      return { type: 'string', format: 'byte' };
    case 'decimal':
    case 'bigint':
      return { type: 'string', format: type.kind === 'bigint' ? 'int64' : 'decimal' };
    case 'integer':
    case 'boolean':
      return { type: type.kind };
    case 'float':
      return { type: 'number' };
    case 'enum':
      return { type: typeof type.items[0] === 'number' ? 'integer' : 'string', enum: type.items };
    case 'array':
      return arrayOf(typeSchema(type.item));
    case 'embedded': {
      const members = [...type.members.values()].filter(({ hidden }) => !hidden);
      const schema = object(Object.fromEntries(members.map((member) => [member.name, memberSchema(member)])));
      return type.many ? arrayOf(schema) : schema;
    }
    default:
      return {};
  }
}

function memberSchema(member: ValueProperty): OpenApiSchema {
  return member.nullable ? nullable(typeSchema(member.type)) : typeSchema(member.type);
}
