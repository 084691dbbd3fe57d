import 'reflect-metadata';
import { MikroORM } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { Module } from '@nestjs/common';
import { type AbstractHttpAdapter, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { IdempotencyRecord, JsonApiModule } from 'nest-japi';
import { checkErrors, checkOpenApi, checkReads, checkWrites } from './checks';
import { Client } from './client';
import { createDatabase, seed } from './database';
import { Bill, BillResource, Diary, DiarySchema, Note, NoteResource } from './diaries';
import {
  checkAccess,
  checkHooks,
  checkIdempotency,
  checkIfMatch,
  checkOperations,
  checkOperationsExample,
} from './diary-checks';
import { Author, Book, Topic } from './entities';
import { AuthorSchema, BookResource, TopicSchema } from './resources';

const server = process.env.TEST_DATABASE_URL;

// MikroORM 6 stores local time by default, which a machine on UTC would hide.
process.env.TZ = 'America/New_York';

async function smoke(adapter: AbstractHttpAdapter): Promise<void> {
  const database = await createDatabase(server);

  @Module({
    imports: [
      MikroOrmModule.forRoot({
        ...database.options,
        entities: [Author, Book, Topic, Diary, Note, Bill, IdempotencyRecord],
      }),
      JsonApiModule.forRoot({ operations: true, idempotency: true }),
      JsonApiModule.forFeature({ resource: BookResource }),
      JsonApiModule.forFeature({ schemas: { schema: AuthorSchema } }),
      JsonApiModule.forFeature({ schemas: { schema: TopicSchema }, disabledMethods: ['deleteOne'] }),
      JsonApiModule.forFeature({ schemas: { schema: DiarySchema } }),
      JsonApiModule.forFeature({ resource: NoteResource }),
      JsonApiModule.forFeature({ resource: BillResource }),
    ],
  })
  class AppModule {}

  try {
    const app = await NestFactory.create(AppModule, adapter, { logger: ['error', 'warn'], abortOnError: false });
    try {
      const orm = app.get(MikroORM);
      await orm.schema.createSchema();
      await seed(orm.em.fork());
      const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
      checkOpenApi(document);
      await app.listen(0, '127.0.0.1');
      const client = new Client(await app.getUrl());
      for (const check of [checkReads, checkErrors, checkWrites]) await check(client);
      for (const check of [checkAccess, checkHooks, checkOperations, checkIfMatch, checkIdempotency])
        await check(client);
      await checkOperationsExample(client, document);
    } finally {
      await app.close();
    }
  } finally {
    await database.drop();
  }
  console.log(`ok: Node ${process.version}, ${adapter.getType()}, ${server?.split(':')[0] || 'sqlite'}`);
}

smoke(new ExpressAdapter())
  .then(() => smoke(new FastifyAdapter()))
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  });
