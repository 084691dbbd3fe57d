import type { EntityManager } from '@mikro-orm/core';
import { parseId } from '../../schema/resource-id.js';
import type { RelationshipField, ResourceType } from '../../schema/resource-type.js';
import type { Column } from './column.js';
import { SelectList } from './select-list.js';
import { and, joined, oneOf, pairwiseEqual, type Sql, sql, TRUE, trusted } from './sql.js';
import { linkOf, type Table, tableName } from './table.js';
import type { Visibility } from './visibility.js';

/** The rows at the other end of a relationship. */
export interface Traversal {
  readonly from: Sql;
  /** Of the target's table. */
  readonly alias: string;
  /** Of the table that has the link's `far` columns. */
  readonly farAlias: string;
  /** Keeps the members that exist for the caller. */
  readonly visible: Sql;
}

/** The alias of the table that a statement reads. */
export const MAIN = 't0';

/** The aliases, joins and selected values of one SELECT. */
export class Statement {
  private aliases = 0;
  private selected = new SelectList();
  private readonly joins = new Map<string, { alias: string; clause: Sql }>();

  constructor(
    readonly em: EntityManager,
    readonly visibility: Visibility,
  ) {}

  alias(): string {
    return `t${++this.aliases}`;
  }

  /** Adds a value to the select list, and returns its name in the rows. */
  select(value: Sql, name = `_${this.selected.size}`): string {
    this.selected.add(name, sql`${value} as ${trusted(this.em.getPlatform().quoteIdentifier(name))}`);
    return name;
  }

  /** What has been selected so far, for other statements on the same table to start with. `undefined` after a join. */
  share(): SelectList | undefined {
    if (this.joins.size > 0) return undefined;
    const shared = this.selected;
    this.startWith(shared);
    return shared;
  }

  startWith(shared: SelectList): void {
    this.selected = new SelectList(shared);
  }

  /** A column of the main table goes by its own name, so that the ORM can make an entity of the row. */
  selectColumn(column: Column, alias: string): string {
    if (alias !== MAIN) return this.select(column.selectedAt(alias));
    return this.selected.has(column.field) ? column.field : this.select(column.selectedAt(alias), column.field);
  }

  /** Left-joins a to-one, once, and returns its alias. A target that the caller cannot see is not joined. */
  join(relationship: RelationshipField, parentAlias: string): string {
    const key = `${parentAlias}.${relationship.property.name}.${relationship.target.className}`;
    let join = this.joins.get(key);
    if (!join) {
      const { near, far } = linkOf(relationship);
      const { from, alias, visible } = this.traverse(relationship);
      const on = and(pairwiseEqual(columnsAt(far, alias), columnsAt(near, parentAlias)), visible);
      this.joins.set(key, (join = { alias, clause: sql` left join ${from} on ${on}` }));
    }
    return join.alias;
  }

  traverse(relationship: RelationshipField, alias = this.alias()): Traversal {
    const { target, pivot } = linkOf(relationship);
    const visible = and(this.visibility.ofType(relationship.target, alias), this.declaredWhere(relationship, alias));
    if (!pivot) return { from: this.table(target, alias), alias, farAlias: alias, visible };
    const farAlias = this.alias();
    const on = pairwiseEqual(columnsAt(pivot.toTarget.near, farAlias), columnsAt(target.key, alias));
    const from = sql`${this.table(pivot.table, farAlias)} join ${this.table(target, alias)} on ${on}`;
    return { from, alias, farAlias, visible: and(visible, this.visibility.ofTable(pivot.table, farAlias)) };
  }

  /** The `where` that a collection may have in its entity. */
  declaredWhere(relationship: RelationshipField, alias: string): Sql {
    const { target, metadata } = linkOf(relationship);
    return metadata.where ? this.visibility.satisfies(target, alias, metadata.where as object) : TRUE;
  }

  table(table: Table, alias: string): Sql {
    return sql`${this.tableName(table)} as ${trusted(alias)}`;
  }

  tableName(table: Table): Sql {
    return tableName(table, this.em);
  }

  /** `select … from …` with everything selected and joined so far. */
  selectFrom(from: Sql): Sql {
    const joins = [...this.joins.values()].map(({ clause }) => clause);
    return sql`select ${this.selected.sql} from ${from}${joined(joins, '')}`;
  }
}

export function columnsAt(columns: readonly Column[], alias: string): Sql[] {
  return columns.map((column) => column.at(alias));
}

/** The columns, which are the type's key or a foreign key to it, hold one of the ids. */
export function holdsId(columns: readonly Column[], alias: string, type: ResourceType, ids: readonly string[]): Sql {
  const keys = ids.map((id) => parseId(type, id)).filter((values) => values !== undefined);
  const [column] = columns;
  const list = columns.length === 1 && keys.length > 1 ? column?.arrayParameter(keys.flat()) : undefined;
  if (column && list) return sql`${column.at(alias)} = any(${list})`;
  return oneOf(
    columnsAt(columns, alias),
    keys.map((values) => columns.map((column, index) => column.parameter(values[index]))),
  );
}
