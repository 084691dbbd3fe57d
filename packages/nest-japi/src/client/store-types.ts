import type { PlainRecord } from '../document/deserialize.js';
import type { AnyResource } from '../document/types.js';
import type { RelationshipName } from '../schema/schema-types.js';
import type { SentAttribute, SentField, Target, TypeName, TypesOrAny, ViewOf } from './api-types.js';
import type { Holding, Identifier, StoredRecord } from './record-types.js';

// A store with no description of an API takes any name.

export type StoreType<Api> = unknown extends Api ? string : TypeName<Api>;

export type StoreRecord<Api, Type> = unknown extends Api
  ? PlainRecord
  : Type extends TypeName<Api>
    ? StoredRecord<Api, Type>
    : never;

export type StoreField<Api, Type> = unknown extends Api ? string : SentField<Api, ViewOf<Api, Type & keyof Api>>;

export type SerializedRecord<Api, Type, Names> = unknown extends Api
  ? AnyResource
  : Type extends TypeName<Api>
    ? Serialized<Api, Type, ViewOf<Api, Type>, Names, StoredRecord<Api, Type>>
    : never;

interface Serialized<Api, Type, Schema, Names, Record> extends Identifier<Type> {
  attributes?: { [Name in Extract<SentAttribute<Api, Schema>, Names>]?: Record[Name & keyof Record] };
  relationships?: {
    [Name in Extract<RelationshipName<Schema>, Names>]?: {
      data: Holding<Schema, Name, Identifier<TypesOrAny<Api, Target<Schema, Name>>>>;
    };
  };
}
