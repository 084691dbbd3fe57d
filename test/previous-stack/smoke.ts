import 'reflect-metadata';
import { ClassSerializerInterceptor } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { IdempotencyRecord, JsonApiModule } from 'nest-japi';
import { checkErrors, checkOpenApi, checkReads, checkWrites } from './checks';
import { seed } from './database';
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
import { checkLoadHook, Drawer, Letter, LetterSchema } from './letters';
import { AuthorSchema, BookResource, TopicSchema } from './resources';
import { checkBatchedAdds, checkCache, checkDebug, checkDefinitions, checkScope, checkSource } from './shop-checks';
import { Shop, shopModules, Till } from './shops';
import { type Platform, withApp } from './with-app';

// MikroORM 6 stores local time by default, which a machine on UTC would hide.
process.env.TZ = 'America/New_York';

function smokeBooks(platform: Platform): Promise<void> {
  const entities = [Author, Book, Topic, Diary, Note, Bill, IdempotencyRecord];
  const imports = [
    JsonApiModule.forRoot({ operations: true, idempotency: true }),
    JsonApiModule.forFeature({ resource: BookResource }),
    JsonApiModule.forFeature({ schemas: { schema: AuthorSchema } }),
    JsonApiModule.forFeature({ schemas: { schema: TopicSchema }, disabledMethods: ['deleteOne'] }),
    JsonApiModule.forFeature({ schemas: { schema: DiarySchema } }),
    JsonApiModule.forFeature({ resource: NoteResource }),
    JsonApiModule.forFeature({ resource: BillResource }),
  ];
  const providers = [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }];
  return withApp({ platform, entities, imports, providers }, async ({ app, orm, client }) => {
    await seed(orm.em.fork());
    const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    checkOpenApi(document);
    for (const check of [checkReads, checkErrors, checkWrites]) await check(client);
    for (const check of [checkAccess, checkHooks, checkOperations, checkIfMatch, checkIdempotency]) await check(client);
    await checkOperationsExample(client, document);
  });
}

function smokeShops(platform: Platform): Promise<void> {
  return withApp({ platform, entities: [Shop, Till], imports: shopModules() }, async (running) => {
    for (const check of [checkBatchedAdds, checkDebug, checkDefinitions, checkSource, checkScope, checkCache])
      await check(running);
  });
}

function smokeLetters(platform: Platform): Promise<void> {
  const imports = [JsonApiModule.forRoot(), JsonApiModule.forFeature({ schemas: { schema: LetterSchema } })];
  return withApp({ platform, entities: [Drawer, Letter], imports }, checkLoadHook);
}

async function smoke(): Promise<void> {
  for (const platform of ['express', 'fastify'] as const) {
    await smokeBooks(platform);
    await smokeShops(platform);
    await smokeLetters(platform);
    console.log(
      `ok: Node ${process.version}, ${platform}, ${process.env.TEST_DATABASE_URL?.split(':')[0] || 'sqlite'}`,
    );
  }
}

void smoke();
