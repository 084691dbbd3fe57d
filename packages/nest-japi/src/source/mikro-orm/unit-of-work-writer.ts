import { Cascade, Collection, type EntityManager, Reference as Ref } from '@mikro-orm/core';
import { bodyProblem, problem } from '../../document/error-catalogue.js';
import { quote } from '../../document/wording.js';
import type { Condition, Reference } from '../../plan/plan.js';
import { formatId } from '../../schema/resource-id.js';
import type { Field, RelationshipField, ResourceType } from '../../schema/resource-type.js';
import { toWire } from '../../schema/wire-value.js';
import type { Change, Scopes, Stored, Writer } from '../data-source.js';
import { blame } from './blame.js';
import type { ChangedTables } from './changed-tables.js';
import { columnOf } from './column.js';
import type { CommitCallback, CommitCallbacks } from './commit-callbacks.js';
import { entityReference, idOfEntity, keyData } from './entity-key.js';
import { setValue, toEntityValue } from './entity-value.js';
import { hydrate, selectEntity } from './hydration.js';
import { addPivotRows, clearPivotRows, removePivotRows } from './pivot-rows.js';
import { selectReference } from './reference-reader.js';
import { MikroOrmReader } from './row-reader.js';
import { joined, sql } from './sql.js';
import { columnsAt, MAIN } from './statement.js';
import { type Link, linkOf, type Table, tableOf } from './table.js';
import { type Entity, entityName } from './versions.js';

/** Writes through entities, so that their hooks, subscribers and version columns work. No collection is loaded whole. */
export class MikroOrmWriter extends MikroOrmReader implements Writer {
  constructor(
    em: EntityManager,
    scopes: Scopes,
    private readonly commitCallbacks: CommitCallbacks,
    private readonly changedTables?: ChangedTables,
  ) {
    super(em, scopes);
  }

  async lock(type: ResourceType, ids: readonly string[]): Promise<Stored[]> {
    const table = tableOf(type);
    const statement = await this.statement([type]);
    const readReference = selectReference(type, MAIN, statement);
    // A change to a lazy property that is not loaded could go unnoticed, and only a single row gets such changes.
    selectEntity(table, statement, () => ids.length === 1);
    const select = this.selectWhere(type, { kind: 'ids', ids }, statement);
    // In the order of the key, so that two requests for the same rows do not deadlock.
    const order = joined(columnsAt(table.key, MAIN));
    const { rowLock, isPostgres } = table.catalogue.dialect;
    let results = await this.run(sql`${select} order by ${order}${rowLock}`);
    // After waiting for a lock, PostgreSQL tests the new row, but its subqueries still see the old one.
    if (isPostgres && results.length > 0 && statement.visibility.needsSubquery(type)) {
      const locked: Condition = { kind: 'ids', ids: results.flatMap((result) => readReference(result)?.id ?? []) };
      results = await this.run(sql`${this.selectWhere(type, locked, statement)} order by ${order}`);
    }
    const entities = await hydrate(this.em, table, results);
    return entities.flatMap((entity, index) => {
      const reference = readReference(results[index] ?? {});
      return reference ? [{ ...reference, entity }] : [];
    });
  }

  draft(type: ResourceType, id: string | undefined, changes: readonly Change[]): object {
    const key = id === undefined ? {} : keyData(this.em, { type, id });
    const isMapped = ({ field: { property } }: Change): boolean =>
      property.kind === 'relation' || property.type.kind !== 'computed';
    // Given to `create` and not set afterwards, because the entity's constructor may take them.
    const data = Object.fromEntries(
      changes.filter(isMapped).map((change) => [change.field.property.name, this.entityValue(change)]),
    );
    const entity = this.em.create(entityName(tableOf(type).meta), { ...key, ...data } as never, { persist: false });
    for (const change of changes.filter((each) => !isMapped(each))) this.apply(entity, change);
    if (id !== undefined) checkIdKept({ type, id, entity }, changes);
    return entity;
  }

  async insert(type: ResourceType, drafts: readonly object[], changes: readonly Change[]): Promise<Stored[]> {
    this.em.persist(drafts);
    await this.flush(type, changes);
    return drafts.map((entity) => ({ type, id: idOfEntity(type, entity), entity }));
  }

