import { isList, isObject } from '../document/json.js';
import { columnFaults } from '../schema/column-faults.js';
import type { OpenApiSchema } from '../schema/options.js';
import { type AttributeField, familyOf, isEnabled, type ResourceType } from '../schema/resource-type.js';
import { validateJson } from '../schema/validator.js';
import { isRequired, typeSchema, writtenAttribute } from './attribute-schemas.js';
import { Components } from './components.js';

const TEXTS: Partial<Record<string, string>> = {
  'date-time': '2030-01-31T12:00:00Z',
  date: '2030-01-31',
  time: '12:00:00',
  email: 'name@example.com',
  uri: 'https://example.com/',
  uuid: '3fa85f64-5717-4562-b3fc-2c963f66afa6',
  int64: '1',
};

/**
 * Operations that add one resource, after those that it must link to, so that they work on an empty database. The
 * type is the first for which values can be found that pass its validators. With no such type there is no example.
 */
export async function exampleOperations(types: readonly ResourceType[]): Promise<object[] | undefined> {
  // Whether the database can choose the id of a type with `clientIds` is not known here.
  const creatable = types.filter(
    (type) => isEnabled(type, 'postOne') && !type.model.abstract && !type.options.clientIds,
  );
  for (const type of creatable) {
    const added = new Map<ResourceType, object>();
    if (await add(type, creatable, added)) return [...added.values()].map((data) => ({ op: 'add', data }));
  }
  return undefined;
}

/** `usable` loses each type on the way, which ends a cycle of required relationships. */
async function add(
  type: ResourceType,
  usable: readonly ResourceType[],
  added: Map<ResourceType, object>,
): Promise<boolean> {
  if (added.has(type)) return true;
  const attributes: Record<string, unknown> = {};
  for (const field of type.writable.create.attributes) {
    if (!(await isRequired(field))) continue;
    attributes[field.name] = await acceptedValue(field);
    if (attributes[field.name] === undefined) return false;
  }
  const others = usable.filter((each) => each !== type);
  const relationships: Record<string, object> = {};
  for (const { name, target, many } of type.writable.create.relationships.filter(({ required }) => required)) {
    const linked = familyOf(target).find((each) => others.includes(each));
    if (!linked || !(await add(linked, others, added))) return false;
    relationships[name] = { data: many ? [identifierOf(linked)] : identifierOf(linked) };
  }
  added.set(type, {
    ...identifierOf(type),
    attributes,
    ...(Object.keys(relationships).length > 0 && { relationships }),
  });
  return true;
}

function identifierOf({ name }: ResourceType): object {
  return { type: name, lid: `new-${name}` };
}

async function acceptedValue(field: AttributeField): Promise<unknown> {
  const { options, property } = field;
  if (!options.validate) return undefined;
  const components = new Components();
  const written = components.resolve(writtenAttribute(field, 'Example', components));
  const isExact = ['decimal', 'bigint'].includes(property.type.kind);
  // A validator may say no more than "a string" of what the column takes for a date or a decimal.
  const { type } = property;
  const stored = type.kind === 'decimal' ? (1).toFixed(Math.min(type.scale ?? 0, 100)) : sampleOf(typeSchema(type));
  for (const value of [sampleOf(written), stored]) {
    // A refinement may need services that are not there before the app has started.
    const result = await validateJson(options.validate, value, isExact).catch(() => undefined);
    if (result?.success && columnFaults(result.data, property).length === 0) return value;
  }
  return undefined;
}

function sampleOf(schema: unknown): unknown {
  if (!isObject(schema)) return undefined;
  const { example, type, format, minimum, maximum, minLength, maxLength, minItems, properties, required } = schema;
  if (example !== undefined) return example;
  if (isList(schema.enum)) return schema.enum[0];
  const options = schema.anyOf ?? schema.oneOf;
  if (isList(options)) return sampleOf(options[0]);
  switch (type) {
    case 'string':
      return (
        TEXTS[String(format)] ?? 'Example'.padEnd(Number(minLength ?? 0), 'e').slice(0, Number(maxLength ?? Infinity))
      );
    case 'integer':
    case 'number':
      return Math.min(
        Math.max(1, Number(minimum ?? 0) + (schema.exclusiveMinimum ? 1 : 0)),
        Number(maximum ?? Infinity),
      );
    case 'boolean':
      return true;
    case 'array':
      return Array.from({ length: Number(minItems ?? 0) }, () => sampleOf(schema.items));
    case 'object':
      return Object.fromEntries(
        ((required ?? []) as string[]).map((name) => [
          name,
          sampleOf((properties as OpenApiSchema | undefined)?.[name]),
        ]),
      );
    default:
      return undefined;
  }
}
