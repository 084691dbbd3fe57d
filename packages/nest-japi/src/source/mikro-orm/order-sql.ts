import type { Position, SortKey } from '../../plan/plan.js';
import { isNumeric } from '../../schema/entity-model.js';
import { type Column, columnOf } from './column.js';
import { and, FALSE, joined, NOTHING, or, type Sql, sql, TRUE } from './sql.js';
import { MAIN, type Statement } from './statement.js';
import type { RawRow } from './versions.js';

interface Term {
  readonly column: Column;
  readonly alias: string;
  readonly descending: boolean;
  readonly nullable: boolean;
}

/** An order of a statement's main table, with the joins that it needs. */
export class Order {
  private readonly terms: Term[];

  constructor(
    keys: readonly SortKey[],
    private readonly statement: Statement,
  ) {
    this.terms = keys.map(({ through, property, descending }) => {
      const alias = through.reduce((parent, relationship) => statement.join(relationship, parent), MAIN);
      const column = columnOf(property);
      const isOptional = through.length > 0 || column.metadata.embedded !== undefined;
      return { column, alias, descending, nullable: column.nullable || isOptional };
    });
  }

  get clause(): Sql {
    const terms = this.terms.map(({ column, alias, descending, nullable }) =>
      column.options.dialect.orderBy(column.orderedAt(alias), descending, nullable),
    );
    return terms.length > 0 ? sql` order by ${joined(terms)}` : NOTHING;
  }

  /** Selects the sort values, and returns how to read them. */
  selectPosition(): (row: RawRow) => Position {
    const names = this.terms.map(({ column, alias }) => this.statement.select(column.positionAt(alias)));
    return (row) => names.map((name) => toPositionValue(row[name]));
  }

  /** The rows that come strictly after the position, or before it. */
  beyond(position: Position | undefined, side: 'after' | 'before'): Sql {
    if (!position) return TRUE;
    return this.terms.reduceRight<Sql>((tiebreak, { column, alias, descending, nullable }, index) => {
      const value = column.orderedAt(alias);
      const stored = position[index] ?? null;
      const wantsGreater = descending === (side === 'before');
      const isNull = sql`${value} is null`;
      if (stored === null) return or(wantsGreater ? FALSE : sql`${value} is not null`, and(isNull, tiebreak));

      const bound = column.storedParameter(fromPositionValue(stored, column));
      const past = wantsGreater ? sql`${value} > ${bound}` : sql`${value} < ${bound}`;
      // Written as a range and not as `past or (equal and …)`, so that an index can start at the position.
      const reached = wantsGreater ? sql`${value} >= ${bound}` : sql`${value} <= ${bound}`;
      const further = tiebreak === FALSE ? past : and(reached, or(past, tiebreak));
      return or(further, nullable && wantsGreater ? isNull : FALSE);
    }, FALSE);
  }
}

function fromPositionValue(value: NonNullable<Position[number]>, { type, options }: Column): unknown {
  if (typeof value === 'object') return Buffer.from(value.hex, 'hex');
  // SQLite has no word for infinity.
  if (options.dialect.isSqlite && isNumeric(type) && typeof value === 'string')
    return value.replace('Infinity', '9e999');
  // A cursor may have been edited. PostgreSQL has no operator for a date and a number, but refuses text as unfit.
  return typeof value === 'number' && !isNumeric(type) && !options.dialect.isSqlite ? String(value) : value;
}

function toPositionValue(stored: unknown): Position[number] {
  if (stored instanceof Uint8Array) return { hex: Buffer.from(stored).toString('hex') };
  if (stored instanceof Date) return stored.toISOString();
  const isBeyondJson = typeof stored === 'bigint' || (typeof stored === 'number' && !Number.isFinite(stored));
  return isBeyondJson ? String(stored) : ((stored ?? null) as Position[number]);
}
