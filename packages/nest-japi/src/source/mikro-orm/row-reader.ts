import type { EntityManager } from '@mikro-orm/core';
import type { Condition, Edge, Statistic } from '../../plan/plan.js';
import type { RelationshipField, ResourceType } from '../../schema/resource-type.js';
import type { Member, Reader, Row, RowQuery, Scopes, Summary, View } from '../data-source.js';
import { conditionSql } from './condition-sql.js';
import { readFailure } from './failures.js';
import { Order } from './order-sql.js';
import type { PreparedReads } from './prepared-reads.js';
import { Projection } from './projection.js';
import { type RowReader, selectId } from './reference-reader.js';
import { joined, limitOf, NOTHING, pairwiseEqual, param, type Sql, sql, where } from './sql.js';
import { columnsAt, holdsId, MAIN, Statement } from './statement.js';
import { selectStatistic } from './statistics-sql.js';
import { linkOf, tableOf } from './table.js';
import { execute, type RawRow } from './versions.js';
import { relationshipsIn, Visibility } from './visibility.js';

interface RowSource {
  readonly from: Sql;
  readonly filter: Sql;
}

/** Reads rows and not entities, which is two to four times faster. */
export class MikroOrmReader implements Reader {
  private readonly visibility: Visibility;

  constructor(
    readonly em: EntityManager,
    scopes: Scopes,
    private readonly preparedReads?: PreparedReads,
  ) {
    this.visibility = new Visibility(em, scopes);
  }

  async rows(query: RowQuery): Promise<Row[]> {
    const { selection, condition, limit, offset, range } = query;
    const { type } = selection;
    const statement = await this.statement([type], relationshipsOf(query));
    const projection = Projection.of(selection, statement);
    const order = new Order(query.order ?? [], statement);
    const readPosition = range && order.selectPosition();
    const within = [order.beyond(range?.after, 'after'), order.beyond(range?.before, 'before')];
    const cut = sql`${limit === undefined ? NOTHING : limitOf(limit)}${offset ? sql` offset ${param(offset)}` : NOTHING}`;
    const source = this.rowsWhere(type, condition, statement, ...within);
    const page = sql`${statement.selectFrom(source.from)}${source.filter}${order.clause}${cut}`;
    const isCounted = query.wantsTotal && limit !== undefined && tableOf(type).catalogue.dialect.isPostgres;
    const results = await this.run(isCounted ? withTotal(page, limit, source) : page);
    const rows = await projection.read(results, this.em, readPosition);
    const last = isCounted ? rows[limit - 1] : undefined;
    return last ? rows.with(-1, { ...last, total: Number(results.at(-1)?.japi_total) }) : rows;
  }

  async members(edge: Edge, parentIds: readonly string[], limit: number): Promise<Member[]> {
    const statement = await this.statement([], [edge.relationship, ...relationshipsOf(edge)]);
    const projection = Projection.of(edge.selection, statement);
    const order = new Order(edge.order, statement);
    const { from, filter, parent, readParentId } = membersOf(edge, parentIds, statement);
    let select: Sql;
    if (edge.size === undefined) {
      select = sql`${statement.selectFrom(from)}${filter}${order.clause}`;
    } else {
      statement.select(sql`row_number() over (partition by ${parent}${order.clause})`, 'japi_rank');
      statement.select(sql`count(*) over (partition by ${parent})`, 'japi_total');
      const ranked = sql`${statement.selectFrom(from)}${filter}`;
      select = sql`select * from (${ranked}) as ranked where japi_rank <= ${param(edge.size)} order by japi_rank`;
    }
    const results = await this.run(sql`${select}${limitOf(limit)}`);
    const rows = await projection.read(results, this.em);
    return rows.map((row, index) => {
      const result = results[index] ?? {};
      return {
        row,
        parentId: readParentId(result),
        total: edge.size === undefined ? undefined : Number(result.japi_total),
      };
    });
  }

