import { isList, isObject } from '../document/json.js';
import { formatDecimal, parseDecimal } from './decimal.js';
import type { ValueType } from './entity-model.js';
import { parseInstant } from './iso-date.js';
import type { AttributeOptions } from './options.js';

/** The value of an attribute as a document sends it. */
export function wireValueOf(value: unknown, { transform }: AttributeOptions, type: ValueType): unknown {
  return transform ? toJson(transform(value ?? null)) : toWire(value, type);
}

/** The value of an entity's property as a document sends it. */
export function toWire(value: unknown, type: ValueType): unknown {
  if (value === null || value === undefined) return null;
  switch (type.kind) {
    case 'text':
    case 'uuid':
    case 'time':
    case 'json':
      return value;
    case 'integer':
    case 'float':
      return Number(value);
    case 'enum':
      return typeof value === 'bigint' ? Number(value) : value;
    case 'bigint':
      return (value as bigint | number | string).toString();
    case 'decimal':
      return decimalToWire(value as number | string, type.scale);
    case 'datetime':
      return instantToWire(value);
    case 'date':
      return value instanceof Date ? value.toISOString().slice(0, 10) : value;
    case 'custom':
      return toJson(type.toJson(value));
    case 'array':
      return (value as unknown[]).map((item) => toWire(item, type.item));
    case 'embedded':
      return isList(value) ? value.map((item) => toWire(item, type)) : embeddedToWire(value, type);
    default:
      return toJson(value);
  }
}

/** Any value as plain JSON, for getters and transforms, whose type is not known. */
export function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (isList(value)) return value.map(toJson);
  if (!isObject(value)) return value ?? null;
  if (typeof value.toJSON === 'function') {
    const own = (value.toJSON as () => unknown)();
    if (own !== value) return toJson(own);
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(members.map(([name, member]) => [name, toJson(member)]));
}

function instantToWire(value: unknown): unknown {
  const instant = typeof value === 'string' ? parseInstant(value) : value;
  return instant instanceof Date && !Number.isNaN(instant.getTime()) ? instant.toISOString() : toJson(value);
}

// SQLite keeps a decimal as a float, so there it arrives without its trailing zeros.
function decimalToWire(value: number | string, scale = 0): string {
  const text = typeof value === 'number' && scale > 0 ? value.toPrecision(15) : String(value);
  if (scale > 0 && text[text.length - scale - 1] === '.' && typeof value === 'string') return text;
  const decimal = parseDecimal(text);
  return decimal ? formatDecimal(decimal, scale) : text;
}

function embeddedToWire(value: object, { members }: ValueType & { kind: 'embedded' }): object {
  const wire: Record<string, unknown> = {};
  for (const { name, type, hidden } of members.values()) {
    if (!hidden) wire[name] = toWire((value as Record<string, unknown>)[name], type);
  }
  return wire;
}
