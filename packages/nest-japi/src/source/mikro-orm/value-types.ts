import { ArrayType, JsonType, type Platform, type Type, types } from '@mikro-orm/core';
import { isDeepStrictEqual } from 'node:util';
import type { ValueType } from '../../schema/entity-model.js';
import type { PropertyMetadata } from './versions.js';

const BUILT_IN_TYPES = new Set<unknown>(Object.values(types));
const INTEGER_BITS = { tinyint: 8n, smallint: 16n, mediumint: 24n, integer: 32n, bigint: 64n };
const DEFAULT_LENGTH = 255;

// SQLite calls most columns text or integer, so the declared type is asked too, and the narrower kinds come first.
const KINDS = [
  ['uuid', /^uuid/],
  ['boolean', /^bool/],
  ['bigint', /^(bigint|bigserial|int8)/],
  ['smallint', /^(small(int|serial)|int2)/],
  ['tinyint', /^tinyint/],
  ['mediumint', /^mediumint/],
  ['decimal', /^(decimal|numeric)/],
  ['double', /^(double|float8)/],
  ['float', /^(float|real)/],
  ['datetime', /^(datetime|timestamp)/],
  ['date', /^date(type)?$/],
  ['time', /^time(type|\(\d\))?$/],
  ['binary', /^(\w*blob|bytea|buffer|uint8array|(var)?binary)/],
  ['integer', /^(int(eger|4)?\b|integertype|serial|number)/],
  ['text', /^(\w*text|n?(var)?char|string)/],
] as const;

/** The type of a property that is no relation and no embeddable. */
export function valueTypeOf(property: PropertyMetadata, platform: Platform): ValueType {
  const { customType, runtimeType } = property as Partial<PropertyMetadata>;
  const column = columnTypeOf(property);
  if (customType instanceof ArrayType) return arrayType(property, customType, platform);
  if (customType && !BUILT_IN_TYPES.has(customType.constructor)) {
    return { kind: 'custom', toJson: (value): unknown => customType.toJSON(value, platform) };
  }
  if (customType instanceof JsonType) return { kind: 'json' };
  if (property.enum && property.items?.length) return { kind: 'enum', items: property.items };
  if (runtimeType === 'boolean') return { kind: 'boolean' };
  // A formula has no column to say that its number is whole.
  if (property.formula && property.type === 'number') return { kind: 'float', single: false };
  const declared = property.type === 'Date' ? '' : property.type.toLowerCase();
  return scalarType(property, [column, declared]);
}

function scalarType(property: PropertyMetadata, [column, declared]: [string, string]): ValueType {
  const isGeneric = /^(string|number)$/.test(declared);
  const kind = KINDS.find(([, name]) => name.test(column) || (!isGeneric && name.test(declared)))?.[0];
  const [size, scale] = /\((\d+)(?:, ?(\d+))?\)/.exec(column)?.slice(1) ?? [];
  switch (kind) {
    case undefined:
      return { kind: 'custom', toJson: (value) => value };
    case 'text': {
      const isVarchar = /^(string|varchar)/.test(declared) && property.length !== undefined;
      const length = size ? Number(size) : isVarchar ? (property.length ?? DEFAULT_LENGTH) : undefined;
      return { kind, length: property.formula ? undefined : length };
    }
    case 'decimal':
      return size ? { kind, precision: Number(size), scale: Number(scale ?? 0) } : { kind };
    case 'float':
    case 'double':
      return { kind: 'float', single: kind === 'float' };
    case 'tinyint':
    case 'smallint':
    case 'mediumint':
    case 'integer':
    case 'bigint':
      return integerType(INTEGER_BITS[kind], column.includes('unsigned'));
    default:
      return { kind };
  }
}

function integerType(bits: bigint, unsigned: boolean): ValueType {
  const min = unsigned ? 0n : -(1n << (bits - 1n));
  return { kind: bits === 64n ? 'bigint' : 'integer', min, max: min + (1n << bits) - 1n };
}

function arrayType(property: PropertyMetadata, type: Type<unknown, unknown>, platform: Platform): ValueType {
  const items = property.items ?? [];
  const [sample] = type.convertToJSValue(['1'], platform) as unknown[];
  const plain: ValueType = typeof sample === 'number' ? { kind: 'float', single: false } : { kind: 'text' };
  const known = typeof sample === 'number' || typeof sample === 'string' ? plain : ({ kind: 'computed' } as const);
  const survives = (value: readonly unknown[]): boolean =>
    isNativeArray(property) ||
    isDeepStrictEqual(type.convertToJSValue(type.convertToDatabaseValue(value, platform), platform), value);
  return { kind: 'array', item: items.length > 0 ? { kind: 'enum', items } : known, survives };
}

/** Other databases than PostgreSQL keep an array as text with commas. */
export function isNativeArray(property: PropertyMetadata): boolean {
  return columnTypeOf(property).endsWith('[]');
}

function columnTypeOf({ columnTypes }: Partial<PropertyMetadata>): string {
  return columnTypes?.[0]?.toLowerCase() ?? '';
}
