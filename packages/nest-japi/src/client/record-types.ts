import type { RelationshipName, Wire } from '../schema/schema-types.js';
import type {
  NullIfOptional,
  SentAttribute,
  SentField,
  Target,
  ToManyName,
  TypeName,
  TypesOf,
  TypesOrAny,
  ViewOf,
  WithSubtypes,
} from './api-types.js';

/** A resource that is linked but not included. */
export interface Identifier<Type> {
  type: Type;
  id: string;
}

// Makes editors show one object and not how it was computed.
type Flat<Members> = { [Name in keyof Members]: Members[Name] } & {};

type FirstNames<Path> = Path extends `${infer Name}.${string}` ? Name : Path;

type PathsBelow<Path, Name extends string> = Path extends `${Name}.${infer Rest}` ? Rest : never;

type Chosen<Type, Fields> = Type extends keyof Fields
  ? NonNullable<Fields[Type]> extends readonly (infer Name)[]
    ? Name
    : string
  : string;

type AttributeValue<Value> = Wire<Exclude<Value, undefined>> | NullIfOptional<Value>;

/** A relationship's value, given what stands for one related resource. */
export type Holding<Schema, Name, Member> =
  Name extends ToManyName<Schema> ? Member[] : Member | NullIfOptional<Schema[Name & keyof Schema]>;

/** What a relationship's name holds: records if it is included, and otherwise identifiers. */
type RelationshipValue<Api, Schema, Name extends string, Include, Fields> = Holding<
  Schema,
  Name,
  Name extends FirstNames<Include>
    ? RecordsOfSchema<Api, Target<Schema, Name>, PathsBelow<Include, Name>, Fields>
    : Identifier<TypesOrAny<Api, Target<Schema, Name>>>
>;

/** The server sends a to-many that is not included only if its schema says `linkage: 'always'`. */
type Unsure<Schema, Include> = Exclude<ToManyName<Schema>, FirstNames<Include>>;

type Shaped<Api, Type, Schema, Include, Fields> = Flat<
  Identifier<Type> & {
    [Name in Extract<SentAttribute<Api, Schema>, Chosen<Type, Fields>>]: AttributeValue<Schema[Name]>;
  } & {
    [
      Name in Extract<Exclude<RelationshipName<Schema>, Unsure<Schema, Include>>, Chosen<Type, Fields>>
    ]: RelationshipValue<Api, Schema, Name, Include, Fields>;
  } & {
    [Name in Extract<Unsure<Schema, Include>, Chosen<Type, Fields>>]?: RelationshipValue<
      Api,
      Schema,
      Name,
      never,
      Fields
    >;
  }
>;

/** A record of exactly this type, or of one of these. */
export type RecordsOfType<Api, Type, Include, Fields> = Type extends keyof Api
  ? Shaped<Api, Type, ViewOf<Api, Type>, Include, Fields>
  : never;

export type RecordsOfSchema<Api, Schema, Include, Fields> = [TypesOf<Api, Schema>] extends [never]
  ? Shaped<Api, string, Schema, Include, Fields>
  : RecordsOfType<Api, TypesOf<Api, Schema>, Include, Fields>;

/** A record as a request gives it: `RecordOf<Blog, 'posts', 'author' | 'tags', { users: ['name'] }>`. */
export type RecordOf<Api, Type extends TypeName<Api>, Include extends string = never, Fields = unknown> = RecordsOfType<
  Api,
  WithSubtypes<Api, Type>,
  Include,
  Fields
>;

type Stored<Api, Type, Schema> = Identifier<Type> & {
  [Name in SentField<Api, Schema>]?: Name extends RelationshipName<Schema>
    ? | Holding<Schema, Name, Stored<Api, TypesOrAny<Api, Target<Schema, Name>>, Target<Schema, Name>>>
      | (Name extends ToManyName<Schema> ? never : null)
    : AttributeValue<Schema[Name]>;
};

/** A record in a store. It has the fields that documents have brought so far, so each may be absent. */
export type StoredRecord<Api, Type extends TypeName<Api>> = Stored<Api, Type, ViewOf<Api, Type>>;
