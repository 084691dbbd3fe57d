import type { BaseSchema } from '../schema/base-schema.js';
import type { AttributeName, IsMany, RelationshipName, TargetOf } from '../schema/schema-types.js';

/** What the compiler should know of a resource type, where its schema class alone does not say it all. */
export interface ResourceTypes {
  schema: BaseSchema;
  createSchema?: BaseSchema;
  updateSchema?: BaseSchema;
  /** The attributes of `schema` that are never sent, as a union of names. */
  writeOnly?: string;
  /** The resource's named filters, as a union of names. */
  filters?: string;
}

/** An API is described by an interface with a key for each resource type. */
export type Described<Api> = Record<keyof Api, BaseSchema | ResourceTypes>;

export type TypeName<Api> = keyof Api & string;

type Stated<Entry, Key extends keyof ResourceTypes, Default> = Entry extends BaseSchema
  ? Default
  : Entry extends Record<Key, infer Value>
    ? Value
    : Default;

export type ViewOf<Api, Type extends keyof Api> = Stated<Api[Type], 'schema', Api[Type]>;

export type WriteSchemaOf<Api, Type extends keyof Api, Key extends 'createSchema' | 'updateSchema'> = Stated<
  Api[Type],
  Key,
  ViewOf<Api, Type>
>;

/** The types that a schema stands for, with its subtypes. Types cannot see `jsonapiType`, so this goes by shape. */
export type TypesOf<Api, Schema> = {
  [Type in TypeName<Api>]: ViewOf<Api, Type> extends Schema ? Type : never;
}[TypeName<Api>];

/** As `TypesOf`, but any name will do for a schema that the API's description leaves out. */
export type TypesOrAny<Api, Schema> = [TypesOf<Api, Schema>] extends [never] ? string : TypesOf<Api, Schema>;

/** What a collection holds: its own type, and those whose schemas add to its schema. */
export type WithSubtypes<Api, Type extends TypeName<Api>> =
  | Type
  | {
      [Other in TypesOf<Api, ViewOf<Api, Type>>]: ViewOf<Api, Type> extends ViewOf<Api, Other> ? never : Other;
    }[TypesOf<Api, ViewOf<Api, Type>>];

export type NamedFilters<Api, Schema> = Stated<Api[TypesOf<Api, Schema>], 'filters', never> & string;

export type SentAttribute<Api, Schema> = Exclude<
  AttributeName<Schema>,
  Stated<Api[TypesOf<Api, Schema>], 'writeOnly', never>
>;

export type SentField<Api, Schema> = SentAttribute<Api, Schema> | RelationshipName<Schema>;

export type Target<Schema, Name> = TargetOf<Schema[Name & keyof Schema]>;

export type ToManyName<Schema> = {
  [Name in RelationshipName<Schema>]: IsMany<Schema[Name]> extends true ? Name : never;
}[RelationshipName<Schema>];

export type ToOneName<Schema> = Exclude<RelationshipName<Schema>, ToManyName<Schema>>;

/** JSON has no `undefined`: an optional field is null on the wire. */
export type NullIfOptional<Value> = null extends Value ? null : undefined extends Value ? null : never;
