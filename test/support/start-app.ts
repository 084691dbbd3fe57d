import { MikroORM, type Options } from '@mikro-orm/core';
import { getMikroORMToken, MikroOrmModule } from '@mikro-orm/nestjs';
import { type INestApplication, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { type JsonApiFeatureOptions, JsonApiModule, type JsonApiOptions } from 'nest-japi';
import { databaseOptions } from '../fixtures/database.js';
import { createClient } from './client.js';
import { watchResponses } from './response-check/watch.js';
import { createTestDatabase, exactText } from './test-database.js';

export const PLATFORMS = ['express', 'fastify'] as const;

export interface AppOptions extends ModuleMetadata {
  entities: Options['entities'];
  orm?: Record<string, any>;
  /** `false` when `imports` has a root module of its own. */
  root?: JsonApiOptions | false;
  /** A schema class stands for a feature with no other options. */
  features?: (JsonApiFeatureOptions | (abstract new () => any))[];
  platform?: (typeof PLATFORMS)[number];
  /** What `main.ts` would do before `listen`. */
  setup?: (app: INestApplication) => unknown;
  seed?: (orm: MikroORM) => Promise<unknown>;
  /** Why the app's responses are not to be held against its OpenAPI document and the official JSON Schema. */
  unchecked?: string;
}

export type TestApp = Awaited<ReturnType<typeof startApp>>;

/** A listening app on a database of its own. */
export async function startApp(options: AppOptions) {
  const { entities, root = {}, features = [], imports = [], platform = process.env.TEST_PLATFORM } = options;
  const database = await createTestDatabase();
  const queries: string[] = [];
  const logs: string[] = [];
  const onQuery = (sql: string) => (queries.push(sql), sql);

  @Module({
    imports: [
      MikroOrmModule.forRoot({
        ...(await databaseOptions(database.url)),
        ...exactText,
        entities,
        onQuery,
        ...options.orm,
      }),
      ...(root ? [JsonApiModule.forRoot(root)] : []),
      ...features.map((each) =>
        JsonApiModule.forFeature(typeof each === 'function' ? { schemas: { schema: each } } : each),
      ),
      ...imports,
    ],
    controllers: options.controllers,
    providers: options.providers,
  })
  class TestModule {}

  const log = (...parts: unknown[]) => {
    logs.push(parts.join('\n'));
    if (process.env.TEST_LOG) console.error(...parts);
  };
  const logger = { log: () => undefined, warn: log, error: log };
  const adapter = platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(TestModule, adapter, { logger, abortOnError: false }).catch(
    async (error: unknown) => {
      await database.drop();
      throw error;
    },
  );
  const orm = app.get<MikroORM>(options.orm?.contextName ? getMikroORMToken(options.orm.contextName) : MikroORM);
  const close = async () => {
    await app.close();
    await database.drop();
  };
  try {
    await orm.schema.create();
    await options.seed?.(orm);
    await options.setup?.(app);
    watchResponses(app, options);
    await app.listen(0, '127.0.0.1');
  } catch (error) {
    await close();
    throw error;
  }

  return {
    ...createClient(await app.getUrl()),
    app,
    orm,
    /** Warnings and errors. */
    logs,
    close,
    /** The SQL statements that the work causes, with `?` for values. */
    async queriesOf(work: () => Promise<unknown>) {
      queries.length = 0;
      await work();
      return [...queries];
    },
  };
}

/** Starts an app before the tests of the enclosing block, and stops it after them. */
export function useApp(options: () => AppOptions): TestApp {
  const app = {} as TestApp;
  beforeAll(async () => {
    Object.assign(app, await startApp(options()));
  });
  afterAll(() => (app as Partial<TestApp>).close?.());
  return app;
}
