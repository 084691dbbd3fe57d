import type { Document, Linkage, Links, Meta, RelationshipObject, ResourceIdentifier } from '../document/types.js';
import type { Query, SortField } from '../query/query.js';
import type {
  AnySchema,
  AttributeName,
  FieldPath,
  IncludePath,
  IsAny,
  IsMany,
  JsonFilter,
  RelationshipName,
  Wire,
  Writable,
} from '../schema/schema-types.js';

/** A request's query, parsed. Pass it on as it is, or with changes: `{ ...query, where: { published: true } }`. */
export interface QueryParams<Schema = AnySchema> extends Omit<Query, 'include' | 'sort'> {
  /** Absent for the default include; empty for none. */
  include?: IncludePath<Schema>[];
  sort?: SortField<FieldPath<Schema>>[];
  /** A condition of your own, which a collection must meet besides the client's `filter`. */
  where?: JsonFilter<Schema>;
}

type LinkageOf<Value> =
  IsMany<Value> extends true
    ? ResourceIdentifier[]
    : ResourceIdentifier | (null extends Value ? null : undefined extends Value ? null : never);

/** A resource in a document. Any field may be absent, because clients choose the fields. */
export interface ResourceObject<Schema = AnySchema> extends ResourceIdentifier {
  attributes: IsAny<Schema> extends true
    ? AnySchema
    : {
        -readonly [Name in AttributeName<Schema>]?:
          Wire<Schema[Name]> | (undefined extends Schema[Name] ? null : never);
      };
  relationships?: IsAny<Schema> extends true
    ? AnySchema
    : { -readonly [Name in RelationshipName<Schema>]?: RelationshipObject<LinkageOf<Schema[Name] | null>> };
  links?: Links;
}

type PrimaryData<Data> = Data extends readonly (infer Schema)[]
  ? ResourceObject<Schema>[]
  : Data extends null
    ? null
    : ResourceObject<Data>;

/** A response: `DataDocument<AlbumSchema>` for one resource, `DataDocument<AlbumSchema[]>` for a collection. */
export type DataDocument<Data = AnySchema> = Document<IsAny<Data> extends true ? AnySchema : PrimaryData<Data>>;

/** The response of a relationship URL. */
export type LinkageDocument = Document<Linkage>;

type WrittenAttributes<Schema> = Pick<Schema, Writable<Schema, AttributeName<Schema>>>;

type RequiredRelationship<Schema> = {
  [Name in Writable<Schema, RelationshipName<Schema>>]: IsMany<Schema[Name]> extends true
    ? never
    : null extends LinkageOf<Schema[Name]>
      ? never
      : Name;
}[Writable<Schema, RelationshipName<Schema>>];

type WrittenRelationships<Schema> = Record<RequiredRelationship<Schema>, { data: ResourceIdentifier }> & {
  [Name in Writable<Schema, RelationshipName<Schema>>]?: { data: LinkageOf<Schema[Name]> };
};

/** A create request after validation: values are what their zod schemas gave, with defaults filled in. */
export interface PostBody<Schema = AnySchema> {
  data: {
    type: string;
    id?: string;
    lid?: string;
    attributes: IsAny<Schema> extends true ? AnySchema : WrittenAttributes<Schema>;
    relationships: IsAny<Schema> extends true ? AnySchema : WrittenRelationships<Schema>;
    meta?: Meta;
  };
  meta?: Meta;
}

/** An update request after validation. It holds only the fields that the client named. */
export interface PatchBody<Schema = AnySchema> {
  data: {
    type: string;
    id: string;
    attributes: IsAny<Schema> extends true ? AnySchema : Partial<WrittenAttributes<Schema>>;
    relationships: IsAny<Schema> extends true ? AnySchema : Partial<WrittenRelationships<Schema>>;
    meta?: Meta;
  };
  meta?: Meta;
}
