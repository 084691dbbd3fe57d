import type { EntityManager } from '@mikro-orm/core';
import type { Reference } from '../../plan/plan.js';
import { formatId, parseId } from '../../schema/resource-id.js';
import type { ResourceType } from '../../schema/resource-type.js';
import { toEntityValue } from './entity-value.js';
import { type Link, type Table, tableOf } from './table.js';
import { type Entity, entityName } from './versions.js';

export function idOfEntity(type: ResourceType, entity: object): string {
  const table = tableOf(type);
  return formatId(
    table,
    table.key.map((column) => column.valueIn(entity)),
  );
}

/** The entity's primary properties for an id that is known to be well-formed. */
export function keyData(em: EntityManager, { type, id }: Reference): Entity {
  const table = tableOf(type);
  const values = parseId(type, id) ?? [];
  return takeKey(
    em,
    table,
    table.key.map((column, index) => toEntityValue(values[index], column)),
  );
}

/** The entity if it is loaded, and otherwise a stand-in that costs no query. */
export function entityReference(em: EntityManager, reference: Reference): Entity {
  return referenceByKey(em, tableOf(reference.type), keyData(em, reference));
}

/** Consumes the front of `values`, since a key may hold the keys of other entities. */
function takeKey(em: EntityManager, table: Table, values: unknown[]): Entity {
  const entries = table.meta.primaryKeys.map((name) => {
    const property = table.properties.get(name);
    if (property?.kind !== 'relation') return [name, values.shift()];
    const { target } = property as Link;
    return [name, referenceByKey(em, target, takeKey(em, target, values))];
  });
  return Object.fromEntries(entries) as Entity;
}

function referenceByKey(em: EntityManager, { meta, key }: Table, data: Entity): Entity {
  const values = key.map((column) => column.valueIn(data));
  return em.getReference<Entity>(entityName(meta), (values.length === 1 ? values[0] : values) as never);
}
