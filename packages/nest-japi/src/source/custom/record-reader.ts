import type { Condition, Selection } from '../../plan/plan.js';
import type { RequestContext } from '../../schema/options.js';
import type { ResourceSource, SourceFilter, SourcePage, SourceQuery } from '../../schema/resource-source.js';
import type { ResourceType } from '../../schema/resource-type.js';
import { wireValueOf } from '../../schema/wire-value.js';
import type { Reader, Row, RowQuery, Scopes, Summary, View } from '../data-source.js';
import { findInMemory, meetsAll, valueOf } from './in-memory.js';
import { scopeFilters, searchFor, sortFor } from './source-query.js';

/** The instance of the source that serves a request. */
export type SourceResolver = (request: unknown) => Promise<ResourceSource<object>>;

/** Reads the records of a custom source. Its relationships are all crossings, which never reach it. */
export class RecordReader implements Reader {
  protected readonly context: RequestContext;
  private readonly totals = new Map<Condition, number | undefined>();

  constructor(
    private readonly resolve: SourceResolver,
    private readonly scopes: Scopes,
  ) {
    this.context = { request: scopes.request };
  }

  async rows({ selection, condition, order = [], offset = 0, limit = Infinity }: RowQuery): Promise<Row[]> {
    const { type } = selection;
    const { records, total } = await this.find(type, condition, { sort: sortFor(order, type), offset, limit });
    this.totals.set(condition, total);
    return records.map((record) => rowOf(record, selection));
  }

  async summary(type: ResourceType, condition: Condition): Promise<Summary> {
    const total =
      this.totals.get(condition) ?? (await this.find(type, condition, { sort: [], offset: 0, limit: 1 })).total;
    if (total === undefined)
      throw new Error(`The source of ${type.className} gives no total. Give one, or set total: false.`);
    return { total, statistics: {} };
  }

  members(): never {
    throw new Error('A custom source has no relationships of its own.');
  }

  counts(): never {
    return this.members();
  }

  async view(types: readonly ResourceType[]): Promise<View> {
    return { conditions: await Promise.all(types.map((type) => this.scopeOf(type))), tables: types.map(recordsOf) };
  }

  protected source(): Promise<ResourceSource<object>> {
    return this.resolve(this.scopes.request);
  }

  protected async scopeOf(type: ResourceType): Promise<SourceFilter[] | 'none'> {
    const scopes = await this.scopes.scopesOf(type);
    return scopes === 'none' ? scopes : scopes.flatMap((scope) => scopeFilters(scope, type));
  }

  protected async find(
    type: ResourceType,
    condition: Condition,
    page: Omit<SourceQuery, 'filters'>,
  ): Promise<SourcePage<object>> {
    const { ids, filters } = searchFor(condition, type);
    const scope = await this.scopeOf(type);
    // A source might read an empty list as no filter at all.
    if (
      scope === 'none' ||
      ids?.length === 0 ||
      scope.some(({ value }) => Array.isArray(value) && value.length === 0)
    ) {
      return { records: [], total: 0 };
    }
    const source = await this.source();
    const query = { ...page, filters: [...scope, ...filters] };
    if (ids) {
      const found = await source.findByIds(ids, this.context);
      const byId = new Map(found.map((record) => [idOfRecord(type, record), record]));
      return findInMemory(
        ids.flatMap((id) => byId.get(id) ?? []),
        query,
      );
    }
    const found = await source.findMany(query, this.context);
    if (found.records.length > page.limit)
      throw new Error(`The source of ${type.className} gave more records than the limit.`);
    if (!found.records.every((record) => meetsAll(record, scope))) {
      throw new Error(`The source of ${type.className} gave a record outside the scope. It must apply every filter.`);
    }
    return found;
  }
}

export function recordsOf({ name }: ResourceType): string {
  return `source ${name}`;
}

export function idOfRecord({ model, className }: ResourceType, record: object): string {
  const name = model.key[0]?.name ?? 'id';
  const id = valueOf(record, name);
  if (typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint') return String(id);
  throw new Error(`The source of ${className} gave a record with no "${name}".`);
}

function rowOf(record: object, { type, shapes }: Selection): Row {
  const attributes: Record<string, unknown> = {};
  for (const { key, options, property } of shapes.get(type)?.attributes ?? []) {
    attributes[key] = wireValueOf(valueOf(record, property.name), options, property.type);
  }
  return { type, id: idOfRecord(type, record), attributes, linkage: {}, entity: record };
}
