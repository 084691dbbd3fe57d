// The music store as a process of its own. It tells its parent what happens to each request that has an `X-Name`, and
// stops such a request in the hook that `X-Hold` names, until the parent sends that name back.
import KeyvRedis from '@keyv/redis';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { type BeforeApplicationShutdown, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import Keyv from 'keyv';
import { BaseResource, type HookContext, IdempotencyRecord, JsonApiModule, Resource } from 'nest-japi';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { databaseOptions } from '../../fixtures/database.js';
import { musicStoreEntities } from '../../fixtures/music-store/entities.js';
import { musicStoreSchemas } from '../../fixtures/music-store/schemas.js';
import { until } from './until.js';

const { DATABASE_URL, PLATFORM, POOL_SIZE, CACHE_NAMESPACE: namespace, TEST_REDIS_URL } = process.env;
const cacheStore = namespace ? new Keyv(new KeyvRedis(TEST_REDIS_URL), { namespace }) : undefined;
const tell = (event: string, detail?: string) => process.send?.({ event, detail });
const held = new Map<unknown, (value?: unknown) => void>();

process.on('message', (name) => held.get(name)?.());
process.on('disconnect', () => process.exit(1));

async function pass(hook: string, { request: { headers } }: HookContext) {
  const name = headers['x-name'];
  if (headers['x-hold'] !== hook || held.has(name)) return;
  await new Promise((resolve) => {
    held.set(name, resolve);
    tell(`held ${name}`);
  });
}

const features = musicStoreSchemas.map((schema) => {
  @Resource({ schemas: { schema }, cache: cacheStore !== undefined })
  class HoldingResource extends BaseResource {
    override afterCreate(_: object, context: HookContext) {
      return pass('afterCreate', context);
    }

    override beforeUpdate(_: object, context: HookContext) {
      return pass('beforeUpdate', context);
    }

    override afterUpdate(_: object, context: HookContext) {
      return pass('afterUpdate', context);
    }

    override afterDelete(_: object, context: HookContext) {
      return pass('afterDelete', context);
    }

    override afterCommit(_: object, context: HookContext) {
      return pass('afterCommit', context);
    }
  }
  return JsonApiModule.forFeature({ resource: HoldingResource });
});

@Module({
  imports: [
    MikroOrmModule.forRoot({
      ...(await databaseOptions(DATABASE_URL)),
      entities: [...musicStoreEntities(), IdempotencyRecord],
      pool: { max: Number(POOL_SIZE) },
    }),
    JsonApiModule.forRoot({ operations: true, idempotency: true, cacheStore }),
    ...features,
  ],
})
class StoreModule implements BeforeApplicationShutdown {
  beforeApplicationShutdown() {
    void until(() => !server.listening).then(() => tell('stopped listening'));
  }
}

const log = (...parts: unknown[]) => tell('log', parts.join('\n'));
const adapter = PLATFORM === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
const app = await NestFactory.create(StoreModule, adapter, { logger: { log: () => undefined, warn: log, error: log } });
const server: Server = app.getHttpServer();

server.prependListener('request', ({ headers: { 'x-name': name } }: IncomingMessage, response: ServerResponse) => {
  if (typeof name !== 'string') return;
  tell(`received ${name}`);
  response.once('close', () => tell(`closed ${name}`));
});
await app.enableShutdownHooks().listen(0, '127.0.0.1');
tell('listening', await app.getUrl());
