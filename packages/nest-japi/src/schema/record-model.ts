import { declaredFields } from './declarations.js';
import type { EntityModel, ValueProperty, ValueType } from './entity-model.js';
import type { AttributeOptions, MethodName, TypeOptions } from './options.js';
import type { ResourceSource, ResourceSourceClass, SourceSupport } from './resource-source.js';
import type { Validator } from './validator.js';

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

const VALUE_TYPES: Partial<Record<string, ValueType>> = {
  string: { kind: 'text' },
  boolean: { kind: 'boolean' },
  date: { kind: 'datetime' },
  number: { kind: 'float', single: false },
  integer: { kind: 'integer', min: -SAFE, max: SAFE },
  bigint: { kind: 'bigint', min: -(2n ** 63n), max: 2n ** 63n - 1n },
};

const NEEDED_FOR = {
  create: ['postOne'],
  update: ['patchOne', 'patchRelationship', 'postRelationship', 'deleteRelationship'],
  delete: ['deleteOne'],
} as const;

/** What both versions of zod show of a schema. */
interface Inspectable {
  readonly _zod?: { readonly def: { readonly type: string; readonly innerType?: Inspectable } };
  readonly _def?: { readonly typeName?: string; readonly innerType?: Inspectable; readonly schema?: Inspectable };
  readonly options?: readonly (string | number)[];
  readonly isInt?: boolean;
}

/** The records of a custom source have no metadata, so their schemas' validators tell the types. */
export function recordModel(name: string, { schemas, source }: TypeOptions): EntityModel {
  const supports = source?.supports ?? {};
  const properties = new Map<string, ValueProperty>();
  let id: ValueProperty = { ...recordProperty('id', { kind: 'text' }, supports), primary: true, nullable: false };
  for (const schema of [schemas.updateSchema, schemas.createSchema, schemas.schema]) {
    for (const [key, { kind, options }] of schema ? declaredFields(schema) : []) {
      if (kind !== 'attribute') continue;
      const property = recordProperty(options.dataKey ?? key, typeOf(options), supports);
      if (key === 'id') id = { ...id, name: property.name, type: options.validate ? idType(property.type) : id.type };
      else if (options.validate || !properties.has(property.name)) properties.set(property.name, property);
    }
  }
  return { name, key: [id], abstract: false, properties: properties.set(id.name, id) };
}

export function recordProperty(
  name: string,
  type: ValueType,
  { filters = {}, sorts = [] }: SourceSupport,
): ValueProperty {
  const offers = { filter: Object.hasOwn(filters, name), sort: sorts.includes(name) };
  const flags = { nullable: true, hidden: false, writable: true, primary: false, queryable: true };
  return { kind: 'value', name, type, offers, ...flags };
}

export function unwritableMethods(source: ResourceSourceClass): MethodName[] {
  const methods = source.prototype as ResourceSource;
  return Object.entries(NEEDED_FOR).flatMap(([name, routes]) => (name in methods ? [] : routes));
}

function typeOf({ validate }: AttributeOptions): ValueType {
  return (validate && inspect(validate)) ?? { kind: 'computed' };
}

function inspect(validator: Validator | Inspectable): ValueType | undefined {
  const { _zod, _def, options, isInt } = validator as Inspectable;
  const inner = _zod ? _zod.def.innerType : (_def?.innerType ?? _def?.schema);
  if (inner) return inspect(inner);
  const name = _zod?.def.type ?? _def?.typeName?.replace(/^Zod/, '').toLowerCase() ?? '';
  if (name === 'enum' && options) return { kind: 'enum', items: options };
  return VALUE_TYPES[name === 'number' && isInt ? 'integer' : name];
}

function idType(type: ValueType): ValueType {
  if (type.kind === 'float') return VALUE_TYPES.integer ?? type;
  return type.kind === 'integer' || type.kind === 'bigint' ? type : { kind: 'text' };
}
