import type { Links, Meta } from '../types.js';

type Key<Item> = [keyof Item] extends [never] ? string : keyof Item & string;

/** The name of a property, or a function of the record. */
export type Accessor<Item, Context> = Key<Item> | ((record: Item, context: Context) => unknown);

/** A value, or a function of the record that may decline with `undefined`. */
export type PerRecord<Value, Item, Context> = Value | ((record: Item, context: Context) => Value | undefined);

/** Members whose names start with `@`, or with the namespace of an extension and a colon. */
export type ExtraMembers = Readonly<Record<`@${string}` | `${string}:${string}`, unknown>>;

/** Records of several types, and how to tell them apart. */
export interface MixedTypes<Name extends string = string> {
  /** A property of each record, or a function of it. */
  readonly discriminator: string | ((record: never) => unknown);
  /** The possible types, or the type for each value of the discriminator. */
  readonly types: readonly Name[] | Readonly<Record<string, Name>>;
}

/** What resource objects and relationship objects may carry beside their data. */
export interface Annotations<Item, Context> {
  /** Added to the links that `baseUrl` gives. */
  readonly links?: PerRecord<Links, Item, Context>;
  readonly meta?: PerRecord<Meta, Item, Context>;
  readonly members?: PerRecord<ExtraMembers, Item, Context>;
}

/** How records become resources of one type. */
export interface TypeDefinition<Item = object, Name extends string = string, Context = undefined> extends Annotations<
  Item,
  Context
> {
  /** Default `id`. */
  readonly id?: Accessor<Item, Context>;
  /** The properties to send, or a source for each name. Default: all own ones but the id and the relationships. */
  readonly attributes?: readonly Key<Item>[] | Readonly<Record<string, Accessor<Item, Context>>>;
  /** Attributes that are never sent. */
  readonly omit?: readonly Key<Item>[];
  readonly relationships?: Readonly<Record<string, RelationshipDefinition<Item, Name, Context>>>;
  /** Of the collection under `baseUrl`, or `false` if it has no routes. Default: the type's name. */
  readonly path?: string | false;
}

/** Where a relationship's records, or their bare ids, come from. */
export interface RelationshipDefinition<
  Item = object,
  Name extends string = string,
  Context = undefined,
> extends Annotations<Item, Context> {
  readonly type: Name | MixedTypes<Name>;
  readonly many?: boolean;
  /** Default: the property with the relationship's name. */
  readonly from?: Accessor<Item, Context>;
  /** For joined rows, in place of `from`: the related record is the columns whose names start with this. */
  readonly prefix?: string;
  /** Loads the relationship of all the parents when it is included. Returns one value for each, in their order. */
  readonly resolve?: (parents: Item[], context: Context) => readonly unknown[] | PromiseLike<readonly unknown[]>;
  /** Calls `resolve` even when the relationship is not included. */
  readonly linkage?: 'always';
  /** The links to make from `baseUrl`. Default: both. */
  readonly routes?: readonly ('self' | 'related')[];
  /** The `meta` of each resource identifier in the linkage. */
  readonly identifierMeta?: (related: never, parent: Item, context: Context) => Meta | undefined;
}

/** A definition for each type, from an interface that gives the record of each. */
export type TypeDefinitions<Records, Context = undefined> = {
  readonly [Name in keyof Records]: TypeDefinition<Records[Name], keyof Records & string, Context>;
};
