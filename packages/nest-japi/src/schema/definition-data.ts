import { z } from 'zod/v4';
import { isObject } from '../document/json.js';
import { hint } from '../document/wording.js';
import { parseInstant } from './iso-date.js';
import type { AttributeOptions } from './options.js';
import { throwIfMisconfigured } from './registry.js';

/** An attribute described by data alone. */
export interface AttributeData extends Omit<AttributeOptions, 'validate' | 'transform'> {
  type: 'string' | 'integer' | 'number' | 'decimal' | 'boolean' | 'date' | 'datetime' | 'json';
  /** May be left out on create. So may one that is `nullable` or has a `default`. */
  optional?: boolean;
  nullable?: boolean;
  default?: unknown;
  description?: string;
  enum?: readonly string[];
  format?: 'email' | 'url' | 'uuid';
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
}

const flag = z.boolean().optional();
const text = z.string().optional();
const anything = z.unknown().optional();
const size = z.number().int().min(0).optional();
const FIELD = {
  dataKey: text,
  openapi: z.record(z.string(), z.unknown()).optional(),
  readOnly: flag,
  groups: z.array(z.string()).optional(),
};
const ATTRIBUTE = { ...FIELD, writeOnly: flag, filterable: flag, sortable: flag };
const TYPES = ['string', 'integer', 'number', 'decimal', 'boolean', 'date', 'datetime', 'json'] as const;
const TYPED = {
  ...ATTRIBUTE,
  type: z.enum(TYPES),
  optional: flag,
  nullable: flag,
  default: anything,
  description: text,
};
const RANGE = { minimum: z.number().optional(), maximum: z.number().optional() };
const BY_TYPE: Partial<Record<string, Shape>> = {
  string: {
    enum: z.array(z.string()).min(1).optional(),
    format: z.enum(['email', 'url', 'uuid']).optional(),
    pattern: text,
    minLength: size,
    maxLength: size,
  },
  integer: RANGE,
  number: RANGE,
};
const RELATIONSHIP = {
  ...FIELD,
  schema: z.custom(
    (value) => typeof value === 'string' || typeof value === 'function',
    'Expected the name of a JSON:API type',
  ),
  ...{ many: flag, required: flag, nullable: flag, includable: flag, replaceable: flag, inverse: text },
  ...{ linkage: z.literal('always').optional(), meta: anything, links: anything },
};
const FIELDS = z.record(z.string(), z.unknown()).optional();
const SCHEMA = {
  jsonapiType: z.string(),
  entity: anything,
  meta: anything,
  links: anything,
  attributes: FIELDS,
  relationships: FIELDS,
};

type Shape = Record<string, z.ZodType>;

/** No compiler has seen a definition that comes from a file, and a misspelt `writeOnly` would leave a field open. */
export function checkDefinition(definition: unknown): void {
  const { jsonapiType, attributes, relationships } = isObject(definition) ? definition : {};
  const name = typeof jsonapiType === 'string' ? jsonapiType : 'A schema';
  const entriesOf = (fields: unknown): [string, unknown][] => Object.entries(isObject(fields) ? fields : {});
  const twins = entriesOf(attributes).filter(([key]) => isObject(relationships) && Object.hasOwn(relationships, key));
  throwIfMisconfigured([
    ...mistakesIn(definition, SCHEMA, name),
    ...entriesOf(attributes).flatMap(([key, attribute]) => attributeMistakes(attribute, `${name}.${key}`)),
    ...entriesOf(relationships).flatMap(([key, relationship]) =>
      mistakesIn(relationship, RELATIONSHIP, `${name}.${key}`),
    ),
    ...twins.map(([key]) => `${name}.${key}: it is both an attribute and a relationship. Remove one.`),
  ]);
}

export function attributeOptionsOf(data: AttributeData): AttributeOptions {
  const { dataKey, openapi, readOnly, groups, writeOnly, filterable, sortable } = data;
  let validate = validatorOf(data);
  if (data.description !== undefined) validate = validate.describe(data.description);
  if (data.nullable) validate = validate.nullable();
  if (data.default !== undefined) validate = validate.default(defaultOf(data));
  else if (data.optional === true || data.nullable) validate = validate.optional();
  return { validate, dataKey, openapi, readOnly, groups, writeOnly, filterable, sortable };
}

function attributeMistakes(attribute: unknown, place: string): string[] {
  if (!isObject(attribute) || !('type' in attribute)) {
    return mistakesIn(attribute, { ...ATTRIBUTE, validate: anything, transform: anything, type: anything }, place);
  }
  const mistakes = mistakesIn(attribute, { ...TYPED, ...BY_TYPE[String(attribute.type)] }, place);
  if (mistakes.length > 0) return mistakes;
  const data = attribute as unknown as AttributeData;
  try {
    const result = validatorOf(data).safeParse(defaultOf(data));
    const fits = data.default === undefined || result.success || (data.default === null && data.nullable === true);
    const form = data.type.startsWith('date') ? 'Write it as ISO 8601' : result.error?.issues[0]?.message;
    return fits
      ? []
      : [`${place}: the default ${JSON.stringify(data.default)} is no valid ${data.type}. ${form ?? ''}.`];
  } catch (error) {
    return [`${place}: pattern: ${(error as Error).message}.`];
  }
}

function mistakesIn(value: unknown, shape: Shape, place: string): string[] {
  if (!isObject(value)) return [`${place}: expected an object of options, not ${JSON.stringify(value)}.`];
  const unknown = Object.keys(value).filter((name) => !Object.hasOwn(shape, name));
  const wrong = Object.entries(shape).flatMap(([name, validator]) => {
    const issue = validator.safeParse(value[name]).error?.issues[0];
    const found = value[name] === undefined ? 'is missing' : `is ${JSON.stringify(value[name])}`;
    return issue ? [`${place}: ${name} ${found}. ${issue.message.replace(/^Invalid \w+: e/, 'E')}.`] : [];
  });
  return [
    ...unknown.map((name) => `${place}: there is no option "${name}" here. ${hint(name, Object.keys(shape))}`),
    ...wrong,
  ];
}

function defaultOf({ type, default: value }: AttributeData): unknown {
  return type === 'datetime' && typeof value === 'string' ? (parseInstant(value) ?? value) : value;
}

function validatorOf(data: AttributeData): z.ZodType {
  const { type, minimum = -Infinity, maximum = Infinity } = data;
  switch (type) {
    case 'string':
      return data.enum ? z.enum(data.enum) : textValidator(data);
    case 'integer':
    case 'number': {
      const number = type === 'integer' ? z.int() : z.number();
      const from = Number.isFinite(minimum) ? number.min(minimum) : number;
      return Number.isFinite(maximum) ? from.max(maximum) : from;
    }
    case 'decimal':
      return z.string().regex(/^-?\d+(\.\d+)?$/, 'Expected a decimal number as text, such as "9.50"');
    default:
      return { boolean: z.boolean(), date: z.iso.date(), datetime: z.date(), json: z.json() }[type];
  }
}

function textValidator({ format, pattern, minLength, maxLength }: AttributeData): z.ZodType {
  const checks = [
    ...(minLength === undefined ? [] : [z.minLength(minLength)]),
    ...(maxLength === undefined ? [] : [z.maxLength(maxLength)]),
    ...(pattern === undefined ? [] : [z.regex(new RegExp(pattern, 'u'))]),
  ];
  return (format ? z[format]() : z.string()).check(...checks);
}
