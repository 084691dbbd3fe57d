import type { Meta } from '../document/types.js';
import type { AttributeName, RelationshipName, Wire, Writable } from '../schema/schema-types.js';
import type { NullIfOptional, Target, ToManyName, TypeName, TypesOrAny, WriteSchemaOf } from './api-types.js';
import type { Identifier } from './record-types.js';

/** A value in its wire form, or in one that the client turns into it. */
type Sendable<Value> = Value extends Date | bigint
  ? Value | string
  : Value extends Uint8Array | { toJSON(): unknown }
    ? Wire<Value>
    : Value extends readonly (infer Item)[]
      ? readonly Sendable<Item>[]
      : Value extends object
        ? { [Member in keyof Value]: Sendable<Value[Member]> }
        : Value;

/** Names a related resource. A record will do. `Local` is whether this is in a batch, where local ids count too. */
export type Member<Api, Schema, Name, Local> =
  | Identifier<TypesOrAny<Api, Target<Schema, Name>>>
  | (Local extends true ? { type: TypesOrAny<Api, Target<Schema, Name>>; lid: string } : never);

export type NewLinkage<Api, Schema, Name, Local> =
  Name extends ToManyName<Schema>
    ? readonly Member<Api, Schema, Name, Local>[]
    : Member<Api, Schema, Name, Local> | NullIfOptional<Schema[Name & keyof Schema]>;

export type WritableRelationship<Schema> = Writable<Schema, RelationshipName<Schema>>;

// The compiler checks no names against an object type without members.
type Closed<Members> = [keyof Members] extends [never] ? Record<string, never> : Members;

// Every field is optional, also on create: a default lives in a validator, where types cannot see it.
interface Written<Api, Schema, Local> {
  attributes?: Closed<{
    [Name in Writable<Schema, AttributeName<Schema>>]?: Sendable<Schema[Name]> | NullIfOptional<Schema[Name]>;
  }>;
  relationships?: Closed<{
    [Name in WritableRelationship<Schema>]?:
      NewLinkage<Api, Schema, Name, Local> | { data: NewLinkage<Api, Schema, Name, Local> };
  }>;
  meta?: Meta;
}

/** The fields of a resource to create. */
export type NewResource<Api, Type extends TypeName<Api>, Local = false> = Written<
  Api,
  WriteSchemaOf<Api, Type, 'createSchema'>,
  Local
> & {
  /** For a resource with `clientIds`. */
  id?: string;
  /** In a batch, a name by which later operations refer to it. */
  lid?: Local extends true ? string : never;
};

/** The fields to change in a resource. */
export type Changes<Api, Type extends TypeName<Api>, Local = false> = Written<
  Api,
  WriteSchemaOf<Api, Type, 'updateSchema'>,
  Local
>;
