import type { BaseSchema } from './base-schema.js';

/** The default of type parameters that stand for any schema. Only `any` converts to and from every one of them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnySchema = any;

export type IsAny<Type> = 0 extends 1 & Type ? true : false;

type Member<Value> = NonNullable<Value> extends readonly (infer Item)[] ? Item : NonNullable<Value>;

/** The schema that a relationship's declared type points at, or `never` for an attribute. */
export type TargetOf<Value> = IsAny<Member<Value>> extends true ? never : Extract<Member<Value>, BaseSchema>;

export type IsMany<Value> = NonNullable<Value> extends readonly unknown[] ? true : false;

export type FieldName<Schema> = Exclude<keyof Schema & string, 'id'>;

export type RelationshipName<Schema> = {
  [Name in FieldName<Schema>]: [TargetOf<Schema[Name]>] extends [never] ? never : Name;
}[FieldName<Schema>];

export type AttributeName<Schema> = Exclude<FieldName<Schema>, RelationshipName<Schema>>;

/** A value as JSON carries it. */
export type Wire<Value> = Value extends Date | bigint | Uint8Array
  ? string
  : Value extends { toJSON(): infer Json }
    ? Wire<Json>
    : Value extends object
      ? { [Member in keyof Value]: Wire<Value[Member]> }
      : Value;

// A field that is `readonly` in the schema class is taken to be `readOnly`, which types cannot see.
type IsReadonly<Schema, Name extends keyof Schema> =
  (<Probe>(probe: Probe) => Probe extends Pick<Schema, Name> ? 1 : 2) extends <Probe>(
    probe: Probe,
  ) => Probe extends Readonly<Pick<Schema, Name>> ? 1 : 2
    ? true
    : false;

export type Writable<Schema, Names extends keyof Schema> = {
  [Name in Names]: IsReadonly<Schema, Name> extends true ? never : Name;
}[Names];

/** A dotted path of relationships. The compiler checks its first two names, and the request checks the rest. */
export type IncludePath<Schema> =
  IsAny<Schema> extends true
    ? AnySchema
    : {
        [Name in RelationshipName<Schema>]:
          Name | `${Name}.${RelationshipName<TargetOf<Schema[Name]>>}${'' | `.${string}`}`;
      }[RelationshipName<Schema>];

/** A field, `id`, or a dotted path that starts with a field. */
export type FieldPath<Schema> =
  IsAny<Schema> extends true ? AnySchema : 'id' | FieldName<Schema> | `${FieldName<Schema>}.${string}`;

export type Scalar = string | number | bigint | boolean | Date | null;

type Operators<Value> = Partial<
  Record<'$eq' | '$ne' | '$gt' | '$gte' | '$lt' | '$lte', Value> &
    Record<'$in' | '$nin', readonly Value[]> &
    Record<'$contains' | '$startsWith' | '$endsWith' | '$like' | '$ilike', string> &
    Record<'$null', boolean>
>;

export type ValueFilter<Value = Scalar> = Value | readonly Value[] | Operators<Value>;

type RelationshipFilter<Target> =
  ValueFilter | (JsonFilter<Target> & Partial<Record<'$some' | '$none' | '$every', JsonFilter<Target>>>);

/** A filter in the JSON spelling: `{ $or: [{ bytes: { $lt: 9 } }, { 'album.title': 'Facelift' }] }`. */
export type JsonFilter<Schema = AnySchema> =
  IsAny<Schema> extends true
    ? Record<string, AnySchema>
    : {
        $and?: readonly JsonFilter<Schema>[];
        $or?: readonly JsonFilter<Schema>[];
        $not?: JsonFilter<Schema>;
        id?: ValueFilter;
      } & { [Name in AttributeName<Schema>]?: ValueFilter<Extract<Schema[Name], Scalar> | string | null> } & {
        [Name in RelationshipName<Schema>]?: RelationshipFilter<TargetOf<Schema[Name]>>;
      } & Partial<Record<`${FieldName<Schema>}.${string}`, ValueFilter>>;
