import type { BaseSchema, EntityOf, SchemaClass, WithProperty } from './base-schema.js';
import { declareField, declareSchema } from './declarations.js';
import type { AttributeOptions, RelationOptions, SchemaOptions } from './options.js';
import type { IsMany, TargetOf } from './schema-types.js';

/** Nothing has this type, so the compiler prints its message. */
interface Mistake<Message extends string> {
  readonly mistake: Message;
}

type EntityCheck<Schema extends BaseSchema, Name extends string> = Name extends 'id'
  ? unknown
  : | WithProperty<Name>
    | (unknown extends EntityOf<Schema>
        ? unknown
        : Mistake<`The entity has no property "${Name}". Set dataKey to one that it has.`>);

type PropertyName<Key, DataKey> = [DataKey] extends [never] ? Key : DataKey;

type NameCheck<Key> = Key extends 'type'
  ? Mistake<'JSON:API reserves the name "type". Rename the field and set dataKey: "type".'>
  : unknown;

type Declared<Schema, Key> = Schema[Key & keyof Schema];

type AttributeCheck<Value> = [TargetOf<Value>] extends [never]
  ? unknown
  : Mistake<'This field holds a schema. Use @Relation.'>;

type RelationCheck<Value, Many> = [TargetOf<Value>] extends [never]
  ? Mistake<'The type of a relationship is Related<OtherSchema> or OtherSchema[].'>
  : IsMany<Value> extends Many
    ? unknown
    : Mistake<
        IsMany<Value> extends true
          ? 'This field is an array. Set many: true.'
          : 'This field is no array. Remove many: true.'
      >;

/** Makes the class the description of a resource type. Only the fields that it declares exist for clients. */
export function Schema<Entity>(options: SchemaOptions<Entity>): (target: SchemaClass) => void {
  return (target) => {
    declareSchema(target, options);
  };
}

/** Exposes a property of the entity as an attribute. */
export function Attribute<const DataKey extends string = never>(
  options: AttributeOptions & { dataKey?: DataKey },
): <Target extends BaseSchema, Key extends string>(
  target: Target & NoInfer<EntityCheck<Target, PropertyName<Key, DataKey>>>,
  key: Key & NameCheck<Key> & AttributeCheck<Declared<Target, Key>>,
) => void {
  return (target, key) => {
    declareField(target.constructor, key, { kind: 'attribute', options });
  };
}

/** Exposes a relation of the entity as a relationship. The related schema needs a resource of its own. */
export function Relation<
  const DataKey extends string = never,
  const Many extends boolean = false,
  const Inverse extends string = never,
>(
  options: RelationOptions & { dataKey?: DataKey; many?: Many; inverse?: Inverse },
): <Target extends BaseSchema, Key extends string>(
  target: Target & NoInfer<[Inverse] extends [never] ? EntityCheck<Target, PropertyName<Key, DataKey>> : unknown>,
  key: Key & NameCheck<Key> & RelationCheck<Declared<Target, Key>, Many>,
) => void {
  return (target, key) => {
    declareField(target.constructor, key, { kind: 'relationship', options });
  };
}
