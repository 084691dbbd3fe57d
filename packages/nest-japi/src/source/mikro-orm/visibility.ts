import { type EntityManager, QueryFlag, raw, Utils } from '@mikro-orm/core';
import { isDeepStrictEqual } from 'node:util';
import type { Condition } from '../../plan/plan.js';
import { familyOf, type RelationshipField, type ResourceType } from '../../schema/resource-type.js';
import type { Scopes, View } from '../data-source.js';
import { tablesBehind } from './changed-tables.js';
import { simpleCondition } from './simple-condition.js';
import { and, FALSE, oneOf, or, param, type Sql, sql, TRUE, tuple } from './sql.js';
import { linkOf, type Table, tableOf } from './table.js';
import { builtSql, entityName, type Metadata, type QueryBuilder, sessionContextOf } from './versions.js';

/**
 * Which rows exist for one request: those that pass the ORM's enabled filters and the caller's scopes.
 * Every table in a statement gets its condition here.
 */
export class Visibility {
  private readonly filters = new Map<Table, object | undefined>();
  private readonly scoped = new Map<ResourceType, readonly object[] | 'none'>();
  private readonly admitted = new Set<ResourceType>();
  private readonly loading = new Map<Table | ResourceType, Promise<unknown>>();
  private readonly subqueries = new Map<Table, Map<object, Sql>>();

  constructor(
    private readonly em: EntityManager,
    private readonly scopes: Scopes,
  ) {}

  /** Filters and scopes may be async, so they are evaluated before a statement is written, each once. */
  prepare(types: readonly ResourceType[], relationships: readonly RelationshipField[]): Promise<unknown> {
    const loads = types.map((type) => this.loadType(type));
    for (const relationship of relationships) {
      const { pivot } = linkOf(relationship);
      loads.push(this.loadType(relationship.target));
      if (pivot) loads.push(this.loadFilter(pivot.table));
    }
    return Promise.all(loads);
  }

  /** All that decides which of the prepared rows the caller sees. */
  view(types: readonly ResourceType[], relationships: readonly RelationshipField[]): View {
    const parts = types.flatMap((type) =>
      familyOf(type).map((member): [Table, unknown] => {
        const isShown = member === type || this.admitted.has(member);
        return [tableOf(member), isShown ? this.conditionsOf(member) : 'none'];
      }),
    );
    for (const { pivot, target, metadata } of relationships.map(linkOf)) {
      if (metadata.where) parts.push([target, metadata.where]);
      if (pivot) parts.push([pivot.table, this.filterOf(pivot.table)]);
    }
    const { schema } = this.em;
    return {
      conditions: [schema, sessionContextOf(this.em), parts.map(([, conditions]) => conditions)],
      tables: parts.flatMap(([table, conditions]) => tablesBehind(table, conditions)),
    };
  }

  /** Whether some rows of the type may be hidden. */
  restricts(type: ResourceType): boolean {
    return this.ofType(type, 'row') !== TRUE;
  }

  /** Whether a condition of the type was more than simple. Ask after `ofType`. */
  needsSubquery(type: ResourceType): boolean {
    return familyOf(type).some((member) => this.subqueries.has(tableOf(member)));
  }

  ofType(type: ResourceType, alias: string): Sql {
    const table = tableOf(type);
    const own = this.conditionsOf(type);
    if (own.length === 0 && type.subtypes.length === 0) return isInstance(table, alias);
    const stricter = type.subtypes.map((subtype) => {
      const conditions = this.admitted.has(subtype) ? this.conditionsOf(subtype) : 'none';
      const subtable = tableOf(subtype);
      return isDeepStrictEqual(conditions, own)
        ? TRUE
        : or(sql`not (${isInstance(subtable, alias)})`, this.meets(subtable, alias, conditions));
    });
    return and(isInstance(table, alias), this.meets(table, alias, own), ...stricter);
  }

  ofTable(table: Table, alias: string): Sql {
    const filter = this.filterOf(table);
    return filter ? this.satisfies(table, alias, filter) : TRUE;
  }

