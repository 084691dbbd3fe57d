import type { PageParams } from '../query/query.js';
import type { IsAny, RelationshipName, Scalar, ValueFilter } from '../schema/schema-types.js';
import type {
  NamedFilters,
  SentAttribute,
  SentField,
  Target,
  ToManyName,
  ToOneName,
  TypeName,
  ViewOf,
} from './api-types.js';
import type { RequestOptions } from './options.js';

/** The path if it is sound, and otherwise the choices where it goes wrong, which the compiler then suggests. */
type CheckedPath<Schema, Path extends string> =
  Path extends RelationshipName<Schema>
    ? Path
    : Path extends `${infer Name extends RelationshipName<Schema>}.${infer Rest}`
      ? `${Name}.${CheckedPath<Target<Schema, Name>, Rest>}`
      : RelationshipName<Schema>;

/** `a.b` includes `a` too. */
type WithBeginnings<Path extends string> = Path extends `${infer Name}.${infer Rest}`
  ? Name | `${Name}.${WithBeginnings<Rest>}`
  : Path;

type SchemaAt<Schema, Path> = Path extends `${infer Name}.${infer Rest}`
  ? SchemaAt<Target<Schema, Name>, Rest>
  : Target<Schema, Path>;

/** What a filter may compare a value with. The server reads text as the field's type. */
type Comparable<Value> = unknown extends Value
  ? Scalar
  : Extract<Value extends readonly (infer Item)[] ? Item : Value, Scalar> | string | null;

/** An attribute and, if it is an embeddable, its members, each as a path and a value. */
type ValuePaths<Path extends string, Value, Depth extends unknown[] = []> =
  | [Path, Comparable<Value>]
  | (IsAny<Value> extends true ? never : Depth['length'] extends 3 ? never : MemberPaths<Path, Value, Depth>);

type MemberPaths<Path extends string, Value, Depth extends unknown[]> = Value extends
  Scalar | Uint8Array | readonly unknown[] | undefined
  ? never
  : {
      [Name in keyof Value & string]: ValuePaths<`${Path}.${Name}`, Value[Name], [...Depth, 0]>;
    }[keyof Value & string];

type OwnPaths<Api, Schema> =
  ['id', Scalar] | { [Name in SentAttribute<Api, Schema>]: ValuePaths<Name, Schema[Name]> }[SentAttribute<Api, Schema>];

type Behind<Name extends string, Entry> = Entry extends [infer Path extends string, infer Value]
  ? [`${Name}.${Path}`, Value]
  : never;

/** Every path through as many relationships as `Hops` has items. They are listed so that editors can offer them. */
type Paths<Api, Schema, Use extends 'filter' | 'sort', Hops extends unknown[]> =
  | OwnPaths<Api, Schema>
  | Through<Api, Schema, Use, Hops, Use extends 'sort' ? ToOneName<Schema> : RelationshipName<Schema>>;

type Through<Api, Schema, Use extends 'filter' | 'sort', Hops extends unknown[], Name> = Name extends string
  ? | [Name, Scalar]
    | (Hops extends [unknown, ...infer Left] ? Behind<Name, Paths<Api, Target<Schema, Name>, Use, Left>> : never)
  : never;

type PathIn<Entry> = Entry extends [infer Path extends string, unknown] ? Path : never;

type SortKey<Api, Schema> = `${'' | '-'}${PathIn<Paths<Api, Schema, 'sort', [0, 0, 0]>>}`;

type Comparisons<Entries, Except> = {
  [Entry in Entries as Exclude<PathIn<Entry>, Except>]?: Entry extends [string, infer Value]
    ? ValueFilter<Value>
    : never;
};

type Quantifiers<Api, Schema> = Partial<Record<'$some' | '$none' | '$every', Conditions<Api, Schema>>>;

type FieldConditions<Api, Schema> = Comparisons<Paths<Api, Schema, 'filter', [0, 0]>, RelationshipName<Schema>> & {
  [Name in RelationshipName<Schema>]?:
    | ValueFilter
    | Conditions<Api, Target<Schema, Name>>
    | (Name extends ToManyName<Schema> ? Quantifiers<Api, Target<Schema, Name>> : never);
};

type Conditions<Api, Schema> = {
  $and?: readonly Conditions<Api, Schema>[];
  $or?: readonly Conditions<Api, Schema>[];
  $not?: Conditions<Api, Schema>;
} & FieldConditions<Api, Schema> &
  Partial<Record<NamedFilters<Api, Schema>, Scalar>>;

/** A filter on a type, in the JSON spelling: `{ $or: [{ bytes: { $lt: 9 } }, { 'album.title': 'Facelift' }] }`. */
export type Filter<Api, Type extends TypeName<Api>> = Conditions<Api, ViewOf<Api, Type>>;

/** A sort key of a type, such as `-album.title`. */
export type Sort<Api, Type extends TypeName<Api>> = SortKey<Api, ViewOf<Api, Type>>;

export type Fieldsets<Api> = { readonly [Type in TypeName<Api>]?: readonly SentField<Api, ViewOf<Api, Type>>[] };

export interface FieldsOption<Api, Fields> {
  /** The only fields to send, by type. */
  fields?: Fields & NoInfer<Fieldsets<Api> & Record<Exclude<keyof Fields, keyof Api>, never>>;
}

type Counted<Schema, Path extends string> = Path extends unknown
  ? `${Path}.${ToManyName<SchemaAt<Schema, Path>>}`
  : never;

export interface ReadOptions<Api, Schema, Include extends string, Fields>
  extends RequestOptions, FieldsOption<Api, Fields> {
  /** Dotted paths of relationships, whose resources then stand in the records. */
  include?: readonly (Include extends CheckedPath<Schema, Include> ? Include : NoInfer<CheckedPath<Schema, Include>>)[];
  /** Narrows an included to-many. */
  includeFilter?: NoInfer<{ [Path in WithBeginnings<Include>]?: Conditions<Api, SchemaAt<Schema, Path>> }>;
  /** Orders an included to-many. */
  includeSort?: NoInfer<{ [Path in WithBeginnings<Include>]?: readonly SortKey<Api, SchemaAt<Schema, Path>>[] }>;
  /** Cuts an included to-many, for each parent. */
  includeSize?: NoInfer<Partial<Record<WithBeginnings<Include>, number>>>;
  /** To-manys to count. Read a count as `metaOf(record, name)?.total`. */
  withCount?: NoInfer<readonly (ToManyName<Schema> | Counted<Schema, WithBeginnings<Include>>)[]>;
}

export interface CollectionOptions<Api, Schema> {
  filter?: Conditions<Api, Schema>;
  sort?: readonly SortKey<Api, Schema>[];
  page?: PageParams;
  /** Aggregates over the filtered collection, which come in `meta.stats`. */
  withStats?: Partial<Record<SentAttribute<Api, Schema>, readonly ('sum' | 'avg' | 'min' | 'max')[]>>;
}

export interface ListOptions<Api, Schema, Include extends string, Fields>
  extends ReadOptions<Api, Schema, Include, Fields>, CollectionOptions<Api, Schema> {}
