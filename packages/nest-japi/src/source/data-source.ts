import type { EntityManager } from '@mikro-orm/core';
import { type BodyPath, problem } from '../document/error-catalogue.js';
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
  /** Of all the rows that meet the condition. The last row of a full page has it, if the source could count them too. */
  readonly total?: number;
}

export interface RowQuery {
  readonly selection: Selection;
  readonly condition: Condition;
  readonly order?: readonly SortKey[];
  readonly limit?: number;
  readonly offset?: number;
  /** The total will be needed if the limit is reached. */
  readonly wantsTotal?: boolean;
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
  /** `undefined` inside a transaction, whose rows nobody else may get. */
  view(types: readonly ResourceType[], relationships: readonly RelationshipField[]): Promise<View | undefined>;
}

/** What the rows of some types depend on, for a cache. */
export interface View {
  /** Two callers for whom this is equal see the same rows. */
  readonly conditions: unknown;
  /** The names under which a source reports the writes that could change them. */
  readonly tables: readonly string[];
}

/** Stands for every table, where it cannot be told which ones matter. */
export const ANY_TABLE = '*';

/** Hears of writes once they are committed. */
export type WriteListener = (tables: readonly string[]) => Promise<void>;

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

/** The writes of one transaction. Its reads see them. */
export interface Writer extends Reader {
  /** For hooks. */
  readonly em: EntityManager;
  /** The visible ones among the ids, locked until the transaction ends. */
  lock(type: ResourceType, ids: readonly string[]): Promise<Stored[]>;
  /** An entity that nothing stores until `insert`. */
  draft(type: ResourceType, id: string | undefined, changes: readonly Change[]): object;
  /** In one flush, and in their order. */
  insert(type: ResourceType, drafts: readonly object[], changes: readonly Change[]): Promise<Stored[]>;
  assign(stored: Stored, changes: readonly Change[]): void;
  /** Sets the key that a member holds to the parent of the relationship. */
  setParent(member: Stored, relationship: RelationshipField, parent: Stored | null): void;
  /** An attribute's wire form, or the id in a foreign key. */
  valueIn(entity: object, field: Field): unknown;
  /** The type and the changes let an error name its field. */
  flush(type?: ResourceType, changes?: readonly Change[]): Promise<void>;
  /** The rows are of one family. */
  remove(rows: readonly Stored[]): Promise<void>;
  addLinkRows(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void>;
  removeLinkRows(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void>;
  afterCommit(callback: (em: EntityManager) => Promise<void>): void;
}

/** Which rows the caller's policies let it see. */
export interface Scopes {
  readonly request: unknown;
  /** Conditions in the source's own language, all of which a row must meet. */
  scopesOf(type: ResourceType): Promise<readonly object[] | 'none'>;
  /** Whether a subtype's guards let its rows be seen through its base type. */
  admits(type: ResourceType): Promise<boolean>;
}

export interface RecordedAnswer {
  readonly fingerprint: string;
  readonly text: string;
}

/** The answers to requests with an `Idempotency-Key`. `claim` and `record` join the current transaction. */
export interface AnswerStore {
  find(key: string): Promise<RecordedAnswer | undefined>;
  /** Waits for a transaction that has claimed the key, and fails as a duplicate if that one commits. */
  claim(key: string, fingerprint: string, expiresAt: Date): Promise<void>;
  record(key: string, text: string): Promise<void>;
}

export interface DataSource {
  readonly answers: AnswerStore;
  reader(scopes: Scopes): Reader;
  /** Inside another one, this is a savepoint. */
  transaction<Result>(work: () => Promise<Result>): Promise<Result>;
  /** Only inside a transaction. */
  writer(scopes: Scopes): Writer;
  watchWrites(listener: WriteListener): void;
  /** The name that views and writes have for the type's rows. */
  tableOf(type: ResourceType): string;
  /** Whether code of the app's runs when one of the type's entities is stored. */
  hasCreateHooks(type: ResourceType): boolean;
  /** The id of an entity that the app loaded itself. */
  idOf(type: ResourceType, entity: object): string;
}

export function outOfScope({ name }: ResourceType): Error {
  return problem('out_of_scope', `This write would hide a ${name} resource from you, so nothing was written.`);
}
