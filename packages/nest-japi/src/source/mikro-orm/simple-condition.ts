import { type EntityManager, Utils } from '@mikro-orm/core';
import { type Column, columnOf } from './column.js';
import { and, oneOf, or, param, type Sql, sql } from './sql.js';
import { type Link, type Table, tableName } from './table.js';

const PLAIN_KINDS = new Set(['text', 'uuid', 'enum', 'integer', 'bigint', 'boolean']);

/**
 * The SQL of a MikroORM condition that only tests columns for equality, here or behind to-ones, as most scopes and
 * filters do; `undefined` for any other. It spares the query builder, and the database a second pass over the table.
 */
export function simpleCondition(where: unknown, table: Table, alias: string, em: EntityManager): Sql | undefined {
  const write = (condition: unknown, subject: Table, row: string): Sql | undefined => {
    if (!Utils.isPlainObject<Record<string, unknown>>(condition)) return undefined;
    const tests = Reflect.ownKeys(condition).map((key) =>
      typeof key === 'string' ? member(key, condition[key], subject, row) : undefined,
    );
    return combined(and, tests);
  };

  const member = (key: string, value: unknown, subject: Table, row: string): Sql | undefined => {
    if (key === '$and' || key === '$or') {
      const tests = Array.isArray(value) ? value.map((each) => write(each, subject, row)) : [];
      return combined(key === '$and' ? and : or, tests);
    }
    const property = subject.properties.get(key);
    // The ORM joins outward, so that a test for null behind a to-one also holds where the to-one is empty.
    if (!property || (value === null && row !== alias)) return undefined;
    if (property.kind === 'value') return equals(columnOf(property), value, row);
    const { holdsKey, near, far, target } = property as Link;
    if (!holdsKey || near.length !== 1 || !near[0] || !far[0] || target.parent) return undefined;
    return equals(near[0], value, row) ?? behind(near[0].at(row), far[0], value, target, `${row}_`);
  };

  const behind = (key: Sql, targetKey: Column, condition: unknown, target: Table, row: string): Sql | undefined => {
    const test = write(condition, target, row);
    const from = sql`${tableName(target, em)} as ${target.catalogue.dialect.identifier(row)}`;
    return test && sql`${key} in (select ${targetKey.at(row)} from ${from} where ${test})`;
  };

  return write(where, table, alias);
}

function equals(column: Column, value: unknown, alias: string): Sql | undefined {
  const { type, metadata } = column;
  if (type.kind === 'computed' || type.kind === 'embedded' || type.kind === 'json' || metadata.formula)
    return undefined;
  if (value === null) return sql`${column.at(alias)} is null`;
  const isIn = Utils.isPlainObject<{ $in?: unknown }>(value) && Reflect.ownKeys(value).length === 1;
  const values: unknown = isIn ? value.$in : [value].flat();
  if (!PLAIN_KINDS.has(type.kind) || !Array.isArray(values) || !values.every(isPrimitive)) return undefined;
  // The ORM's own text types can be told to trim a value, or to change its case.
  const stored = (each: unknown): unknown =>
    type.kind === 'text' && typeof each === 'string' && metadata.customType
      ? metadata.customType.convertToDatabaseValue(each, column.options.dialect.platform)
      : each;
  return oneOf(
    [column.at(alias)],
    values.map((each) => [param(stored(each))]),
  );
}

function isPrimitive(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isSafeInteger(value);
}

function combined(combine: (...tests: Sql[]) => Sql, tests: (Sql | undefined)[]): Sql | undefined {
  return tests.length > 0 && tests.every((test) => test !== undefined) ? combine(...tests) : undefined;
}