  /** A MikroORM condition. Unless it is simple, the query builder writes it as a subquery, where joins repeat no row. */
  satisfies(table: Table, alias: string, condition: object): Sql {
    const simple = simpleCondition(condition, table, alias, this.em);
    if (simple) return simple;
    const known = this.subqueries.get(table) ?? new Map<object, Sql>();
    const subquery = known.get(condition) ?? this.keysWhere(table, condition);
    this.subqueries.set(table, known.set(condition, subquery));
    return sql`${tuple(table.key.map((column) => column.at(alias)))} in (${subquery})`;
  }

  private keysWhere(table: Table, condition: object): Sql {
    const repository = this.em.getRepository(entityName(table.meta)) as unknown as {
      createQueryBuilder(alias: string): QueryBuilder & { unsetFlag(flag: QueryFlag): unknown };
    };
    const key = table.key.map((column) => raw(column.at('v').text));
    const builder = repository.createQueryBuilder('v').withSchema(this.em.schema).select(key);
    // The ORM has converted the values of its filters already, and a custom type need not bear that twice.
    if (condition === this.filters.get(table)) builder.unsetFlag(QueryFlag.CONVERT_CUSTOM_TYPES);
    return builtSql(builder.where(withEmptyOrFalse(condition, table.meta) as object));
  }

  private meets(table: Table, alias: string, conditions: readonly object[] | 'none'): Sql {
    return conditions === 'none' ? FALSE : and(...conditions.map((each) => this.satisfies(table, alias, each)));
  }

  private conditionsOf(type: ResourceType): readonly object[] | 'none' {
    const [filter, scopes] = [this.filterOf(tableOf(type)), type.hasRules ? (this.scoped.get(type) ?? 'none') : []];
    return filter && scopes !== 'none' ? [filter, ...scopes] : scopes;
  }

  private loadType(type: ResourceType): Promise<unknown> {
    if (!type.hasRules && type.subtypes.length === 0) return this.loadFilter(tableOf(type));
    return this.once(type, () => this.loadFamily(type));
  }

  private async loadFamily(type: ResourceType): Promise<void> {
    for (const member of familyOf(type)) {
      if (member !== type && !(await this.scopes.admits(member))) continue;
      if (member !== type) this.admitted.add(member);
      // Scopes first: they run the type's guards, which may set the parameters of its filters.
      this.scoped.set(member, await this.scopes.scopesOf(member));
      await this.loadFilter(tableOf(member));
    }
  }

  private loadFilter(table: Table): Promise<unknown> {
    return this.once(table, () =>
      this.em.applyFilters(entityName(table.meta), {}, {}, 'read').then((filter: unknown) => {
        const isEmpty = typeof filter !== 'object' || filter === null || Reflect.ownKeys(filter).length === 0;
        this.filters.set(table, isEmpty ? undefined : filter);
      }),
    );
  }

  private once(key: Table | ResourceType, load: () => Promise<void>): Promise<unknown> {
    let loading = this.loading.get(key);
    if (!loading) this.loading.set(key, (loading = load()));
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

/** MikroORM 6 drops `$or: []`, so `{ $or: teams.map(…) }` would give every row to a caller with no team. */
function withEmptyOrFalse(condition: unknown, meta: Metadata): unknown {
  if (Array.isArray(condition)) return condition.map((each) => withEmptyOrFalse(each, meta));
  if (!Utils.isPlainObject<Record<string, unknown>>(condition)) return condition;
  // Spread first, because a raw fragment as a key may be a symbol.
  const copy = { ...condition };
  for (const [key, value] of Object.entries(condition)) {
    const subject = key.startsWith('$') ? meta : meta.relations.find(({ name }) => name === key)?.targetMeta;
    const isEmptyOr = key === '$or' && Array.isArray(value) && value.length === 0;
    if (isEmptyOr) copy[key] = [{ [meta.primaryKeys[0] ?? '']: { $in: [] } }];
    else if (subject) copy[key] = withEmptyOrFalse(value, subject);
  }
  return copy;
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
