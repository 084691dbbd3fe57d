import { type EntityManager, type EventSubscriber, EventType, type MikroORM } from '@mikro-orm/core';
import { isObject } from '../../document/json.js';
import type { EntityModel } from '../../schema/entity-model.js';
import type { EntityReference, Settings } from '../../schema/options.js';
import type { ResourceType } from '../../schema/resource-type.js';
import type { DataSource, Reader, Scopes, WriteListener, Writer } from '../data-source.js';
import { ChangedTables } from './changed-tables.js';
import { CommitCallbacks } from './commit-callbacks.js';
import { Dialect } from './dialect.js';
import { idOfEntity } from './entity-key.js';
import { writeFailure } from './failures.js';
import { IdempotencyRecord, MikroOrmAnswers } from './idempotency-record.js';
import { reclaimLostConnections } from './postgres-pool.js';
import { PreparedReads } from './prepared-reads.js';
import { MikroOrmReader } from './row-reader.js';
import { type Catalogue, Table, tableOf } from './table.js';
import { MikroOrmWriter } from './unit-of-work-writer.js';
import { allMetadata, isTablePerType, type Metadata } from './versions.js';

/** The data of one MikroORM context. */
export class MikroOrmSource implements DataSource, Catalogue {
  readonly dialect: Dialect;
  readonly entities: readonly Metadata[];
  readonly answers = new MikroOrmAnswers(() => this.currentEm());
  private readonly commitCallbacks = new CommitCallbacks();
  private readonly tables = new Map<unknown, Table>();

  private readonly preparedReads?: PreparedReads;
  private changedTables?: ChangedTables;

  constructor(
    private readonly orm: MikroORM,
    { preparedStatements }: Settings,
  ) {
    this.dialect = new Dialect(orm.em);
    if (preparedStatements && this.dialect.isPostgres) this.preparedReads = new PreparedReads();
    this.entities = allMetadata(orm);
    this.subscribe(this.commitCallbacks);
  }

  /** The entity's model, or why it cannot be served. */
  describe(entity: EntityReference | undefined): EntityModel | string {
    const meta = this.find(entity);
    if (!entity)
      return 'it has no entity. Set one, which a circular import can leave undefined, or give the resource a source.';
    if (!meta) return 'its entity is not among the entities of MikroORM. Add it there, or set contextName.';
    if (meta.virtual || meta.primaryKeys.length === 0) return `${meta.className} has no primary key to make ids of.`;
    if (isTablePerType(meta)) return `${meta.className} uses table-per-type inheritance, which is not supported.`;
    return this.table(meta);
  }

  find(reference: unknown): Metadata | undefined {
    const named: unknown = isObject(reference) && isObject(reference.meta) ? reference.meta.className : reference;
    const name = typeof named === 'function' ? named.name : named;
    return (
      this.entities.find((meta) => meta.class === reference) ?? this.entities.find((meta) => meta.className === name)
    );
  }

  table(meta: Metadata): Table {
    let table = this.tables.get(meta.class);
    if (!table) this.tables.set(meta.class, (table = new Table(this.find(meta.class) ?? meta, this)));
    return table;
  }

  reader(scopes: Scopes): Reader {
    return new MikroOrmReader(this.currentEm(), scopes, this.preparedReads);
  }

  async transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    // A fork keeps entities out of a shared identity map, and still nests in a transaction that the app has opened.
    const fork = this.currentEm().fork({ keepTransactionContext: true, disableTransactions: false });
    const isolationLevel = fork.isInTransaction() ? undefined : this.dialect.isolationLevel;
    // After a deadlock or a lost connection the rollback may fail too, and MikroORM 6 reports only that.
    let cause: unknown;
    const watched = async (): Promise<Result> => {
      try {
        return await work();
      } catch (error) {
        throw (cause = error);
      }
    };
    try {
      if (this.dialect.isPostgres) await reclaimLostConnections(fork.getConnection('write'));
      return await fork.transactional(watched, { isolationLevel });
    } catch (error) {
      cause ??= error;
      throw writeFailure(cause) ?? cause;
    }
  }

  writer(scopes: Scopes): Writer {
    return new MikroOrmWriter(this.currentEm(), scopes, this.commitCallbacks, this.changedTables);
  }

  get storesAnswers(): boolean {
    return this.find(IdempotencyRecord) !== undefined;
  }

  watchWrites(listener: WriteListener): void {
    this.changedTables = new ChangedTables(this, this.commitCallbacks, listener);
    this.subscribe(this.changedTables);
  }

  /** The ORM tells its logger of every statement, whether or not that prints them. */
  watchQueries(listener: (sql: string, milliseconds?: number) => void): void {
    const logger = this.orm.config.getLogger();
    const logQuery = logger.logQuery.bind(logger);
    logger.logQuery = (context) => {
      listener(context.query ?? '', context.took);
      logQuery(context);
    };
  }

  tableOf(type: ResourceType): string {
    return tableOf(type).meta.tableName;
  }

  hasCreateHooks(type: ResourceType): boolean {
    const events = this.currentEm().getEventManager();
    return [EventType.beforeCreate, EventType.afterCreate].some((event) =>
      events.hasListeners(event, tableOf(type).meta),
    );
  }

  idOf(type: ResourceType, entity: object): string {
    return idOfEntity(type, entity);
  }

  /** A fork with `freshEventManager` knows only the subscribers of the configuration. */
  private subscribe(subscriber: EventSubscriber): void {
    const { em, config } = this.orm;
    em.getEventManager().registerSubscriber(subscriber);
    config.set('subscribers', [...config.get('subscribers'), subscriber]);
  }

  /** The request's own, with the filter parameters and the schema that the app has set on it. */
  private currentEm(): EntityManager {
    return this.orm.em.getContext(false);
  }
}
