import { ChangeSetType, type EntityManager, type EventSubscriber, type FlushEventArgs, Utils } from '@mikro-orm/core';
import { ANY_TABLE, type WriteListener } from '../data-source.js';
import type { CommitCallbacks } from './commit-callbacks.js';
import type { Catalogue, Link, Table } from './table.js';
import type { Metadata } from './versions.js';

/** Reports the tables that each flush in this process changes, once that is committed. */
export class ChangedTables implements EventSubscriber {
  private readonly uncommitted = new WeakMap<object, Set<string>>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly commitCallbacks: CommitCallbacks,
    private readonly listener: WriteListener,
  ) {}

  async afterFlush({ em, uow }: FlushEventArgs): Promise<void> {
    const linked = uow
      .getCollectionUpdates()
      .flatMap(({ owner, property }) => [
        this.catalogue.find(owner.constructor),
        this.catalogue.find(property.pivotEntity),
        property.targetMeta,
      ]);
    const changed = uow.getChangeSets().flatMap(({ entity, type }) => {
      const meta = this.catalogue.find(entity.constructor);
      const isDelete = type === ChangeSetType.DELETE || type === ChangeSetType.DELETE_EARLY;
      return meta && isDelete ? this.referrersOf(meta) : [meta];
    });
    await this.report(
      em,
      [...changed, ...linked].flatMap((meta) => meta?.tableName ?? []),
    );
  }

  /** For rows that were written past the unit of work. */
  async report(em: EntityManager, tables: readonly string[]): Promise<void> {
    if (tables.length === 0) return;
    const transaction = em.getTransactionContext<object>();
    if (!transaction) return this.listener(tables);
    let pending = this.uncommitted.get(transaction);
    if (!pending) {
      const all = (pending = new Set());
      this.uncommitted.set(transaction, all);
      this.commitCallbacks.add(transaction, () => this.listener([...all]));
    }
    for (const table of tables) pending.add(table);
  }

  /** The entity and all that the database's cascades could reach from it. */
  private referrersOf(start: Metadata): Metadata[] {
    const reached = new Map([[start.tableName, start]]);
    for (const table of reached.keys()) {
      for (const meta of this.catalogue.entities) {
        const refers = meta.relations.some(({ owner, targetMeta }) => owner && targetMeta?.tableName === table);
        if (refers) reached.set(meta.tableName, meta);
      }
    }
    return [...reached.values()];
  }
}

/** The tables that decide what is read of one, under some MikroORM conditions. */
export function tablesBehind(table: Table, conditions: unknown): string[] {
  const readsOthers = table.family.some(({ meta }) => meta.props.some(({ formula, eager }) => formula ?? eager));
  return [readsOthers ? ANY_TABLE : table.meta.tableName, ...joinedBy(conditions, table)];
}

function joinedBy(condition: unknown, table: Table): string[] {
  if (Array.isArray(condition)) return condition.flatMap((each) => joinedBy(each, table));
  if (!Utils.isPlainObject<Record<string, unknown>>(condition)) return [];
  return Object.entries(condition).flatMap(([key, value]) => {
    if (key.startsWith('$')) return joinedBy(value, table);
    const property = table.family.map(({ properties }) => properties.get(key)).find(Boolean);
    if (!property) return [ANY_TABLE];
    // An embeddable may hold relations.
    if (property.kind === 'value') return property.type.kind === 'embedded' ? [ANY_TABLE] : [];
    const { target, pivot } = property as Link;
    return [...tablesBehind(target, value), ...(pivot ? [pivot.table.meta.tableName] : [])];
  });
}
