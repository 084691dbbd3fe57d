// As many resources as RESOURCES says, each with ten attributes and two relationships, in a chain.
import { EntitySchema, MikroORM } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { Module } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Attribute, BaseSchema, JsonApiModule, Relation, Schema } from 'nest-japi';
import { z } from 'zod';
import { serve } from '../support/serve.js';

const count = Number(process.env.RESOURCES);
const attributes = Array.from({ length: 10 }, (_, index) => `text${index}`);
const around = <Item>(items: readonly Item[], index: number): Item => items.at(index % count) as Item;

const entities: EntitySchema[] = Array.from({ length: count }, (_, index) => {
  return new EntitySchema<Record<string, unknown>>({
    name: `Thing${index}`,
    properties: {
      id: { type: 'integer', primary: true },
      ...Object.fromEntries(attributes.map((name) => [name, { type: 'string' }])),
      parent: { kind: 'm:1', entity: () => around(entities, index - 1), nullable: true },
      children: { kind: '1:m', entity: () => around(entities, index + 1), mappedBy: 'parent' },
    },
  } as never);
});

const schemas: (new () => BaseSchema)[] = entities.map((entity, index) => {
  const schema = class extends BaseSchema {};
  const decorate = (decorator: unknown, name: string): void => {
    (decorator as PropertyDecorator)(schema.prototype, name);
  };
  for (const name of attributes) decorate(Attribute({ validate: z.string().max(255) }), name);
  decorate(Relation({ schema: () => around(schemas, index - 1) }), 'parent');
  decorate(Relation({ schema: () => around(schemas, index + 1), many: true }), 'children');
  Schema({ jsonapiType: `things-${index}`, entity })(schema);
  return schema;
});

@Module({
  imports: [
    MikroOrmModule.forRoot({ driver: SqliteDriver, dbName: ':memory:', entities }),
    JsonApiModule.forRoot(),
    ...schemas.map((schema) => JsonApiModule.forFeature({ schemas: { schema } })),
  ],
})
class ManyResourcesModule {}

await serve(ManyResourcesModule, async (app) => {
  // One table is enough to show that the last resource answers.
  const columns = ['id', 'parent_id', ...attributes].join(', ');
  await app
    .get(MikroORM)
    .em.getConnection()
    .execute(`create table thing${count - 1} (${columns})`);
  if (process.env.SWAGGER)
    SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
});