  assign(stored: Stored, changes: readonly Change[]): void {
    for (const change of changes) this.apply(stored.entity as Entity, change);
    checkIdKept(stored, changes);
  }

  setParent(member: Stored, relationship: RelationshipField, parent: Stored | null): void {
    this.em.assign(member.entity, { [linkOf(relationship).metadata.mappedBy]: parent?.entity ?? null });
    if (idOfEntity(member.type, member.entity) !== member.id) throw keyedByParent(member, relationship);
  }

  valueIn(entity: object, field: Field): unknown {
    if (field.kind === 'attribute') return toWire(columnOf(field.property).valueIn(entity), field.property.type);
    const key = linkOf(field).near.map((column) => column.valueIn(entity) ?? null);
    return key.includes(null) ? null : formatId(field.target.model, key);
  }

  async flush(type?: ResourceType, changes: readonly Change[] = []): Promise<void> {
    try {
      await this.em.flush();
    } catch (error) {
      throw (type && blame(error, type, changes)) ?? error;
    }
  }

  async remove(rows: readonly Stored[]): Promise<void> {
    const type = rows[0]?.type;
    if (type)
      await this.removeEntities(
        tableOf(type),
        rows.map(({ entity }) => entity as Entity),
        new Set(),
      );
    await this.flush(type);
  }

  async addLinkRows(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void> {
    const { pivot } = linkOf(relationship);
    if (pivot) await addPivotRows(pivot, parent, members, await this.statement([]));
    await this.flushLinks(relationship);
  }

  async removeLinkRows(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void> {
    const { pivot } = linkOf(relationship);
    if (pivot) await removePivotRows(pivot, parent, members, await this.statement([], [relationship]));
    await this.flushLinks(relationship);
  }

  afterCommit(callback: CommitCallback): void {
    const transaction = this.em.getTransactionContext<object>();
    if (transaction) this.commitCallbacks.add(transaction, callback);
  }

  private async flushLinks({ owner, target }: RelationshipField): Promise<void> {
    await this.changedTables?.report(this.em, [tableOf(owner).meta.tableName, tableOf(target).meta.tableName]);
    await this.flush(target);
  }

  private entityValue({ field: { property }, value }: Change): unknown {
    if (property.kind === 'value') return toEntityValue(value, columnOf(property));
    return value && entityReference(this.em, value as Reference);
  }

  private apply(entity: Entity, change: Change): void {
    const { property } = change.field;
    if (property.kind === 'value') setValue(this.em, entity, columnOf(property), this.entityValue(change));
    else this.em.assign(entity, { [property.name]: this.entityValue(change) });
  }

  // The ORM cascades only to what is loaded.
  private async removeEntities(table: Table, found: readonly Entity[], seen: Set<object>): Promise<void> {
    const entities = found.filter((entity) => !seen.has(entity));
    if (entities.length === 0) return;
    for (const entity of entities) seen.add(entity);
    for (const { name, target } of table.root.links.filter(cascadesRemoval)) {
      await this.em.populate(entities, [name] as never, { filters: false });
      await this.removeEntities(
        target,
        entities.flatMap((entity) => entitiesIn(entity[name])),
        seen,
      );
    }
    await clearPivotRows(table, entities, await this.statement([]));
    this.em.remove(entities);
  }
}

function cascadesRemoval({ metadata: { orphanRemoval, cascade } }: Link): boolean {
  return orphanRemoval === true || cascade.includes(Cascade.REMOVE) || cascade.includes(Cascade.ALL);
}

function entitiesIn(relation: unknown): Entity[] {
  if (relation instanceof Collection) return relation.getItems(false) as Entity[];
  return typeof relation === 'object' && relation ? [Ref.unwrapReference<Entity>(relation as Entity)] : [];
}

function checkIdKept({ type, id, entity }: Stored, changes: readonly Change[]): void {
  const change = changes.find(({ field }) => field.property.primary);
  if (!change || idOfEntity(type, entity) === id) return;
  const { name } = change.field;
  throw bodyProblem('id_mismatch', change.path, `${quote(name)} is part of the id, and must agree with it.`, name);
}

function keyedByParent({ type, id }: Reference, { name }: RelationshipField): Error {
  return problem(
    'id_mismatch',
    `The id of ${type.name} ${quote(id)} names its parent, so it cannot join another's ${name}.`,
  );
}
