import { Cascade, Collection, Reference as Ref } from '@mikro-orm/core';
import { bodyProblem, problem } from '../../document/error-catalogue.js';
import { quote } from '../../document/wording.js';
import type { Reference } from '../../plan/plan.js';
import type { RelationshipField, ResourceType } from '../../schema/resource-type.js';
import type { Change, Stored, Writer } from '../data-source.js';
import { blame } from './blame.js';
import { columnOf } from './column.js';
import { entityReference, idOfEntity, keyData } from './entity-key.js';
import { setValue, toEntityValue } from './entity-value.js';
import { hydrate, selectEntity } from './hydration.js';
import { addPivotRows, clearPivotRows, removePivotRows } from './pivot-rows.js';
import { selectReference } from './reference-reader.js';
import { MikroOrmReader } from './row-reader.js';
import { sql } from './sql.js';
import { MAIN } from './statement.js';
import { type Link, linkOf, type Table, tableOf } from './table.js';
import { type Entity, entityName } from './versions.js';

/** Writes through entities, so that their hooks, subscribers and version columns work. No collection is loaded whole. */
export class MikroOrmWriter extends MikroOrmReader implements Writer {
  async open({ type, id }: Reference): Promise<Stored | undefined> {
    const [stored] = await this.lock(type, [id], { lazy: true });
    return stored?.id === id ? stored : undefined;
  }

  async create(type: ResourceType, id: string | undefined, changes: readonly Change[]): Promise<Stored> {
    const key = id === undefined ? {} : keyData(this.em, { type, id });
    const isMapped = ({ field: { property } }: Change): boolean =>
      property.kind === 'relation' || property.type.kind !== 'computed';
    // Given to `create` and not set afterwards, because the entity's constructor may take them.
    const data = Object.fromEntries(
      changes.filter(isMapped).map((change) => [change.field.property.name, this.entityValue(change)]),
    );
    const entity = this.em.create(entityName(tableOf(type).meta), { ...key, ...data } as never, { persist: true });
    for (const change of changes.filter((each) => !isMapped(each))) this.apply(entity, change);
    if (id !== undefined) checkIdKept({ type, id, entity }, changes);
    await this.flush(type, changes);
    return { type, id: idOfEntity(type, entity), entity };
  }

  async update(stored: Stored, changes: readonly Change[]): Promise<void> {
    for (const change of changes) this.apply(stored.entity as Entity, change);
    checkIdKept(stored, changes);
    await this.flush(stored.type, changes);
  }

  async remove({ type, entity }: Stored): Promise<void> {
    await this.removeEntities(tableOf(type), [entity as Entity], new Set());
    await this.flush(type, []);
  }

  async attach(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void> {
    const { pivot, metadata } = linkOf(relationship);
    if (pivot) {
      await addPivotRows(pivot, parent, members, await this.statement([]));
    } else {
      for (const child of await this.lock(relationship.target, idsOf(members))) {
        this.em.assign(child.entity, { [metadata.mappedBy]: parent.entity });
        if (idOfEntity(child.type, child.entity) !== child.id) throw keyedByParent(child, relationship);
      }
    }
    await this.flush(relationship.target, []);
  }

  async detach(parent: Stored, relationship: RelationshipField, members: readonly Reference[]): Promise<void> {
    const { pivot, metadata, target } = linkOf(relationship);
    if (pivot) {
      await removePivotRows(pivot, parent, members, await this.statement([], [relationship]));
    } else {
      const mayStandAlone = target.properties.get(metadata.mappedBy)?.nullable;
      if (!mayStandAlone && !metadata.orphanRemoval) throw wouldOrphan(members, relationship);
      const children = (await this.lock(relationship.target, idsOf(members))).map(({ entity }) => entity as Entity);
      if (metadata.orphanRemoval) await this.removeEntities(target, children, new Set([parent.entity]));
      else for (const child of children) this.em.assign(child, { [metadata.mappedBy]: null });
    }
    await this.flush(relationship.target, []);
  }

  private async lock(type: ResourceType, ids: readonly string[], { lazy = false } = {}): Promise<Stored[]> {
    const table = tableOf(type);
    const statement = await this.statement([type]);
    const readReference = selectReference(type, MAIN, statement);
    selectEntity(table, statement, () => lazy);
    const select = this.selectWhere(type, { kind: 'ids', ids }, statement);
    const results = await this.run(sql`${select}${table.catalogue.dialect.rowLock}`);
    const entities = await hydrate(this.em, table, results);
    return entities.flatMap((entity, index) => {
      const reference = readReference(results[index] ?? {});
      return reference ? [{ ...reference, entity }] : [];
    });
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

  private async flush(type: ResourceType, changes: readonly Change[]): Promise<void> {
    try {
      await this.em.flush();
    } catch (error) {
      throw blame(error, type, changes) ?? error;
    }
  }
}

function idsOf(references: readonly Reference[]): string[] {
  return references.map(({ id }) => id);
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

function wouldOrphan([member]: readonly Reference[], { name, target }: RelationshipField): Error {
  const child = `${target.name} ${quote(member?.id ?? '')}`;
  const detail = `${child} cannot exist without a parent. Delete it, or give it another parent, to take it out of ${quote(name)}.`;
  return problem('would_orphan', detail, { meta: { field: name } });
}
