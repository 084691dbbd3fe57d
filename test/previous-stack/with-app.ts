import { MikroORM, type Options } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { type INestApplication, Module, type ModuleMetadata, ValidationPipe } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Client } from './client';
import { createDatabase } from './database';

export type Platform = 'express' | 'fastify';

interface AppOptions extends ModuleMetadata {
  platform: Platform;
  entities: Options['entities'];
}

export interface Running {
  app: INestApplication;
  orm: MikroORM;
  client: Client;
}

/** Does the work against a listening app on an empty database of its own. */
export async function withApp(
  { platform, entities, imports, providers }: AppOptions,
  work: (running: Running) => Promise<void>,
): Promise<void> {
  const database = await createDatabase(process.env.TEST_DATABASE_URL);

  @Module({ imports: [MikroOrmModule.forRoot({ ...database.options, entities }), ...(imports ?? [])], providers })
  class AppModule {}

  let app: INestApplication | undefined;
  try {
    const adapter = platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
    app = await NestFactory.create(AppModule, adapter, { logger: ['error', 'warn'], abortOnError: false });
    // Most apps have one, and it must change no answer.
    app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true, transform: true }));
    const orm = app.get(MikroORM);
    await orm.schema.createSchema();
    await app.listen(0, '127.0.0.1');
    await work({ app, orm, client: new Client(await app.getUrl()) });
  } finally {
    await app?.close();
    await database.drop();
  }
}
