import { type JsonObject, setMember } from '../json.js';
import type { Accessor } from './definitions.js';

export type Read = (record: JsonObject, context: unknown) => unknown;

export function readerOf(accessor: Accessor<JsonObject, unknown>): Read {
  return typeof accessor === 'function' ? accessor : (record) => record[accessor];
}

/** Cuts a related record out of a joined row: `undefined` if the row has no such columns. */
export function prefixReader(prefix: string): Read {
  return (row) => {
    let related: JsonObject | undefined;
    for (const column of Object.keys(row)) {
      if (column.startsWith(prefix)) setMember((related ??= {}), column.slice(prefix.length), row[column]);
    }
    return related;
  };
}

/** `undefined` for what cannot be an id. Objects that spell themselves, as a database's id classes do, can. */
export function idText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  if (value instanceof Date) return value.toJSON();
  const { toString } = value as { toString?: unknown };
  const text: unknown = typeof toString === 'function' ? toString.call(value) : undefined;
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}
