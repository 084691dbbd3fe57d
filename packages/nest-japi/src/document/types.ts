/** Free-form information that is not a field. */
export type Meta = Record<string, unknown>;

export interface LinkObject {
  href: string;
  rel?: string;
  describedby?: Link;
  title?: string;
  type?: string;
  hreflang?: string | string[];
  meta?: Meta;
}

export type Link = string | LinkObject | null;
export type Links = Record<string, Link>;

/** Names one resource. */
export interface ResourceIdentifier {
  type: string;
  id: string;
  meta?: Meta;
}

/** What a relationship points at. */
export type Linkage = ResourceIdentifier | ResourceIdentifier[] | null;

export interface RelationshipObject<Data = Linkage> {
  data?: Data;
  links?: Links;
  meta?: Meta;
}

/** A resource of any type. */
export interface AnyResource extends ResourceIdentifier {
  attributes?: Record<string, unknown>;
  relationships?: Record<string, RelationshipObject>;
  links?: Links;
}

export interface JsonApiObject {
  version: string;
  ext?: string[];
  profile?: string[];
  meta?: Meta;
}

/** A document with primary data. */
export interface Document<Data = AnyResource | AnyResource[] | null> {
  jsonapi: JsonApiObject;
  links?: Links;
  meta?: Meta;
  data: Data;
  included?: AnyResource[];
}

/** A document with no primary data. */
export interface MetaDocument {
  jsonapi: JsonApiObject;
  links?: Links;
  meta: Meta;
}

/** The part of the request that caused an error. */
export interface ErrorSource {
  pointer?: string;
  parameter?: string;
  header?: string;
}

export interface ErrorObject {
  id?: string;
  status: string;
  code: string;
  title: string;
  detail?: string;
  source?: ErrorSource;
  links?: Links;
  meta?: Meta;
}

export interface ErrorDocument {
  jsonapi: JsonApiObject;
  links?: Links;
  meta?: Meta;
  errors: ErrorObject[];
}

export const JSON_API_VERSION = '1.1';
