import { isList, isObject } from '../../document/json.js';
import { parseInstant } from '../../schema/iso-date.js';
import { toWire } from '../../schema/wire-value.js';
import { type Column, columnOf } from './column.js';

/** A validated value in the form that the entity declares, which may differ from the form its validator gives. */
export function toEntityValue(value: unknown, column: Column): unknown {
  if (value === null || value === undefined) return value;
  const { type } = column;
  const runtimeType: string = column.metadata.runtimeType;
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
      if (runtimeType !== 'Date') return toWire(value, type);
      return typeof value === 'string' ? parseInstant(value) : value;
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
