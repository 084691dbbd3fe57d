export { defineErrors, type ErrorDefinition, type ErrorOccurrence, errorSource } from './document/define-errors.js';
export {
  deserialize,
  type Deserialized,
  documentOf,
  linksOf,
  metaOf,
  type PlainRecord,
  type TopLevel,
} from './document/deserialize.js';
export { isJapiError, JapiError, type JapiErrorOptions, statusOf } from './document/japi-error.js';
export { formatMediaType, MEDIA_TYPE, type MediaType, parseMediaTypes } from './document/media-type.js';
export { checkAccept, checkContentType } from './document/negotiation.js';
export { readLinkage, readResource, type RequestResource } from './document/read-request.js';
export { serializeErrors, type SerializeErrorsOptions } from './document/serialize-errors.js';
export type {
  MixedTypes,
  RelationshipDefinition,
  TypeDefinition,
  TypeDefinitions,
} from './document/serializer/definitions.js';
export type {
  DocumentOptions,
  Pagination,
  SerializeOptions,
  SerializerOptions,
} from './document/serializer/options.js';
export { Serializer } from './document/serializer/serializer.js';
export type {
  AnyResource,
  Document,
  ErrorDocument,
  ErrorObject,
  ErrorSource,
  Link,
  Linkage,
  LinkObject,
  Links,
  Meta,
  MetaDocument,
  RelationshipObject,
  ResourceIdentifier,
} from './document/types.js';
export type { Violation } from './document/validator/place.js';
export { validateDocument, type ValidateOptions } from './document/validator/validate-document.js';
export type { FilterNode } from './query/filter-tree.js';
export { type ParseQueryOptions, parseUrlQuery as parseQuery } from './query/parse-url.js';
export type { PageParams, Query, SortField } from './query/query.js';
