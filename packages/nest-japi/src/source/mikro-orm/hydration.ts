import { type EntityManager, EventType } from '@mikro-orm/core';
import { type Column, columnOf } from './column.js';
import { withCentury } from './dates.js';
import { MAIN, type Statement } from './statement.js';
import type { Table } from './table.js';
import { type Entity, entityName, type RawRow, unqueueOnLoad } from './versions.js';

/** Selects what the ORM would for an entity of the table. Lazy properties come only when `wants` says so. */
export function selectEntity(table: Table, statement: Statement, wants: (column: Column) => boolean): void {
  const select = (column: Column): void => {
    if (column.isFlattened) column.members.forEach(select);
    else if (column.type.kind !== 'computed') statement.selectColumn(column, MAIN);
  };
  for (const { properties, links } of table.discriminator ? table.family : [table]) {
    const columns = [...properties.values()].filter((property) => property.kind === 'value').map(columnOf);
    columns.filter((column) => !column.metadata.lazy || wants(column)).forEach(select);
    links.flatMap((link) => (link.holdsKey ? link.near : [])).forEach(select);
  }
  const { discriminator, catalogue } = table;
  if (discriminator) statement.select(catalogue.dialect.identifier(`${MAIN}.${discriminator}`), discriminator);
}

/** Makes managed entities of rows as `find` would, with eager relations loaded and `onLoad` run. */
export async function hydrate(em: EntityManager, table: Table, rows: readonly RawRow[]): Promise<Entity[]> {
  const repository = em.getRepository(entityName(table.root.meta));
  if (table.catalogue.dialect.isMySql) keepCenturies(table, rows);
  // With `disableIdentityMap` in the configuration they would be detached, and a flush would skip their changes.
  const entities = rows.map((row) => repository.map(row as never, { disableIdentityMap: false }));
  const distinct = [...new Set(entities)];
  // `map` has queued their `onLoad` for the next `find`, which would run it a second time.
  for (const entity of distinct) unqueueOnLoad(em, entity);
  const eager = table.meta.relations.filter((relation) => relation.eager).map(({ name }) => name);
  if (eager.length > 0) await em.populate(distinct, eager as never);
  for (const entity of distinct) {
    const meta = table.catalogue.find(entity.constructor) ?? table.meta;
    await em.getEventManager().dispatchEvent(EventType.onLoad, { entity, meta, em }, meta);
  }
  return entities;
}

function keepCenturies({ root, catalogue }: Table, rows: readonly RawRow[]): void {
  const dates = root.meta.props.filter(({ runtimeType, persist }) => runtimeType === 'Date' && persist !== false);
  for (const field of dates.flatMap(({ fieldNames }) => fieldNames)) {
    for (const row of rows) if (field in row) row[field] = withCentury(row[field], catalogue.dialect);
  }
}

export function hasLoadHooks(em: EntityManager, { meta }: Table): boolean {
  return em.getEventManager().hasListeners(EventType.onLoad, meta);
}
