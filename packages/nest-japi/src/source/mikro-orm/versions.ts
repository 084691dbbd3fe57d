// Everything that differs between MikroORM 6 and 7.
import {
  type Connection,
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  type MikroORM,
  Utils,
} from '@mikro-orm/core';
import { Sql } from './sql.js';

export type Entity = Record<string, unknown>;
export type Metadata = EntityMetadata<Entity>;
export type PropertyMetadata = EntityProperty<Entity>;
export type RawRow = Record<string, unknown>;

interface RawFragment {
  readonly sql: string;
  readonly params: readonly unknown[];
}

/** What the SQL drivers add to the core, which is the only MikroORM package that both versions share. */
export interface QueryBuilder {
  select(fields: unknown[]): this;
  where(condition: object): this;
  withSchema(schema?: string): this;
  toQuery(): RawFragment & { readonly _sql?: { readonly sql: string; readonly bindings: readonly unknown[] } };
}

interface SqlEntityManager {
  execute(sql: string, params: readonly unknown[], options: object): Promise<unknown>;
}

interface KnexTransaction {
  readonly parentTransaction?: KnexTransaction;
  rollback: (...parameters: unknown[]) => unknown;
}

const IS_VERSION_6 = Utils.getORMVersion().startsWith('6.');

export function allMetadata(orm: MikroORM): Metadata[] {
  const all: unknown = orm.getMetadata().getAll();
  return [...new Set(all instanceof Map ? all.values() : Object.values(all as object))] as Metadata[];
}

/** How the entity manager is told which entity is meant. */
export function entityName(meta: Metadata): Metadata['class'] {
  return IS_VERSION_6 ? (meta.className as never) : meta.class;
}

/** Outside a transaction this is a replica, where there is one. */
export function readConnection(em: EntityManager): Connection {
  return em.getConnection(connectionTypeOf(em));
}

function connectionTypeOf(em: EntityManager): 'read' | 'write' {
  return em.isInTransaction() || !em.config.get('preferReadReplicas') ? 'write' : 'read';
}

/** With no values the ORM leaves the text as it is, escaped question marks included. */
export function textForOrm(text: string, values: readonly unknown[]): string {
  return values.length === 0 ? text.replaceAll('\\?', '?') : text;
}

export async function execute(em: EntityManager, { text, values }: Sql, method: 'all' | 'run'): Promise<RawRow[]> {
  const statement = textForOrm(text, values);
  const connectionType = connectionTypeOf(em);
  if (!IS_VERSION_6) {
    return (await (em as unknown as SqlEntityManager).execute(statement, values, {
      method,
      connectionType,
    })) as RawRow[];
  }
  return (await readConnection(em).execute(statement, [...values], method, em.getTransactionContext())) as RawRow[];
}

/** With `?` for each value. Version 6 has that form only in `_sql`: its `sql` has PostgreSQL's `$1`. */
export function builtSql(builder: QueryBuilder): Sql {
  const { sql, params, _sql: knex } = builder.toQuery();
  return knex ? new Sql(knex.sql, knex.bindings) : new Sql(sql, params);
}

/** The SQL of a formula for the table with this alias. */
export function formulaText(em: EntityManager, meta: Metadata, property: PropertyMetadata, alias: string): string {
  const platform = em.getPlatform();
  const quoted = platform.quoteIdentifier(alias);
  const schema = meta.schema === '*' ? undefined : meta.schema;
  const qualifiedName = schema ? `${schema}.${meta.tableName}` : meta.tableName;
  const table = { alias: quoted, name: meta.tableName, schema, qualifiedName, toString: () => quoted };
  const columns = meta.createColumnMappingObject(alias, quoted);
  const formula = property.formula as (first: unknown, second: unknown) => string | RawFragment;
  return fragmentText(em, IS_VERSION_6 ? formula(table, columns) : formula(columns, table));
}

export function fragmentText(em: EntityManager, fragment: string | RawFragment): string {
  return typeof fragment === 'string' ? fragment : em.getPlatform().formatQuery(fragment.sql, fragment.params);
}

/**
 * Version 6 has no events for savepoints. For one of those, this gives the transaction that it was made in, and has
 * `onRollback` called if it is rolled back. knex settles a savepoint's promise alike both ways, so that cannot tell.
 */
export function watchSilentSavepoint(transaction: object, onRollback: () => void): object | undefined {
  const savepoint = transaction as KnexTransaction;
  if (!IS_VERSION_6 || !savepoint.parentTransaction) return undefined;
  const { rollback } = savepoint;
  savepoint.rollback = (...parameters) => {
    onRollback();
    return rollback.apply(savepoint, parameters);
  };
  return savepoint.parentTransaction;
}

export function unqueueOnLoad(em: EntityManager, entity: Entity): void {
  const unitOfWork = em.getUnitOfWork();
  if (IS_VERSION_6) (unitOfWork as unknown as { loadedEntities: Set<Entity> }).loadedEntities.delete(entity);
  else unitOfWork.unmarkAsLoaded(entity);
}

/** The role and variables for row-level security, which only version 7 has. */
export function sessionContextOf(em: EntityManager): unknown {
  return (em as { getSessionContext?(): unknown }).getSessionContext?.();
}

/** Relations that only version 7 has, and that cannot be followed by primary key. */
export function unsupportedRelation(property: PropertyMetadata): string | undefined {
  const owner = property.mappedBy ? property.targetMeta?.properties[property.mappedBy] : property;
  if (owner?.polymorphic) return 'is polymorphic across tables, which is not supported';
  return owner?.targetKey ? 'refers to a column that is not the primary key, which is not supported' : undefined;
}

export function isTablePerType(meta: Metadata): boolean {
  return meta.root.inheritanceType === 'tpt';
}
