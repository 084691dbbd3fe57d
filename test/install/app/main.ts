// A user's app on the current stack, which serves a resource.
import 'reflect-metadata';
import { EntitySchema, MikroORM } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { ClassSerializerInterceptor, Module, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Attribute, BaseSchema, JsonApiModule, Schema } from 'nest-japi';
import assert from 'node:assert/strict';
import { z } from 'zod';

class Genre {
  id!: number;
  name!: string;
}

const genres = new EntitySchema<Genre>({
  class: Genre,
  properties: { id: { type: 'integer', primary: true }, name: { type: 'string' } },
});

@Schema({ jsonapiType: 'genres', entity: Genre })
class GenreSchema extends BaseSchema<Genre> {
  @Attribute({ validate: z.string().min(1).max(120) }) name!: string;
}

@Module({
  imports: [
    MikroOrmModule.forRoot({ driver: SqliteDriver, dbName: ':memory:', entities: [genres] }),
    JsonApiModule.forRoot(),
    JsonApiModule.forFeature({ schemas: { schema: GenreSchema } }),
  ],
})
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
// Most apps have these two, and they must change no answer.
app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true, transform: true }));
app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
await app.get(MikroORM).schema.create();
await app.listen(0, '127.0.0.1');
const url = `${await app.getUrl()}/genres`;

const create = (name: string) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/vnd.api+json' },
    body: JSON.stringify({ data: { type: 'genres', attributes: { name } } }),
  });
assert.deepEqual(
  [(await create('Jazz')).status, (await create('Rock')).status, (await create('')).status],
  [201, 201, 422],
);

const found = (await (await fetch(`${url}?filter[name][startsWith]=ja`)).json()) as { data: unknown };
assert.deepEqual(found.data, [{ type: 'genres', id: '1', attributes: { name: 'Jazz' }, links: { self: '/genres/1' } }]);
assert.match(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())), /"maxLength":120/);
await app.close();
