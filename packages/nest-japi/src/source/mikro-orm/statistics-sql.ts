import type { Statistic } from '../../plan/plan.js';
import { formatDecimal, formatQuotient, parseDecimal } from '../../schema/decimal.js';
import { toWire } from '../../schema/wire-value.js';
import { type Column, columnOf } from './column.js';
import type { RowReader } from './reference-reader.js';
import { param, sql } from './sql.js';
import { MAIN, type Statement } from './statement.js';

/** How many more places an exact average has than its column. */
const AVERAGE_PLACES = 4;
const BILLION = 1_000_000_000;

/** A count of the last decimal place. */
interface ExactSum {
  readonly units: bigint;
  readonly scale: number;
}

/** Selects the aggregates of one attribute, and returns how to read their wire forms. */
export function selectStatistic(statistic: Statistic, statement: Statement): RowReader<Record<string, unknown>> {
  const column = columnOf(statistic.attribute.property);
  const readers = statistic.aggregates.map((name) => [name, selectAggregate(name, column, statement)] as const);
  return (row) => Object.fromEntries(readers.map(([name, read]) => [name, read(row)]));
}

function selectAggregate(
  aggregate: Statistic['aggregates'][number],
  column: Column,
  statement: Statement,
): RowReader<unknown> {
  const value = column.at(MAIN);
  if (aggregate === 'min' || aggregate === 'max') {
    const name = statement.select(column.exact(aggregate === 'min' ? sql`min(${value})` : sql`max(${value})`));
    return (row) => toWire(column.decode(row[name]), column.type);
  }
  if (column.type.kind === 'float') {
    const name = statement.select(aggregate === 'sum' ? sql`coalesce(sum(${value} + 0e0), 0)` : sql`avg(${value})`);
    return (row) => toWire(row[name], column.type);
  }
  // Databases round an average in their own ways, so it is worked out here from the exact sum.
  const readSum = selectExactSum(column, statement);
  const count = statement.select(sql`count(${value})`);
  return (row) => {
    const { units, scale } = readSum(row);
    const divisor = BigInt(row[count] as number | string);
    if (aggregate === 'avg' && divisor === 0n) return null;
    const text =
      aggregate === 'sum'
        ? formatQuotient(units, 1n, scale)
        : formatQuotient(units * 10n ** BigInt(AVERAGE_PLACES), divisor, scale + AVERAGE_PLACES);
    return column.type.kind === 'integer' ? Number(text) : text;
  };
}

function selectExactSum(column: Column, statement: Statement): RowReader<ExactSum> {
  const { dialect } = column.options;
  const value = column.at(MAIN);
  const scale = column.type.kind === 'decimal' ? (column.type.scale ?? 0) : 0;
  if (!dialect.isSqlite) {
    const name = statement.select(dialect.asText(sql`coalesce(sum(${value}), 0)`));
    return (row) => {
      const sum = parseDecimal(String(row[name])) ?? { negative: false, whole: '', fraction: '' };
      return { units: BigInt(formatDecimal(sum, scale).replace('.', '')), scale: Math.max(scale, sum.fraction.length) };
    };
  }
  // SQLite adds decimals as floats, and fails when a sum of integers passes 64 bits. Two sums of integers do neither.
  const units = scale === 0 ? value : sql`cast(round(${value} * ${param(10 ** scale)}) as integer)`;
  const [high = '', low = ''] = [sql`/`, sql`%`].map((operator) =>
    statement.select(dialect.asText(sql`coalesce(sum(cast(${units} as integer) ${operator} ${param(BILLION)}), 0)`)),
  );
  return (row) => ({ units: BigInt(row[high] as string) * BigInt(BILLION) + BigInt(row[low] as string), scale });
}
