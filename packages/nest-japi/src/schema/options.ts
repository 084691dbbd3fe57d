import type { Limits } from '../document/limits.js';
import type { Naming } from '../document/naming.js';
import type { Links, Meta } from '../document/types.js';
import type { SchemaClass } from './base-schema.js';
import type { GroupChooser, Policy } from './policy.js';
import type { ResourceSourceClass } from './resource-source.js';
import type { AnySchema, JsonFilter } from './schema-types.js';
import type { Validator } from './validator.js';

/** A value, or a function that gives it. The input is `any` so that the function can name its own type. */
export type Computed<Value, Input = AnySchema> = Value | ((input: Input) => Value | undefined);

/** Members of an OpenAPI schema object. */
export type OpenApiSchema = Record<string, unknown>;

/** An entity class, an `EntitySchema`, or the name of either. */
export type EntityReference<Entity = unknown> =
  (abstract new (...parameters: never[]) => Entity) | { meta: object } | string;

export interface SchemaOptions<Entity = AnySchema> {
  jsonapiType: string;
  /** Left out when the resource has a `source`. */
  entity?: EntityReference<Entity>;
  /** Added to each resource. A function gets the entity, so the type is then read as entities and not as rows. */
  meta?: Computed<Meta, Entity>;
  /** Added to each resource, like `meta`. */
  links?: Computed<Links, Entity>;
}

interface FieldOptions {
  /** The entity's property, where it has another name. */
  dataKey?: string;
  /** Merged into the field's OpenAPI schema. */
  openapi?: OpenApiSchema;
  /** Ignored in requests. */
  readOnly?: boolean;
  /** The field exists only for callers in one of these groups. */
  groups?: readonly string[];
}

export interface AttributeOptions extends FieldOptions {
  /** Checks what clients write and describes the field in OpenAPI. A read-only field may go without. */
  validate?: Validator;
  /** Changes the outgoing value. The field is then neither filterable nor sortable unless it says so. */
  transform?: (value: AnySchema) => unknown;
  /** Never sent, filtered or sorted on. */
  writeOnly?: boolean;
  filterable?: boolean;
  sortable?: boolean;
}

export interface RelationOptions extends FieldOptions {
  schema: () => SchemaClass;
  many?: boolean;
  /** For a to-many into or out of a custom source: the to-one of the related schema that points back. */
  inverse?: string;
  /** Must be given on create. By default, when the entity cannot be stored without it. */
  required?: boolean;
  /** May be set to null. By default, when the entity allows it and the field is not required. */
  nullable?: boolean;
  includable?: boolean;
  /** Sends a to-many's linkage even when it is not included, at the cost of one query. */
  linkage?: 'always';
  /** `false` refuses to replace a to-many whole; members can still be added and removed. */
  replaceable?: boolean;
  /** Added to the relationship. A function gets the entity that has it. */
  meta?: Computed<Meta>;
  /** Added to the relationship, like `meta`. */
  links?: Computed<Links>;
}

export const METHOD_NAMES = [
  'getAll',
  'getOne',
  'postOne',
  'patchOne',
  'deleteOne',
  'getRelationship',
  'patchRelationship',
  'postRelationship',
  'deleteRelationship',
  'getRelationshipData',
] as const;

export type MethodName = (typeof METHOD_NAMES)[number];

export interface RequestContext {
  /** The request of Express or Fastify; `undefined` when a method is called outside one. */
  readonly request: AnySchema;
}

/** Gives `filter[name]=value` a meaning: a filter on declared fields, or with `where` a MikroORM condition. */
export type NamedFilter =
  | ((value: string, context: RequestContext) => JsonFilter)
  | { description?: string; filter: (value: string, context: RequestContext) => JsonFilter }
  | { description?: string; where: (value: string, context: RequestContext) => object };

export interface TypeOptions {
  schemas: {
    schema: SchemaClass;
    /** What may be written on create. Defaults to `schema`. */
    createSchema?: SchemaClass;
    /** What may be written on update. Defaults to `schema`. */
    updateSchema?: SchemaClass;
  };
  /** Defaults to the JSON:API type. */
  path?: string;
  disabledMethods?: readonly MethodName[];
  /** Nest instantiates it as it does a guard. */
  policy?: new (...parameters: AnySchema[]) => Policy;
  /** Serves records in place of an entity. Nest instantiates it as it does a guard. */
  source?: ResourceSourceClass;
  /** Keeps the documents of reads until a write could change them, or for 60 seconds. */
  cache?: boolean | { readonly lifetimeSeconds: number };
  /** `false` keeps the resource out of atomic operations. */
  operations?: boolean;
  /**
   * Whether consecutive `add` operations are checked first and then inserted together. By default they are, unless
   * guards, `allows` or hooks might look for the earlier ones. An override of `postOne` or an interceptor rules it out.
   */
  batchCreates?: boolean;
  defaultPageSize?: number;
  maxPaginationSize?: number;
  /** The paging of a request that does not choose one. Defaults to `number`. */
  pagination?: 'number' | 'offset' | 'cursor';
  /** `false` skips the count, which reads every matching row. Pages then have no `meta.total` and no `last` link. */
  total?: boolean;
  /** Lets clients choose the id on create. */
  clientIds?: boolean;
  /** Such as `['-createdAt']`. */
  defaultSort?: readonly string[];
  defaultInclude?: readonly string[];
  /** The fields sent when the request has no `fields[type]`. */
  defaultFields?: readonly string[];
  /** The only paths that may be included from this type, and their beginnings. */
  allowInclude?: readonly string[];
  /** Paths that may not be included from this type, nor anything beyond them. Wins over `allowInclude`. */
  denyInclude?: readonly string[];
  filters?: Readonly<Record<string, NamedFilter>>;
  /** Reads a bare `filter=…` into the JSON spelling. `undefined` leaves it to the built-in spellings. */
  parseFilter?: (text: string) => JsonFilter | undefined;
  /** Added to the top level of this resource's documents. */
  meta?: Computed<Meta, RequestContext>;
  /** Added to the top level of this resource's documents. */
  links?: Computed<Links, RequestContext>;
  /** Describes, for OpenAPI, the top-level `meta` that a method answers with. */
  metaSchemas?: Partial<Record<MethodName, Validator>>;
  /** The named MikroORM context that holds the entity. */
  contextName?: string;
}

/** The module's options with their defaults filled in. */
export interface Settings {
  readonly baseUrl: string;
  readonly defaultPageSize: number;
  readonly maxPaginationSize: number;
  readonly limits: Limits;
  readonly naming?: Naming;
  readonly meta?: Computed<Meta, RequestContext>;
  readonly contextName?: string;
  readonly groups?: GroupChooser;
  readonly preparedStatements: boolean;
  /** The URIs of the JSON:API extensions that are on. */
  readonly extensions: readonly string[];
  readonly profiles: readonly string[];
  readonly debug?: boolean;
  readonly idempotency?: {
    readonly lifetimeSeconds: number;
    readonly caller?: (context: RequestContext) => string | number | Promise<string | number>;
  };
}

export function compute<Value extends object, Input>(
  source: Computed<Value, Input> | undefined,
  input: Input,
): Value | undefined {
  return typeof source === 'function' ? source(input) : source;
}
