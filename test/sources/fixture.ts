// Shops are entities. Their cities and the reviews of them are records of custom sources.
import { EntitySchema } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import {
  Attribute,
  BaseResource,
  BaseSchema,
  type DeleteContext,
  findInMemory,
  type HookContext,
  IdempotencyRecord,
  type Policy,
  type PolicyContext,
  type Related,
  Relation,
  Resource,
  type ResourceSource,
  Schema,
  type SourceQuery,
  type SourceSupport,
} from 'nest-japi';
import { z } from 'zod';
import type { AppOptions } from '../support/start-app.js';

export class Shop {
  id!: number;
  name!: string;
  cityCode?: string | null;
  secret!: boolean;
}

const shopEntity = () =>
  new EntitySchema({
    class: Shop,
    properties: {
      id: { type: 'integer', primary: true },
      name: { type: 'string' },
      cityCode: { type: 'string', nullable: true },
      secret: { type: 'boolean', default: false },
    },
  });

export const data = { cities: [] as any[], reviews: [] as any[], calls: [] as string[], hooks: [] as string[] };

export function reset() {
  data.cities = [
    { code: 'lis', name: 'Lisbon', people: 545, favourites: [2, 1, 3] },
    { code: 'a/b', name: 'Porto', people: 231, favourites: [] },
    { code: 'far', name: 'Faro', people: null },
  ];
  data.reviews = [
    { id: 1, owner: 'ann', stars: 5, shop: 1, city: 'lis', note: 'n1', at: new Date('2021-01-01') },
    { id: 2, owner: 'ann', stars: 2, shop: 1, city: 'far', note: 'n2', at: new Date('2021-02-01') },
    { id: 3, owner: 'bob', stars: 4, shop: 2, city: 'lis', note: 'n3', at: new Date('2021-03-01') },
    { id: 4, owner: 'ann', stars: 3, shop: 3, city: null, note: 'n4', at: new Date('2021-04-01') },
  ];
  data.calls = [];
  data.hooks = [];
}

@Injectable()
export class CitySource implements ResourceSource {
  static supports: SourceSupport = { filters: { name: ['in', 'contains'], people: ['gt', 'null'] }, sorts: ['name'] };

  findMany(query: SourceQuery) {
    data.calls.push('cities many');
    return findInMemory(data.cities, query);
  }

  findByIds(ids: readonly string[]) {
    data.calls.push(`cities ${ids.join()}`);
    return data.cities.filter(({ code }) => ids.includes(code));
  }
}

@Injectable()
export class ReviewSource implements ResourceSource {
  static supports: SourceSupport = {
    filters: { shop: ['in'], city: ['in'], stars: ['gte', 'nin'], at: ['lt'] },
    sorts: ['id', 'stars'],
    scopes: ['owner'],
  };

  findMany(query: SourceQuery, { request }: PolicyContext) {
    data.calls.push('reviews many');
    return findInMemory(data.reviews, request.headers['x-sloppy'] ? { ...query, filters: [] } : query);
  }

  findByIds(ids: readonly string[]) {
    return data.reviews.filter(({ id }) => ids.includes(String(id)));
  }

  create(values: object) {
    const review = { ...values, id: Math.max(...data.reviews.map(({ id }) => id)) + 1 };
    data.reviews.push(review);
    return review;
  }

  update(id: string, changes: object) {
    data.calls.push(`update ${id} ${JSON.stringify(changes)}`);
    Object.assign(
      data.reviews.find((review) => String(review.id) === id),
      changes,
    );
  }

  delete(id: string) {
    data.reviews = data.reviews.filter((review) => String(review.id) !== id);
  }
}

@Schema({ jsonapiType: 'cities' })
export class CitySchema extends BaseSchema {
  @Attribute({ dataKey: 'code' }) id!: string;
  @Attribute({ validate: z.string() }) name!: string;
  @Attribute({ validate: z.number().int().nullable(), dataKey: 'people' }) thousands!: number | null;
  @Relation({ schema: () => ShopSchema, many: true, inverse: 'city' }) shops!: ShopSchema[];
  @Relation({ schema: () => ShopSchema, many: true }) favourites!: ShopSchema[];
  @Relation({ schema: () => ReviewSchema, many: true, inverse: 'city' }) reviews!: ReviewSchema[];
}

@Schema({ jsonapiType: 'shops', entity: Shop })
export class ShopSchema extends BaseSchema<Shop> {
  @Attribute({ validate: z.string() }) name!: string;
  @Relation({ schema: () => CitySchema, dataKey: 'cityCode' }) city?: Related<CitySchema> | null;
  @Relation({ schema: () => ReviewSchema, many: true, inverse: 'shop' }) reviews!: ReviewSchema[];
}

@Schema({ jsonapiType: 'reviews' })
export class ReviewSchema extends BaseSchema {
  @Attribute({ validate: z.number() }) id!: number;
  @Attribute({ validate: z.string() }) owner!: string;
  @Attribute({ validate: z.number().int().min(1).max(5) }) stars!: number;
  @Attribute({ validate: z.string().optional() }) note?: string;
  @Attribute({ validate: z.date().optional() }) at?: Date;
  @Relation({ schema: () => ShopSchema, required: true }) shop!: Related<ShopSchema>;
  @Relation({ schema: () => CitySchema }) city?: Related<CitySchema> | null;
}

@Injectable()
export class ReviewPolicy implements Policy {
  scope({ request }: PolicyContext) {
    return { [request.headers['x-property'] ?? 'owner']: request.headers['x-user'] ?? 'ann' };
  }

  hiddenFields({ request }: PolicyContext) {
    return request.headers['x-user'] === 'bob' ? ['note'] : [];
  }

  allows(action: string, review: any) {
    return action !== 'delete' || review.stars > 2;
  }
}

@Injectable()
class ShopPolicy implements Policy<Shop> {
  scope() {
    return { secret: false };
  }
}

@Resource({ schemas: { schema: ReviewSchema }, source: ReviewSource, policy: ReviewPolicy })
class ReviewResource extends BaseResource {
  override beforeUpdate(review: any) {
    if (review.note === 'refuse') throw new Error('refused');
  }

  override beforeDelete(review: any, context: DeleteContext) {
    if (review.id !== 4) return;
    review.note = 'withdrawn';
    context.keepRow();
  }

  override afterCommit(review: any, { action }: HookContext) {
    data.hooks.push(`${action} ${review.id}`);
  }
}

export function shops(cities: object = {}, reviews: object = {}): AppOptions {
  return {
    entities: [shopEntity(), IdempotencyRecord],
    root: { operations: true, idempotency: true, limits: { listValues: 3 } },
    features: [
      { schemas: { schema: ShopSchema }, policy: ShopPolicy },
      { schemas: { schema: CitySchema }, source: CitySource, ...cities },
      { resource: ReviewResource, ...reviews },
    ],
    async seed({ em }) {
      const rows = [
        { name: 'Bakery', cityCode: 'lis', secret: false },
        { name: 'Cellar', cityCode: 'lis', secret: false },
        { name: 'Den', cityCode: 'a/b', secret: true },
        { name: 'Export', cityCode: null, secret: false },
        { name: 'Fish', cityCode: 'a/b', secret: false },
      ];
      await em.fork().insertMany(Shop, rows);
    },
  };
}
