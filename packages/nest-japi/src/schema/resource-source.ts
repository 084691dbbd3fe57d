import type { RequestContext } from './options.js';
import type { AnySchema } from './schema-types.js';

type Awaitable<Value> = Value | Promise<Value>;

/** One test of a record's property. A test of null is false, except for `nin` and `null`. */
export type SourceFilter = { readonly property: string } & (
  | { readonly operator: 'in' | 'nin'; readonly value: readonly unknown[] }
  | { readonly operator: 'gt' | 'gte' | 'lt' | 'lte'; readonly value: unknown }
  /** Literal text, in any letter case. */
  | { readonly operator: 'contains' | 'startsWith' | 'endsWith'; readonly value: string }
  | { readonly operator: 'null'; readonly value: boolean }
);

export interface SourceQuery {
  /** All of them must hold. */
  readonly filters: readonly SourceFilter[];
  /** Null is the greatest value. Ties must keep one order from page to page. */
  readonly sort: readonly { readonly property: string; readonly descending: boolean }[];
  readonly offset: number;
  readonly limit: number;
}

export interface SourcePage<Item> {
  readonly records: readonly Item[];
  /** Of all the records that match. A resource with `total: false` needs none. */
  readonly total?: number;
}

/** What `findMany` can do, by the names of the records' properties. It is never asked for anything else. */
export interface SourceSupport {
  /** `in` also serves `eq`, and `nin` serves `ne`. */
  readonly filters?: Readonly<Record<string, readonly SourceFilter['operator'][]>>;
  readonly sorts?: readonly string[];
  /** The properties that a policy's scope may test, with `in` and `null`. */
  readonly scopes?: readonly string[];
}

/** The records of a resource that has no entity. A write that has no method here is disabled. */
export interface ResourceSource<Item extends object = AnySchema> {
  findMany(query: SourceQuery, context: RequestContext): Awaitable<SourcePage<Item>>;
  /** Those that exist, in any order. */
  findByIds(ids: readonly string[], context: RequestContext): Awaitable<readonly Item[]>;
  /** Gives the stored record, with its id. */
  create?(values: Partial<Item>, context: RequestContext): Awaitable<Item>;
  update?(id: string, changes: Partial<Item>, context: RequestContext): unknown;
  delete?(id: string, context: RequestContext): unknown;
}

export interface ResourceSourceClass {
  new (...parameters: AnySchema[]): ResourceSource<object>;
  readonly supports?: SourceSupport;
}
