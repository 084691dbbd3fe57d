import { type EntityManager, ScalarReference } from '@mikro-orm/core';
import { isList, isObject } from '../../document/json.js';
import { toWire } from '../../schema/wire-value.js';
import { type Column, columnOf } from './column.js';
import { type Entity, entityName } from './versions.js';

/** A validated value in the form that the entity declares, which may differ from the form its validator gives. */
export function toEntityValue(value: unknown, column: Column): unknown {
  if (value === null || value === undefined) return value;
  const { type } = column;
  switch (type.kind) {
    case 'integer':
      return Number(value);
    case 'bigint':
    case 'decimal':
      return column.decode(toWire(value, type));
    case 'uuid':
      return typeof value === 'string' ? value.toLowerCase() : value;
    case 'datetime':
    case 'date':
      return column.dateValue(value);
    case 'binary':
      return typeof value === 'string' ? Buffer.from(value, 'base64') : value;
    case 'embedded': {
      if (isList(value)) return value.map((item) => toEntityValue(item, column));
      const members = Object.entries(isObject(value) ? value : {}).flatMap(([name, member]) => {
        const property = type.members.get(name);
        return property && member !== undefined ? [[name, toEntityValue(member, columnOf(property))]] : [];
      });
      return Object.fromEntries(members);
    }
    default:
      return value;
  }
}

/**
 * Sets a property to what `toEntityValue` gave. An embeddable keeps the members that are not named.
 * `em.assign` would refuse the value of a custom type whose column holds text.
 */
export function setValue(em: EntityManager, holder: Entity, column: Column, value: unknown): void {
  const { name, type, metadata } = column;
  const current = type.kind === 'computed' ? undefined : holder[name];
  if (current instanceof ScalarReference) {
    current.set(value);
  } else if (type.kind !== 'embedded' || value === null) {
    holder[name] = metadata.ref ? new ScalarReference(value, true) : value;
  } else {
    const fill = (embeddable: unknown, members: Entity): Entity => {
      const target =
        (embeddable as Entity | null | undefined) ??
        em
          .getEntityFactory()
          .createEmbeddable<Entity>(entityName(metadata.targetMeta ?? column.options.meta), members, {
            newEntity: true,
          });
      for (const [member, property] of type.members) {
        if (Object.hasOwn(members, member)) setValue(em, target, columnOf(property), members[member]);
      }
      return target;
    };
    holder[name] = isList(value)
      ? value.map((item) => fill(undefined, item as Entity))
      : fill(current, value as Entity);
  }
}
