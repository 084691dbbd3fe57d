export { JapiError, type JapiErrorOptions } from './document/japi-error.js';
export type { Limits } from './document/limits.js';
export type { ErrorDocument, Links, Meta, ResourceIdentifier } from './document/types.js';
export type { JsonApiFeatureOptions } from './nest/feature-module.js';
export { type JsonApiAsyncOptions, JsonApiModule } from './nest/json-api-module.js';
export { Resource, type ResourceOptions } from './nest/resource-decorator.js';
export type { IdempotencyOptions, JsonApiOptions } from './nest/settings.js';
export { BaseResource, BaseResource as JsonApiBaseController } from './resource/base-resource.js';
export type { DeleteContext, HookContext } from './resource/hooks.js';
export type {
  DataDocument,
  LinkageDocument,
  PatchBody,
  PostBody,
  QueryParams,
  ResourceObject,
} from './resource/typed-documents.js';
export type { RelationshipBody } from './resource/validate-body.js';
export { BaseSchema, type Related } from './schema/base-schema.js';
export { Attribute, Relation, Schema } from './schema/decorators.js';
export type { AttributeOptions, NamedFilter, RelationOptions, SchemaOptions } from './schema/options.js';
export type { Policy, PolicyContext } from './schema/policy.js';
export type { JsonFilter } from './schema/schema-types.js';
export { IdempotencyRecord } from './source/mikro-orm/idempotency-record.js';
export { JsonApiCache } from './nest/json-api-cache.js';
export type { CacheStore } from './resource/memory-store.js';
export { defineSchema, type SchemaDefinition } from './schema/define-schema.js';
export type { RequestContext } from './schema/options.js';
export { readSchemas } from './schema/read-schemas.js';
export type { ResourceSource, SourceFilter, SourcePage, SourceQuery, SourceSupport } from './schema/resource-source.js';
export { findInMemory } from './source/custom/in-memory.js';
