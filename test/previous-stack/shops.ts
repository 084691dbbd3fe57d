// Schemas as data, a custom source, a cache and a simple scope, in an app with `debug`, which shows the SQL.
import { Collection, Entity, ManyToOne, OneToMany, PrimaryKey, Property, type Rel } from '@mikro-orm/core';
import { type DynamicModule, Injectable } from '@nestjs/common';
import {
  Attribute,
  BaseSchema,
  defineSchema,
  findInMemory,
  JsonApiModule,
  type Policy,
  type PolicyContext,
  readSchemas,
  type ResourceSource,
  Schema,
  type SourceQuery,
  type SourceSupport,
} from 'nest-japi';
import { join } from 'node:path';
import { z } from 'zod';

@Entity()
export class Shop {
  @PrimaryKey() id!: number;
  @Property() name!: string;
  @Property({ type: 'string', nullable: true }) motto?: string | null;
  @Property() currencyCode!: string;
  @OneToMany(() => Till, (till) => till.shop) tills = new Collection<Till>(this);
}

@Entity()
export class Till {
  @PrimaryKey() id!: number;
  @Property() cash!: number;
  @ManyToOne(() => Shop) shop!: Rel<Shop>;
}

const TillSchema = defineSchema({
  jsonapiType: 'tills',
  entity: Till,
  attributes: { cash: { type: 'integer', minimum: 0, default: 10 } },
  relationships: { shop: { schema: 'shops' } },
});

@Injectable()
class OwnTills implements Policy<Till> {
  scope({ request }: PolicyContext) {
    return { shop: Number(request.headers['x-shop'] ?? 1) };
  }
}

interface Currency {
  id: string;
  name: string;
}

@Schema({ jsonapiType: 'currencies' })
class CurrencySchema extends BaseSchema<Currency> {
  @Attribute({ validate: z.string() }) name!: string;
}

@Injectable()
class CurrencySource implements ResourceSource<Currency> {
  static readonly supports: SourceSupport = { filters: { name: ['in'] }, sorts: ['name'] };
  private readonly all = [
    { id: 'EUR', name: 'Euro' },
    { id: 'NOK', name: 'Krone' },
  ];

  findMany(query: SourceQuery) {
    return findInMemory(this.all, query);
  }

  findByIds(ids: readonly string[]) {
    return this.all.filter(({ id }) => ids.includes(id));
  }
}

export function shopModules(): DynamicModule[] {
  const [ShopSchema] = readSchemas(join(__dirname, '../shops.yaml'));
  return [
    JsonApiModule.forRoot({ operations: true, debug: true }),
    JsonApiModule.forFeature({ schemas: { schema: ShopSchema }, cache: true }),
    JsonApiModule.forFeature({ schemas: { schema: TillSchema }, policy: OwnTills }),
    JsonApiModule.forFeature({ schemas: { schema: CurrencySchema }, source: CurrencySource }),
  ];
}
