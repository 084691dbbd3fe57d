import { type $ZodType, toJSONSchema, version } from 'zod/v4/core';
import { isList, isObject } from '../document/json.js';
import type { OpenApiSchema } from '../schema/options.js';
import type { Validator } from '../schema/validator.js';
import { toJson } from '../schema/wire-value.js';
import { type Components, nullable, pascalCase, pathOfComponent } from './components.js';
import loadZod3Converter from './load-zod3-converter.cjs';

// The formats that tools know. zod has more, such as `starts_with`, which only their pattern explains.
const KNOWN_FORMAT = /^(date|date-time|time|duration|email|uri|uuid|hostname|ipv4|ipv6)$/;
const BIGINT = { type: 'string', pattern: '^-?\\d+$' };
// The zod 4 inside zod 3.25, which makes the validators of `defineSchema` there, has no OpenAPI target.
const HAS_OPENAPI_TARGET = (version.minor as number) > 0;

/** The JSON that a zod schema takes or gives. `name` is for the components that it may need. */
export function zodSchema(
  validator: Validator,
  io: 'input' | 'output',
  name: string,
  components: Components,
): OpenApiSchema {
  if (!('_zod' in validator))
    return mapSchemas(toJson(loadZod3Converter()(validator, io === 'output', '3.0')), (schema) =>
      withValidNull(tidyZod3(schema)),
    );

  const converted = toJSONSchema(validator as unknown as $ZodType, {
    io,
    target: HAS_OPENAPI_TARGET ? 'openapi-3.0' : 'draft-7',
    unrepresentable: 'any',
    override: ({ zodSchema: { _zod }, jsonSchema }) => {
      if (_zod.def.type === 'date') Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
      if (_zod.def.type === 'bigint') Object.assign(jsonSchema, BIGINT);
      if (_zod.def.type === 'default') jsonSchema.default ??= toJson(_zod.def.defaultValue);
    },
  });
  const { definitions = {}, ...root } = converted as { definitions?: Record<string, OpenApiSchema> };
  // Names that zod made up are unique within one conversion only.
  // The app's own names get a suffix in requests, where a schema with defaults or transforms has another shape.
  const componentName = (key: string): string =>
    key.startsWith('__') ? name + pascalCase(key) : pascalCase(key) + (io === 'input' ? 'Input' : '');
  const hoist = (schema: OpenApiSchema): OpenApiSchema => {
    if (typeof schema.$ref !== 'string')
      return withValidNull(tidyZod4(HAS_OPENAPI_TARGET ? schema : fromDraft7(schema)));
    const key = schema.$ref.split('/')[2];
    const target = key === undefined ? name : componentName(key);
    components.named(target, () => mapSchemas(key === undefined ? root : definitions[key], hoist));
    return { ...schema, $ref: pathOfComponent(target) };
  };
  return mapSchemas(root, hoist);
}

// Swagger UI would make its examples of these: the largest safe integer, and random text that fits a long pattern.
function tidyZod4({ minimum, maximum, pattern, examples, ...rest }: OpenApiSchema): OpenApiSchema {
  const { id: _, format, ...schema } = rest;
  const needsPattern = pattern !== undefined && !(typeof format === 'string' && KNOWN_FORMAT.test(format));
  return {
    ...schema,
    ...(minimum !== undefined && minimum !== Number.MIN_SAFE_INTEGER && { minimum }),
    ...(maximum !== undefined && maximum !== Number.MAX_SAFE_INTEGER && { maximum }),
    ...(needsPattern ? { pattern } : format !== undefined && { format }),
    ...(isList(examples) && { example: examples[0] }),
  };
}

/** The schemas inside it are converted already. */
function fromDraft7({ $schema: _, propertyNames: __, ...schema }: OpenApiSchema): OpenApiSchema {
  const { const: constant, exclusiveMinimum, exclusiveMaximum, anyOf, ...rest } = schema;
  if (rest.type === 'null') return { ...rest, type: 'object', nullable: true, enum: [null] };
  const choices = isList(anyOf) ? anyOf.filter(isObject) : [];
  const others = choices.filter((choice) => JSON.stringify(choice.enum) !== '[null]');
  return {
    ...(choices.length === 2 && others.length === 1 ? { ...others[0], nullable: true } : isList(anyOf) && { anyOf }),
    ...rest,
    ...(constant !== undefined && { enum: [constant] }),
    ...(exclusiveMinimum !== undefined && { minimum: exclusiveMinimum, exclusiveMinimum: true }),
    ...(exclusiveMaximum !== undefined && { maximum: exclusiveMaximum, exclusiveMaximum: true }),
  };
}

function tidyZod3({ type, ...schema }: OpenApiSchema): OpenApiSchema {
  const { format, ...rest } = schema;
  if (format === 'int64') return { ...rest, ...BIGINT };
  const types = [type ?? []].flat();
  const [named] = types.filter((each) => each !== 'null');
  return { ...(named !== undefined && { type: named }), ...schema, ...(types.includes('null') && { nullable: true }) };
}

/** Both converters put `nullable` beside enums and references, where it does not let null in. */
function withValidNull({ nullable: allowsNull, description, ...schema }: OpenApiSchema): OpenApiSchema {
  return { ...(allowsNull ? nullable(schema) : schema), ...(description !== undefined && { description }) };
}

/** Applies `change` to the schema and to each schema inside it. */
function mapSchemas(schema: unknown, change: (schema: OpenApiSchema) => OpenApiSchema): OpenApiSchema {
  const inner = (value: unknown): unknown => {
    if (isList(value)) return value.map(inner);
    return isObject(value) ? mapSchemas(value, change) : value;
  };
  const entries = Object.entries(isObject(schema) ? schema : {}).map(([keyword, value]) => {
    if (keyword === 'properties' && isObject(value)) {
      return [keyword, Object.fromEntries(Object.entries(value).map(([name, member]) => [name, inner(member)]))];
    }
    return [keyword, /^(items|additionalProperties|not|allOf|anyOf|oneOf)$/.test(keyword) ? inner(value) : value];
  });
  return change(Object.fromEntries(entries) as OpenApiSchema);
}
