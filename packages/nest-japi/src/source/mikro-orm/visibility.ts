import { type EntityManager, raw } from '@mikro-orm/core';
import { isDeepStrictEqual } from 'node:util';
import type { Condition } from '../../plan/plan.js';
import { familyOf, type RelationshipField, type ResourceType } from '../../schema/resource-type.js';
import { and, oneOf, or, param, type Sql, sql, TRUE, tuple } from './sql.js';
import { linkOf, type Table, tableOf } from './table.js';
import { builtSql, entityName, type QueryBuilder } from './versions.js';

/** Which rows exist for one request: those that pass the ORM's enabled filters. Every table in a statement asks here. */
export class Visibility {
  private readonly filters = new Map<Table, object | undefined>();
  private readonly loading = new Map<Table, Promise<void>>();

  constructor(private readonly em: EntityManager) {}

  /** Filters may be async, so they are evaluated before a statement is written, once for each entity. */
  async prepare(types: readonly ResourceType[], relationships: readonly RelationshipField[]): Promise<void> {
    const reached = [...types, ...relationships.map(({ target }) => target)].flatMap(familyOf).map(tableOf);
    const pivots = relationships.flatMap((relationship) => linkOf(relationship).pivot?.table ?? []);
    await Promise.all([...reached, ...pivots].map((table) => this.load(table)));
  }

  /** Whether some rows of the type may be hidden. */
  restricts(type: ResourceType): boolean {
    return familyOf(type).some((member) => this.filterOf(tableOf(member)) !== undefined);
  }

  ofType(type: ResourceType, alias: string): Sql {
    const table = tableOf(type);
    const stricter = type.subtypes
      .map(tableOf)
      .filter((subtable) => !isDeepStrictEqual(this.filterOf(subtable), this.filterOf(table)))
      .map((subtable) => or(sql`not (${isInstance(subtable, alias)})`, this.ofTable(subtable, alias)));
    return and(isInstance(table, alias), this.ofTable(table, alias), ...stricter);
  }

  ofTable(table: Table, alias: string): Sql {
    const filter = this.filterOf(table);
    return filter ? this.satisfies(table, alias, filter) : TRUE;
  }

  /** A MikroORM condition. The repository's query builder writes it as a subquery, where its joins repeat no row. */
  satisfies(table: Table, alias: string, condition: object): Sql {
    const repository = this.em.getRepository(entityName(table.meta)) as unknown as {
      createQueryBuilder(alias: string): QueryBuilder;
    };
    const key = table.key.map((column) => raw(column.at('v').text));
    const query = repository.createQueryBuilder('v').withSchema(this.em.schema).select(key).where(condition);
    return sql`${tuple(table.key.map((column) => column.at(alias)))} in (${builtSql(query)})`;
  }

  private load(table: Table): Promise<void> {
    let loading = this.loading.get(table);
    if (!loading) {
      loading = this.em.applyFilters(entityName(table.meta), {}, {}, 'read').then((filter: unknown) => {
        const isEmpty = typeof filter !== 'object' || filter === null || Reflect.ownKeys(filter).length === 0;
        this.filters.set(table, isEmpty ? undefined : filter);
      });
      this.loading.set(table, loading);
    }
    return loading;
  }

  private filterOf(table: Table): object | undefined {
    if (!this.filters.has(table)) throw new Error(`The filters of ${table.name} were not prepared.`);
    return this.filters.get(table);
  }
}

export function relationshipsIn(condition: Condition): RelationshipField[] {
  if ('operands' in condition) return condition.operands.flatMap(relationshipsIn);
  if (condition.kind === 'not') return relationshipsIn(condition.operand);
  if (condition.kind === 'related') return [condition.relationship, ...relationshipsIn(condition.condition)];
  return condition.kind === 'memberOf' ? [condition.relationship] : [];
}

function isInstance(table: Table, alias: string): Sql {
  if (!table.parent) return TRUE;
  const values = table.family.flatMap(({ meta }) => meta.discriminatorValue ?? []);
  const discriminator = table.catalogue.dialect.identifier(`${alias}.${table.discriminator ?? ''}`);
  return oneOf(
    [discriminator],
    values.map((value) => [param(value)]),
  );
}
