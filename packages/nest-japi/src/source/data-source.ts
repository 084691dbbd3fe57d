import type { BodyPath } from '../document/error-catalogue.js';
import type { Condition, Edge, Position, Reference, Selection, SortKey, Statistic } from '../plan/plan.js';
import type { Field, RelationshipField, ResourceType } from '../schema/resource-type.js';

/** One resource as read, with its concrete type. Fields go by their keys. */
export interface Row extends Reference {
  /** In their wire form. */
  readonly attributes: Record<string, unknown>;
  readonly linkage: Readonly<Record<string, Reference | null>>;
  /** Present when the shape needs it. */
  readonly entity?: object;
  readonly position?: Position;
}

export interface RowQuery {
  readonly selection: Selection;
  readonly condition: Condition;
  readonly order?: readonly SortKey[];
  readonly limit?: number;
  readonly offset?: number;
  /** Gives each row its position, and keeps the rows strictly between these two in the order. */
  readonly range?: { readonly after?: Position; readonly before?: Position };
}

export interface Member {
  readonly parentId: string;
  readonly row: Row;
  /** The parent's members before the edge's size cut them. */
  readonly total?: number;
}

export interface Summary {
  readonly total: number;
  /** In their wire form, by attribute key and aggregate. */
  readonly statistics: Record<string, Record<string, unknown>>;
}

/** Reads for one request. Each call is one query, and none sees a row that is hidden from the caller. */
export interface Reader {
  rows(query: RowQuery): Promise<Row[]>;
  /** At most `limit` members of a to-many for all the parents, in the edge's order within each. */
  members(edge: Edge, parentIds: readonly string[], limit: number): Promise<Member[]>;
  /** A parent without members is absent. */
  counts(edge: Edge, parentIds: readonly string[]): Promise<Map<string, number>>;
  summary(type: ResourceType, condition: Condition, statistics: readonly Statistic[]): Promise<Summary>;
}

/** A resource that the transaction has locked or made. */
export interface Stored extends Reference {
  readonly entity: object;
}

/** A new value for an attribute, or a `Reference` or null for a relationship that holds its key. */
export interface Change {
  readonly field: Field;
  readonly value: unknown;
  /** Where the request holds it, for errors. */
  readonly path: BodyPath;
}

/** One transaction. Its reads see its writes. */
export interface Writer extends Reader {
  open(reference: Reference): Promise<Stored | undefined>;
  create(type: ResourceType, id: string | undefined, changes: readonly Change[]): Promise<Stored>;
  update(stored: Stored, changes: readonly Change[]): Promise<void>;
  remove(stored: Stored): Promise<void>;
  /** Links resources that are not linked yet, through a relationship that does not hold its key. */
  attach(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void>;
  detach(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void>;
}

export interface DataSource {
  reader(): Reader;
  transaction<Result>(work: (writer: Writer) => Promise<Result>): Promise<Result>;
  /** The id of an entity that the app loaded itself. */
  idOf(type: ResourceType, entity: object): string;
}