  async counts(edge: Edge, parentIds: readonly string[]): Promise<Map<string, number>> {
    const statement = await this.statement([], [edge.relationship, ...relationshipsIn(edge.condition)]);
    const { from, filter, parent, readParentId } = membersOf(edge, parentIds, statement);
    const total = statement.select(sql`count(*)`);
    const results = await this.run(sql`${statement.selectFrom(from)}${filter} group by ${parent}`);
    return new Map(results.map((result) => [readParentId(result), Number(result[total])]));
  }

  async summary(type: ResourceType, condition: Condition, statistics: readonly Statistic[]): Promise<Summary> {
    const statement = await this.statement([type], relationshipsIn(condition));
    const total = statement.select(sql`count(*)`);
    const readers = statistics.map((each) => [each.attribute.key, selectStatistic(each, statement)] as const);
    const [result = {}] = await this.run(this.selectWhere(type, condition, statement));
    return {
      total: Number(result[total]),
      statistics: Object.fromEntries(readers.map(([key, read]) => [key, read(result)])),
    };
  }

  async view(types: readonly ResourceType[], relationships: readonly RelationshipField[]): Promise<View | undefined> {
    if (this.em.isInTransaction()) return undefined;
    await this.visibility.prepare(types, relationships);
    return this.visibility.view(types, relationships);
  }

  protected async statement(types: ResourceType[], relationships: RelationshipField[] = []): Promise<Statement> {
    await this.visibility.prepare(types, relationships);
    return new Statement(this.em, this.visibility);
  }

  protected selectWhere(type: ResourceType, condition: Condition, statement: Statement): Sql {
    const { from, filter } = this.rowsWhere(type, condition, statement);
    return sql`${statement.selectFrom(from)}${filter}`;
  }

  private rowsWhere(type: ResourceType, condition: Condition, statement: Statement, ...more: Sql[]): RowSource {
    const test = conditionSql(condition, { type, alias: MAIN }, statement);
    const filter = where(this.visibility.ofType(type, MAIN), test, ...more);
    return { from: statement.table(tableOf(type), MAIN), filter };
  }

  protected async run(select: Sql): Promise<RawRow[]> {
    try {
      return await (this.preparedReads?.run(this.em, select) ?? execute(this.em, select, 'all'));
    } catch (error) {
      throw readFailure(error) ?? error;
    }
  }
}

/** Saves a round trip. PostgreSQL runs the count only on reaching the last row of a full page, and keeps the page's order. */
function withTotal(page: Sql, size: number, { from, filter }: RowSource): Sql {
  const total = sql`case when row_number() over () = ${param(size)} then (select count(*) from ${from}${filter}) end`;
  return sql`select *, ${total} as japi_total from (${page}) as page`;
}

function membersOf(
  { relationship, condition }: Edge,
  parentIds: readonly string[],
  statement: Statement,
): RowSource & { parent: Sql; readParentId: RowReader<string> } {
  const { far, parent: model } = linkOf(relationship);
  const { from, farAlias, visible } = statement.traverse(relationship, MAIN);
  const test = conditionSql(condition, { type: relationship.target, alias: MAIN }, statement);
  const needsParent = far.some(({ hasSpellings }) => hasSpellings);
  const [key, alias] = needsParent ? [model.key, statement.alias()] : [far, farAlias];
  const parent = columnsAt(key, alias);
  const readId = selectId(model, key, alias, statement);
  return {
    from: needsParent
      ? sql`${from} join ${statement.table(model, alias)} on ${pairwiseEqual(parent, columnsAt(far, farAlias))}`
      : from,
    filter: where(holdsId(far, farAlias, relationship.owner, parentIds), visible, test),
    parent: joined(parent),
    readParentId: (row) => readId(row) ?? '',
  };
}

function relationshipsOf({ selection, condition, order = [] }: RowQuery): RelationshipField[] {
  const relationships = relationshipsIn(condition);
  for (const { linked } of selection.shapes.values()) relationships.push(...linked);
  for (const { through } of order) relationships.push(...through);
  return relationships;
}
