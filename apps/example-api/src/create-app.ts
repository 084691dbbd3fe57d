import type { INestApplication } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { AppModule } from './app.module.js';
import { swaggerUiOptions } from './swagger-ui-options.js';

/** The app, ready to listen. Apart from `main.ts` so that a test can start it too. */
export async function createApp(): Promise<INestApplication> {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });

  const about = new DocumentBuilder()
    .setTitle('Example blog')
    .setDescription(
      'A JSON:API server made with nest-japi. Open a route and press "Try it out". ' +
        'To write and to see your drafts, run `POST /login` and paste its token into "Authorize".',
    )
    .setVersion('1.0')
    .addTag('login', 'Start here to write')
    .addTag('posts', 'Articles and their drafts')
    .addTag('comments', 'What readers say of a post')
    .addTag('tags', 'Topics of posts')
    .addTag('users', 'Authors, as everyone sees them')
    .addTag('accounts', 'Your own user, with its email and password')
    .addTag('registrations', 'Signing up')
    .addTag('time-zones', 'Served from memory, with no table')
    .addTag('operations', 'Several writes in one transaction')
    .addTag('index', 'Where each collection is')
    .addBearerAuth()
    // On every route, since reads too depend on who asks.
    .addSecurityRequirements('bearer')
    .build();
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, about), swaggerUiOptions);
  return app;
}
